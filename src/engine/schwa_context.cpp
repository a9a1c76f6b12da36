#include "engine/schwa_context.hpp"

#include <algorithm>

#include "phonology/clusters.hpp"

namespace akshara {

SchwaContext::SchwaContext(const Segments& segments, std::size_t at)
    : ends_morpheme(at + 1 == segments.size() || segments[at + 1].boundary != Boundary::none),
      ends_word(at + 1 == segments.size()) {
  for (std::size_t before = at; before-- > 0;) {
    const Segment& segment = segments[before];
    if (is_vowel(segment.phone) && segment.choice != Choice::drop) {
      is_first_vowel = false;
      break;
    }
    if (is_consonant(segment.phone)) left.push_back(segment.phone);
    if (segment.boundary != Boundary::none) break;
  }
  std::ranges::reverse(left);

  for (std::size_t after = at + 1; after < segments.size(); ++after) {
    const Segment& segment = segments[after];
    if (is_consonant(segment.phone) && segment.boundary == Boundary::none) {
      right.push_back(segment.phone);
    } else if (is_open_schwa(segment) &&
               (after + 1 == segments.size() || segments[after + 1].boundary != Boundary::none)) {
      // A morpheme's last schwa is not settled yet, but its fate is known.
      vowel_follows = !can_close_syllable(right, after + 1 == segments.size());
    } else if (segment.choice != Choice::drop) {
      vowel_follows = is_vowel(segment.phone) && segment.boundary <= Boundary::inflection;
      before_inflection = vowel_follows && segment.boundary == Boundary::inflection;
      break;
    }
  }
}

}  // namespace akshara
