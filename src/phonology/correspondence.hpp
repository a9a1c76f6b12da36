#pragma once

#include <string_view>

#include "phonology/segment.hpp"
#include "script/headword.hpp"

namespace akshara {

/// A phone for each letter, and a schwa for each consonant with no vowel sign. The schwas that
/// could be dropped and the nasal signs are left Choice::open.
Segments underlying_form(const Word& word);

/// The phones of letters alone, with no inherent schwas.
Segments letter_sounds(std::u32string_view letters);

/// Marks a boundary before a letter, unless that leaves a morpheme with nothing to say.
bool place_boundary(Segments& underlying, std::size_t letter, Boundary boundary);

}  // namespace akshara
