#pragma once

#include <cstdint>

#include "phonology/segment.hpp"

namespace akshara {

/// `final` is the stress of the causative imperatives, whose last syllable is counted.
enum class Accent : std::uint8_t { regular, final, initial };

/// Builds feet and assigns stress, in each stretch between boundaries of `domain` or more.
void assign_stress(Pronunciation& word, Accent accent = Accent::regular,
                   Boundary domain = Boundary::compound);

/// Gives labels to a word whose stresses are already set.
void label_from_stress(Pronunciation& word);

}  // namespace akshara
