#pragma once

#include <span>

#include "phonology/clusters.hpp"
#include "phonology/segment.hpp"

namespace akshara {

inline bool is_open_schwa(const Segment& segment) {
  return segment.choice == Choice::open && segment.phone == phones().schwa;
}

/// The surroundings of a schwa, given the schwas dropped so far.
struct SchwaContext {
  SchwaContext(std::span<const Segment> segments, std::size_t at);

  /// The consonants that would meet if it went. Nasal signs are not among them.
  Run left;
  Run right;
  bool is_first_vowel = true;
  /// Whether a vowel follows in its morpheme, or in an inflection of it.
  bool vowel_follows = false;
  bool ends_morpheme = false;
  bool ends_word = false;
  /// It is the stem's last vowel, and an inflection that starts with a vowel follows.
  bool before_inflection = false;
};

}  // namespace akshara
