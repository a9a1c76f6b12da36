#include "engine/needed.hpp"

#include "engine/rules/rules.hpp"
#include "phonology/correspondence.hpp"
#include "phonology/processes.hpp"

namespace akshara {
namespace {

/// What an engine is taken to know: VC_CV with no morphemes, and a bindu as it is usually read.
Pronunciation by_bare_rule(const Headword& headword) {
  Pronunciation phrase;
  for (std::size_t at = 0; at < headword.word_count(); ++at) {
    const Word word = headword.word(at);
    Derivation derivation{word, underlying_form(word)};
    settle_schwas_by_rule(derivation);
    settle_nasals_by_rule(derivation);
    phrase.append(speak(derivation), Boundary::word);
  }
  return phrase;
}

/// Without doubling, which engines differ on and listeners hardly notice.
std::vector<std::pair<Phone, bool>> plain_phones(const Pronunciation& sound) {
  std::vector<std::pair<Phone, bool>> all;
  for (const Segment& segment : sound.segments) {
    const std::pair phone{phones()[segment.phone].unaspirated, segment.nasal};
    if (all.empty() || all.back() != phone || is_vowel(segment.phone)) all.push_back(phone);
  }
  return all;
}

}  // namespace

std::size_t vowels_by_bare_rule(const Headword& headword) {
  return by_bare_rule(headword).syllables.size();
}

bool is_needed(const Headword& headword, const Sense& sense) {
  if (!sense.alias.empty() || headword.word_count() == 0 ||
      !std::ranges::all_of(sense.entries, &Entry::built_in))
    return true;
  const Pronunciation bare = by_bare_rule(headword);
  const Reading& first = sense.readings.front();
  if (first.variant == Variant::formal || first.variant == Variant::frozen)
    return plain_phones(first.sound) != plain_phones(bare);
  const SpeechStyle style =
      first.variant == Variant::broadcast ? SpeechStyle::broadcast : SpeechStyle::informal;
  return plain_phones(first.sound) != plain_phones(in_style(style, bare, nullptr));
}

}  // namespace akshara
