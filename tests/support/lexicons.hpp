#pragma once

#include <string>
#include <string_view>

namespace akshara::test {

inline constexpr std::string_view lexicon_start =
    R"(<lexicon version="1.0" alphabet="ipa" xml:lang="hi-IN" )"
    R"(xmlns="http://www.w3.org/2005/01/pronunciation-lexicon" xmlns:ak="urn:akshara:pls:1" )"
    R"(xmlns:pos="urn:akshara:pos:1">)";

/// The content starts on line 2.
inline std::string lexicon_of(std::string_view content) {
  return std::string(lexicon_start).append("\n").append(content).append("\n</lexicon>\n");
}

}  // namespace akshara::test
