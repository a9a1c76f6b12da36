#pragma once

#include <absl/container/inlined_vector.h>

#include "phonology/segment.hpp"

namespace akshara {

inline bool is_open_schwa(const Segment& segment) {
  return segment.choice == Choice::open && segment.phone == phones().schwa;
}

/// The surroundings of a schwa, given the schwas dropped so far.
struct SchwaContext {
  SchwaContext(const Segments& segments, std::size_t at);

  /// The consonants that would meet if it went. Nasal signs are not among them.
  absl::InlinedVector<Phone, 8> left;
  absl::InlinedVector<Phone, 8> right;
  bool is_first_vowel = true;
  /// Whether a vowel follows in its morpheme, or in an inflection of it.
  bool vowel_follows = false;
  bool ends_morpheme = false;
  bool ends_word = false;
  /// It is the stem's last vowel, and an inflection that starts with a vowel follows.
  bool before_inflection = false;
};

}  // namespace akshara
