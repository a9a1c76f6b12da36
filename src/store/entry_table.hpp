#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "base/error.hpp"
#include "engine/entries/entry.hpp"
#include "input/text_source.hpp"

namespace akshara {

enum class TableStyle : std::uint8_t { tsv, csv };
inline constexpr Names<TableStyle, 2> table_style_names{{"tsv", "csv"}};

/// A header and a row for each entry. The CSV is as Excel expects it.
std::string write_entry_table(std::span<const Entry> entries, TableStyle style);

struct PlacedEntry {
  Entry entry;
  Place place;
  /// PLS cannot say whether an entry is exact.
  bool is_from_lexicon = false;
};

/// The checked entries of such a table. Each row that is not one is reported as an error.
std::vector<PlacedEntry> read_entry_table(InputFile file, const TextOptions& text_options,
                                          const Reporter& report);

}  // namespace akshara
