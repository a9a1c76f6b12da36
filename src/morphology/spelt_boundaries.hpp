#pragma once

#include "morphology/analysis.hpp"

namespace akshara {

/// The boundaries that the spelling leaves in no doubt, so that they count like a + mark: between
/// the letters of an acronym (एसएमएस), and before a full vowel that follows a consonant (मेकअप).
Cuts find_spelt_boundaries(const Word& word);

}  // namespace akshara
