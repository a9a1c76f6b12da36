#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "base/error.hpp"
#include "engine/entries/entry.hpp"
#include "input/text_source.hpp"
#include "store/store.hpp"

namespace akshara {

enum class TableStyle : std::uint8_t { tsv, csv };
inline constexpr Names<TableStyle, 2> table_style_names{{"tsv", "csv"}};

/// A header and a row for each entry. The CSV is as Excel expects it. A word that `reviews` has
/// as accepted is a row of the kind "accepted", with its reading as the value and its author as the
/// note.
std::string write_entry_table(std::span<const Entry> entries, TableStyle style,
                              const Reviews& reviews = {});

struct PlacedEntry {
  Entry entry;
  Place place;
  /// PLS cannot say whether an entry is exact.
  bool is_from_lexicon = false;
};

struct PlacedReview {
  WordReview accepted;
  Place place;
};

/// The checked entries of such a table or of a review sheet; its acceptances go to `reviews`. Each
/// row that is neither is reported as an error.
std::vector<PlacedEntry> read_entry_table(InputFile file, const TextOptions& text_options,
                                          const Reporter& report,
                                          std::vector<PlacedReview>* reviews = nullptr);

}  // namespace akshara
