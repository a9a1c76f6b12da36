#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "input/text_source.hpp"

namespace akshara {

/// A headword as a file gives it. The views last until the callback returns.
struct HeadwordRow {
  std::string_view text;
  std::string_view pos;
  std::size_t line = 0;
  std::size_t text_column = 0;
  std::size_t pos_column = 0;
  /// How often it occurs, by a frequency list.
  std::size_t count = 1;
  /// Its reading, where its context has settled that already.
  std::string_view alias;
  /// In a workbook a column is a cell, not a character.
  bool has_character_columns = true;
  /// The chance that the alias is right.
  float confidence = 1;
};

using HeadwordSink = std::function<void(const HeadwordRow&)>;

/// Reads a list, table, frequency list or hunspell dictionary. The words are in `column` (a
/// heading, number or letter) if that is given. What is left out is reported.
void read_headword_rows(InputFile file, const TextOptions& options, const std::string& column,
                        const HeadwordSink& take, const Reporter& report);

}  // namespace akshara
