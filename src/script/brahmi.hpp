#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "base/unicode.hpp"
#include "script/letter_kind.hpp"

namespace akshara {

/// A row of lexicon/scripts.tsv. A letter has the same offset in each script's block.
struct Script {
  std::string_view name;
  std::string_view code;
  char32_t first = 0;
  std::vector<std::string_view> other_names;

  bool has(char32_t character) const { return character - first < letter::block_size; }
  /// Letters and marks, but not digits or symbols.
  bool has_letter(char32_t character) const;
};

std::span<const Script> scripts();

/// The letters of any of the scripts as the Devanagari ones that stand for them, with nuktas apart.
/// Other characters are left out.
std::u32string common_letters(std::string_view utf8);

/// Null if there is none. Names are taken in any case.
const Script* script_of(char32_t character);
const Script* script_named(std::string_view name);

}  // namespace akshara
