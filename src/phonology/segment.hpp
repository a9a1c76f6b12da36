#pragma once

#include <absl/container/inlined_vector.h>

#include <cstdint>

#include "phonology/phone.hpp"

namespace akshara {

/// From the weakest to the strongest. An inflection, unlike a suffix, may still take the last
/// schwa of its stem (कपड़ों).
enum class Boundary : std::uint8_t { none, inflection, suffix, prefix, compound, word };

/// What becomes of an inherent schwa or a nasal sign.
enum class Choice : std::uint8_t { none, open, keep, drop, vowel, consonant };

/// A weak syllable is `trailing` when it shares a foot with the strong one before it.
enum class Label : std::uint8_t { weak, strong, trailing, extrametrical };

enum class Stress : std::uint8_t { none, secondary, primary };

/// A phone in a word. A vowel carries the label and stress of its syllable, so that both
/// survive when the word is syllabified again.
struct Segment {
  Phone phone{};
  /// The boundary before this phone.
  Boundary boundary = Boundary::none;
  Choice choice = Choice::none;
  Label label = Label::weak;
  Stress stress = Stress::none;
  bool nasal : 1 = false;
  /// Written in a conjunct with the next consonant.
  bool conjunct : 1 = false;
  /// The schwa after this consonant was dropped.
  bool lost_schwa : 1 = false;
  /// A syllable break here was given, not derived.
  bool opens_syllable : 1 = false;
  /// The letter of the word that this phone comes from.
  std::uint16_t letter = 0;
};

using Segments = absl::InlinedVector<Segment, 24>;

enum class Weight : std::uint8_t { light, heavy, superheavy };

/// Offsets into the segments.
struct Syllable {
  std::uint16_t begin = 0;
  std::uint16_t nucleus = 0;
  std::uint16_t end = 0;
  Weight weight = Weight::light;
};

struct Pronunciation {
  Segments segments;
  absl::InlinedVector<Syllable, 10> syllables;

  Segment& vowel(std::size_t syllable) { return segments[syllables[syllable].nucleus]; }
  const Segment& vowel(std::size_t syllable) const { return segments[syllables[syllable].nucleus]; }
  Boundary boundary_before(std::size_t syllable) const {
    return segments[syllables[syllable].begin].boundary;
  }

  /// The first syllable after `begin` that follows a boundary of `level` or more, or the count.
  std::size_t next_boundary(std::size_t begin, Boundary level) const {
    std::size_t end = begin + 1;
    while (end < syllables.size() && boundary_before(end) < level) ++end;
    return end;
  }

  void append(const Pronunciation& next, Boundary boundary);
  bool sounds_like(const Pronunciation& other) const;
};

}  // namespace akshara
