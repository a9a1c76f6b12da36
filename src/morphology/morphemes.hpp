#pragma once

#include "text/trie.hpp"

namespace akshara {

/// lexicon/hindi/prefixes.tsv and members.tsv. Each value is the fewest aksharas that the rest of
/// the word must have.
struct Morphemes {
  Trie<std::size_t> prefixes;
  Trie<std::size_t> first_members;
  Trie<std::size_t, Direction::backward> last_members;
};

const Morphemes& morphemes();

}  // namespace akshara
