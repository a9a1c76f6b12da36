#pragma once

#include "phonology/segment.hpp"
#include "script/headword.hpp"

namespace akshara {

/// Whether a consonant that starts a conjunct is doubled in this word, by
/// lexicon/hindi/doubling.tsv. `spoken` are the word's phones.
bool is_doubled(const Word& word, std::span<const Segment> spoken, std::size_t at);

}  // namespace akshara
