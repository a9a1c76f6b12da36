#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace akshara {

/// A stretch of a text that is not read as it is written, by offsets in its characters.
struct Expansion {
  std::size_t begin = 0;
  std::size_t end = 0;
  std::string words;
};

/// The words for an abbreviation as typed, or "".
using AbbreviationLookup = std::function<std::string(std::u32string_view)>;

/// The numbers, with their currencies, units and endings, and the abbreviations of a text, in
/// order.
std::vector<Expansion> find_expansions(std::u32string_view typed,
                                       const AbbreviationLookup& abbreviation);

/// The text with each of them read out. The rest is left as it is.
std::string normalize(std::string_view text, const AbbreviationLookup& abbreviation);

}  // namespace akshara
