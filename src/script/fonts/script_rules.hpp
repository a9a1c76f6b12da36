#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "script/letter_kind.hpp"

namespace akshara {

/// What assimilation needs to know of a script: its rows of lexicon/fonts/rules.tsv.
struct ScriptRules {
  struct Join {
    std::u32string pieces;
    std::u32string whole;
  };

  ScriptRules() = default;
  /// The rows for the script whose block starts at `block`, and those for the font alone.
  ScriptRules(char32_t block, std::string_view font);

  /// This script's twin of a Devanagari letter.
  char32_t twin(char32_t devanagari) const { return devanagari - letter::first + first; }

  char32_t first = letter::first;
  /// Whether a half letter joins the next one, and is completed by a stem.
  bool has_halves = false;
  std::vector<Join> in_akshara;
  std::vector<Join> in_word;
};

/// Makes each join in turn, wherever its pieces stand.
void join_pieces(std::u32string& text, const std::vector<ScriptRules::Join>& joins);

}  // namespace akshara
