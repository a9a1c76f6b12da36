#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "text/line_reader.hpp"

namespace akshara {

/// A headword as a file gives it. The views last until the callback returns.
struct HeadwordRow {
  std::string_view text;
  std::string_view pos;
  std::size_t line = 0;
  std::size_t text_column = 0;
  std::size_t pos_column = 0;
};

/// Reads a list: a word or phrase a line, then optionally a tab and a part of speech.
void read_headword_rows(LineReader& lines, const std::function<void(const HeadwordRow&)>& take);

}  // namespace akshara
