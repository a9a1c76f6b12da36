#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "base/trie.hpp"

namespace akshara {

enum class SuffixKind : std::uint8_t { noun, verb, derivation };

/// A row of lexicon/hindi/suffixes.tsv.
struct Suffix {
  SuffixKind kind = SuffixKind::noun;
  /// What the dictionary form has in the suffix's place, the likeliest first.
  std::vector<std::u32string> dictionary_endings;
};

const Trie<Suffix, Direction::backward>& suffixes();

}  // namespace akshara
