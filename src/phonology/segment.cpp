#include "phonology/segment.hpp"

#include <algorithm>

namespace akshara {

void Pronunciation::append(const Pronunciation& next, Boundary boundary) {
  const auto shift = static_cast<std::uint16_t>(segments.size());
  segments.insert(segments.end(), next.segments.begin(), next.segments.end());
  if (shift > 0) segments[shift].boundary = boundary;
  for (Syllable syllable : next.syllables) {
    syllable.begin += shift;
    syllable.nucleus += shift;
    syllable.end += shift;
    syllables.push_back(syllable);
  }
}

bool Pronunciation::sounds_like(const Pronunciation& other) const {
  const auto same_sound = [](const Segment& a, const Segment& b) {
    return (a.phone == b.phone || phones()[a.phone].ipa == phones()[b.phone].ipa) &&
           a.nasal == b.nasal && a.stress == b.stress;
  };
  return std::ranges::equal(segments, other.segments, same_sound);
}

}  // namespace akshara
