#pragma once

#include "base/trie.hpp"

namespace akshara {

enum class LetterName : std::uint8_t { common, telling };

/// lexicon/hindi/prefixes.tsv, members.tsv and letter-names.tsv. Each number is the fewest aksharas
/// that the rest of the word must have.
struct Morphemes {
  Trie<std::size_t> prefixes;
  Trie<std::size_t> first_members;
  Trie<std::size_t, Direction::backward> last_members;
  Trie<std::size_t> vowel_openings;
  Trie<LetterName> letter_names;
};

const Morphemes& morphemes();

}  // namespace akshara
