#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "store/entry_table.hpp"
#include "store/store.hpp"

namespace akshara {

/// What to do with an entry that the store has with another value.
enum class OnConflict : std::uint8_t { fail, keep, replace };
inline constexpr Names<OnConflict, 3> on_conflict_names{{"fail", "keep", "replace"}};

struct ImportOptions {
  std::vector<std::string> inputs{"-"};
  TextOptions text;
  OnConflict on_conflict = OnConflict::fail;
  bool dry_run = false;
  std::string author;
  std::string note;
  /// Opens each of the inputs, which need not be on disk.
  std::function<InputFile(const std::string&)> open = [](const std::string& path) {
    return InputFile(path);
  };
};

struct ImportSummary {
  std::size_t added = 0;
  std::size_t accepted = 0;
  std::size_t unchanged = 0;
  std::size_t conflicts = 0;
  std::size_t bad_rows = 0;
  /// Nothing was imported, or would be, because of bad rows or conflicts.
  bool refused = false;
  std::int64_t change = 0;
};

/// Imports tables of entries, review sheets and PLS lexicons as one change: all of it, or nothing.
/// Their acceptances follow, unless the entries are refused.
ImportSummary import_entries(const Store& store, const ImportOptions& options,
                             const Reporter& report);

}  // namespace akshara
