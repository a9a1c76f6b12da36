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
};

struct ImportSummary {
  std::size_t added = 0;
  std::size_t unchanged = 0;
  std::size_t conflicts = 0;
  std::size_t bad_rows = 0;
  /// Nothing was imported, or would be, because of bad rows or conflicts.
  bool refused = false;
  std::int64_t change = 0;
};

/// Imports tables of entries and PLS lexicons as one change: all of it, or nothing.
ImportSummary import_entries(const Store& store, const ImportOptions& options,
                             const Reporter& report);

}  // namespace akshara
