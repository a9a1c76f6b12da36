#pragma once

#include <cstdint>

#include "phonology/segment.hpp"

namespace akshara {

/// `final` is the stress of the causative imperatives, whose last syllable is counted.
enum class Accent : std::uint8_t { regular, final, initial };

/// Builds feet and assigns stress, in each stretch between boundaries of `domain` or more.
void assign_stress(Pronunciation& word, Accent accent = Accent::regular,
                   Boundary domain = Boundary::compound);

/// Of the stressed syllables in [begin, end), makes the heaviest primary, the rightmost on a tie.
void choose_main_stress(Pronunciation& word, std::size_t begin, std::size_t end);

/// Gives labels to a word whose stresses are already set.
void label_from_stress(Pronunciation& word);

}  // namespace akshara
