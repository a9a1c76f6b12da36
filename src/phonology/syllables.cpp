#include "phonology/syllables.hpp"

#include <algorithm>

#include "phonology/clusters.hpp"

namespace akshara {
namespace {

/// The ɾ of ृ belongs to its vowel, and after a long vowel a conjunct such as त्र stays whole.
bool opens_as_a_pair(const Segments& segments, std::size_t first) {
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
std::size_t find_onset(const Segments& segments, std::size_t first, std::size_t vowel,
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

}  // namespace

void syllabify(Pronunciation& word, Onsets onsets, Boundary hard) {
  const auto narrow = [](std::size_t offset) { return static_cast<std::uint16_t>(offset); };
  const PhoneSet vowels = phones().vowels;
  word.syllables.clear();
  for (std::size_t at = 0; at < word.segments.size(); ++at) {
    if (!vowels.has(word.segments[at].phone)) continue;
    std::size_t begin = 0;
    if (!word.syllables.empty()) {
      begin = find_onset(word.segments, word.syllables.back().nucleus + 1U, at, onsets, hard);
      word.syllables.back().end = narrow(begin);
    }
    word.syllables.push_back({narrow(begin), narrow(at), narrow(word.segments.size())});
  }
  weigh_syllables(word);
}

void weigh_syllables(Pronunciation& word) {
  const PhoneSet long_vowels = phones().long_vowels;
  for (Syllable& syllable : word.syllables) {
    const int moras = syllable.end - syllable.nucleus +
                      (long_vowels.has(word.segments[syllable.nucleus].phone) ? 1 : 0);
    syllable.weight = static_cast<Weight>(std::min(moras, 3) - 1);
  }
}

}  // namespace akshara
