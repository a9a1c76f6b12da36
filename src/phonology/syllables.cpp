#include "phonology/syllables.hpp"

#include <absl/container/fixed_array.h>

#include <algorithm>

#include "phonology/clusters.hpp"

namespace akshara {
namespace {

/// The ɾ of ृ belongs to its vowel, and after a long vowel a conjunct such as त्र stays whole.
bool opens_as_a_pair(std::span<const Segment> segments, std::size_t first) {
  static const PhoneSet nasals = phones().set("nasal");
  static const Phone palatal_glide = phones().named("j");
  const Segment& second = segments[first + 1];
  const Segment& vowel = segments[first + 2];
  const bool is_in_vowel_sign =
      second.letter > 0 && second.letter == vowel.letter && vowel.phone != phones().schwa;
  if (is_in_vowel_sign && !segments[first].lost_schwa) return true;
  return segments[first].conjunct && phones().long_vowels.has(segments[first - 1].phone) &&
         second.phone != palatal_glide && !nasals.has(second.phone) &&
         can_open_syllable(std::array{segments[first].phone, second.phone});
}

/// Where the syllable of `vowel` begins, given the first segment after the vowel before it.
std::size_t find_onset(std::span<const Segment> segments, std::size_t first, std::size_t vowel,
                       Onsets onsets, Boundary hard) {
  for (std::size_t at = first; at <= vowel; ++at) {
    if (segments[at].boundary >= hard || segments[at].opens_syllable) return at;
  }
  if (vowel - first <= 1) return is_nasal_sign(segments[first].phone) ? vowel : first;
  if (vowel - first == 2 && onsets == Onsets::maximal) {
    static const PhoneSet stops = phones().set("stop");
    static const PhoneSet approximants = phones().set("approximant");
    if (stops.has(segments[first].phone) && approximants.has(segments[first + 1].phone))
      return first;
  }
  if (vowel - first == 2 && onsets == Onsets::sayable && opens_as_a_pair(segments, first))
    return first;
  if (vowel - first == 2 || onsets != Onsets::sayable) return first + 1;

  absl::InlinedVector<Phone, 8> cluster;
  for (std::size_t at = first + 1; at < vowel; ++at) {
    if (segments[at].boundary != Boundary::none) cluster.clear();
    cluster.push_back(segments[at].phone);
  }
  std::span<const Phone> onset = cluster;
  while (!can_open_syllable(onset)) onset = onset.subspan(1);
  return vowel - onset.size();
}

Weight weight_of(std::span<const Segment> rhyme, PhoneSet long_vowels) {
  const std::size_t moras = rhyme.size() + (long_vowels.has(rhyme.front().phone) ? 1 : 0);
  return static_cast<Weight>(std::min<std::size_t>(moras, 3) - 1);
}

}  // namespace

void syllabify(Pronunciation& word, Onsets onsets, Boundary hard) {
  const auto narrow = [](std::size_t offset) { return static_cast<std::uint16_t>(offset); };
  const std::span<const Segment> segments = word.segments;
  const PhoneSet vowels = phones().vowels;
  // No branch is taken on whether a phone is a vowel, since it would often be mispredicted.
  absl::FixedArray<std::uint16_t, 64> places(segments.size() + 1);
  const std::span<std::uint16_t> nuclei = places;
  std::size_t count = 0;
  for (std::size_t at = 0; at < segments.size(); ++at) {
    nuclei[count] = narrow(at);
    count += vowels.has(segments[at].phone) ? 1 : 0;
  }
  const PhoneSet long_vowels = phones().long_vowels;
  word.syllables.clear();
  for (std::size_t at = 0, begin = 0; at < count; ++at) {
    const std::size_t end =
        at + 1 < count ? find_onset(segments, nuclei[at] + 1U, nuclei[at + 1], onsets, hard)
                       : segments.size();
    word.syllables.emplace_back(
        narrow(begin), nuclei[at], narrow(end),
        weight_of(segments.subspan(nuclei[at], end - nuclei[at]), long_vowels));
    begin = end;
  }
}

void weigh_syllables(Pronunciation& word) {
  const PhoneSet long_vowels = phones().long_vowels;
  for (Syllable& syllable : word.syllables) {
    syllable.weight = weight_of(std::span<const Segment>(word.segments)
                                    .subspan(syllable.nucleus, syllable.end - syllable.nucleus),
                                long_vowels);
  }
}

}  // namespace akshara
