#pragma once

#include <cstdint>

#include "phonology/segment.hpp"

namespace akshara {

/// How consonants between two vowels are shared out. One alone always goes to the second vowel.
enum class Onsets : std::uint8_t {
  /// The first closes a syllable, and so does any other that cannot open the next. After a long
  /// vowel, a conjunct of two that can open a syllable does.
  sayable,
  /// Only the first closes a syllable: Pandey's rule.
  all_but_first,
  /// As that, but a stop and an approximant alone both open the next: Roy's rule.
  maximal,
};

/// Finds and weighs the syllables. No syllable crosses a boundary of `hard` or more.
void syllabify(Pronunciation& word, Onsets onsets = Onsets::sayable,
               Boundary hard = Boundary::compound);

void weigh_syllables(Pronunciation& word);

}  // namespace akshara
