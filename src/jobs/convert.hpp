#pragma once

#include <map>
#include <string>

#include "input/text_source.hpp"

namespace akshara {

struct ConvertOptions {
  std::string input = "-";
  std::string output = "-";
  TextOptions text;
  /// A Brahmi script, "it3" or "iscii". With no `from`, any Brahmi script is converted to `to`.
  std::string from;
  std::string to;
  /// Starts each line with its font and a tab.
  bool names_fonts = false;
};

struct ConvertSummary {
  std::size_t lines = 0;
  std::map<std::string, std::size_t> lines_by_font;
};

/// Converts a text file line for line.
ConvertSummary convert(const ConvertOptions& options, const Reporter& report);

}  // namespace akshara
