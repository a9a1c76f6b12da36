#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "base/trie.hpp"

namespace akshara {

enum class SuffixKind : std::uint8_t { noun, verb, derivation };

/// What a dictionary form has in a suffix's place.
struct DictionaryEnding {
  /// A form with an infinitive's ending may be a noun too (जीना), but a bare stem usually is one.
  enum class Of : std::uint8_t { any_word, infinitive, verb_stem };

  std::u32string letters;
  Of of = Of::any_word;
};

/// A row of lexicon/hindi/suffixes.tsv.
struct Suffix {
  SuffixKind kind = SuffixKind::noun;
  /// The likeliest first.
  std::vector<DictionaryEnding> dictionary_endings;
};

const Trie<Suffix, Direction::backward>& suffixes();

/// Every spelling that the table makes of a dictionary form, whether or not it is a word.
std::vector<std::u32string> inflections_of(std::u32string_view form);

}  // namespace akshara
