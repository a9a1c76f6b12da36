#include "engine/rules/schwa_context.hpp"

namespace akshara {

SchwaContext::SchwaContext(std::span<const Segment> segments, std::size_t at)
    : ends_morpheme(at + 1 == segments.size() || segments[at + 1].boundary != Boundary::none),
      ends_word(at + 1 == segments.size()) {
  const Inventory& all = phones();
  for (std::size_t before = at; before-- > 0;) {
    const Segment& segment = segments[before];
    if (all.consonants.has(segment.phone)) {
      left.push_front(segment.phone);
    } else if (all.vowels.has(segment.phone) && segment.choice != Choice::drop) {
      is_first_vowel = false;
      break;
    }
    if (segment.boundary != Boundary::none) break;
  }

  for (std::size_t after = at + 1; after < segments.size(); ++after) {
    const Segment& segment = segments[after];
    if (all.consonants.has(segment.phone) && segment.boundary == Boundary::none) {
      right.push_back(segment.phone);
    } else if (segment.choice == Choice::open && segment.phone == all.schwa &&
               (after + 1 == segments.size() || segments[after + 1].boundary != Boundary::none)) {
      // A morpheme's last schwa is not settled yet, but its fate is known.
      vowel_follows = !can_close_syllable(right, after + 1 == segments.size());
    } else if (segment.choice != Choice::drop) {
      vowel_follows = all.vowels.has(segment.phone) && segment.boundary <= Boundary::inflection;
      before_inflection = vowel_follows && segment.boundary == Boundary::inflection;
      break;
    }
  }
}

}  // namespace akshara
