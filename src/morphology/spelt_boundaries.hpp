#pragma once

#include "morphology/analysis.hpp"

namespace akshara {

/// The boundaries that the spelling leaves in no doubt, so that they count like a + mark: between
/// the letters of an acronym (एसएमएस), and before a full vowel that follows a consonant (मेकअप).
Cuts find_spelt_boundaries(const Word& word);

/// If the word is made of the names of Latin letters: whether a name has a nukta on this letter,
/// as एफ has and जी has not.
std::optional<bool> letter_name_has_nukta(const Word& word, std::size_t offset);

}  // namespace akshara
