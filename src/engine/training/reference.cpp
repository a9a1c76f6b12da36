#include "engine/training/reference.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "engine/entries/entry_value.hpp"
#include "engine/entries/listed_sound.hpp"
#include "phonology/ipa_reader.hpp"
#include "phonology/processes.hpp"
#include "phonology/rewrite.hpp"

namespace akshara {

std::vector<Pronunciation> readings_of(const Reference& reference) {
  constexpr std::size_t most_readings = 256;
  std::vector<Pronunciation> readings;
  for (const std::string& pronunciation : reference.pronunciations) {
    if (is_respelling(pronunciation)) {
      readings.push_back(
          listed_sound(Entry{EntryKind::pronunciation, reference.word, pronunciation}));
      continue;
    }
    const std::string joined = replace_all(replace_all(pronunciation, " ", ""), "ᵊ", "\n");
    std::vector<std::string> texts;
    for (const std::string_view piece : split(joined, '\n')) {
      const std::size_t count = texts.size();
      for (std::size_t at = 0; at < count && texts.size() < most_readings; ++at)
        texts.push_back(texts[at] + "ə");
      if (texts.empty()) texts.emplace_back();
      for (std::string& text : texts) text += piece;
    }
    for (const std::string& text : texts) readings.push_back(read_ipa(text));
  }
  return readings;
}

Segments comparable(Segments sounds) {
  static const Rewrites notation("compare");
  static const PhoneSet approximants = phones().set("approximant");
  static const PhoneSet voiced_stops = phones().set("voiced-stop");
  static const Phone breath = phones().named("ɦ");
  lengthen_final_vowel(sounds, nullptr);
  Segments out;
  for (std::size_t at = 0; at < sounds.size(); ++at) {
    const Segment& segment = sounds[at];
    const auto ahead = [&](std::size_t steps) {
      return at + steps < sounds.size() ? sounds[at + steps].phone : Phone::edge;
    };
    const Phone plain = phones()[segment.phone].unaspirated;
    const bool is_doubled = is_consonant(plain) && plain == phones()[ahead(1)].unaspirated;
    if (is_doubled && approximants.has(ahead(2))) continue;
    // A long nasal vowel before a voiced stop is heard with a nasal consonant either way.
    const bool has_consonant =
        segment.nasal && phones().long_vowels.has(plain) && voiced_stops.has(ahead(1));
    out.push_back({.phone = plain, .nasal = segment.nasal && !has_consonant});
    if (has_consonant) out.push_back({.phone = phones()[ahead(1)].nasal});
    if (plain != segment.phone && ahead(1) != segment.phone) out.push_back({.phone = breath});
  }
  notation.apply(out);
  return out;
}

bool same_sounds(const Segments& a, const Segments& b) {
  return std::ranges::equal(a, b, [](const Segment& x, const Segment& y) {
    return x.phone == y.phone && x.nasal == y.nasal;
  });
}

}  // namespace akshara
