#pragma once

#include <string>
#include <vector>

#include "input/text_source.hpp"

namespace akshara {

/// Distinct words of any Brahmi script to search among, in the order of their file.
struct WordList {
  struct Item {
    std::string spelling;
    std::size_t count = 1;
  };

  WordList() = default;
  /// With no path, an installed Hindi hunspell list. Rows that are no words are reported.
  WordList(const std::string& path, const TextOptions& options, const std::string& column,
           const Reporter& report);

  std::vector<Item> items;
};

/// NFC, and repaired if it is Devanagari. Throws if the text is no word to search with.
std::string search_spelling(std::string_view typed);

}  // namespace akshara
