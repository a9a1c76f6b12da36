#include "engine/methods/pandey.hpp"

#include <algorithm>

#include "engine/rules/schwa_context.hpp"
#include "phonology/notation.hpp"
#include "phonology/processes.hpp"
#include "phonology/rewrite.hpp"
#include "phonology/syllables.hpp"

namespace akshara {

void delete_final_schwas(Derivation& derivation) {
  for (std::size_t at = 0; at < derivation.underlying.size(); ++at) {
    if (!is_open_schwa(derivation.underlying[at])) continue;
    const SchwaContext context(derivation.underlying, at);
    if (!context.ends_morpheme) continue;
    if (context.is_first_vowel) {
      derivation.choose(at, Choice::keep, "it is the only vowel");
    } else {
      derivation.choose(at, Choice::drop, "no morpheme ends in one");
    }
  }
}

void delete_weak_schwas(Derivation& derivation, Pronunciation& word, std::string_view reason) {
  for (std::size_t at = 0; at < derivation.underlying.size(); ++at) {
    if (!is_open_schwa(derivation.underlying[at])) continue;
    const std::uint16_t letter = derivation.underlying[at].letter;
    const Syllable& syllable = *std::ranges::find(
        word.syllables, letter, [&](const Syllable& s) { return word.segments[s.nucleus].letter; });
    Segment& schwa = word.segments[syllable.nucleus];
    if (schwa.label != Label::trailing || syllable.weight != Weight::light) {
      derivation.underlying[at].choice = Choice::keep;
      continue;
    }
    derivation.choose(at, Choice::drop, reason);
    schwa.choice = Choice::drop;

    if (syllable.end < word.segments.size()) word.segments[syllable.end].opens_syllable = true;
  }
}

void read_nasals_as_written(Derivation& derivation) {
  const Segments& segments = derivation.underlying;
  for (std::size_t at = 0; at < segments.size(); ++at) {
    if (segments[at].choice != Choice::open || !is_nasal_sign(segments[at].phone)) continue;
    const bool before_consonant = at + 1 < segments.size() && is_consonant(segments[at + 1].phone);
    if (segments[at].phone != phones().bindu) {
      derivation.choose(at, Choice::vowel, "a chandrabindu always marks one");
    } else if (before_consonant || segments[at - 1].phone == phones().schwa) {
      derivation.choose(at, Choice::consonant, "a bindu marks one");
    } else {
      derivation.choose(at, Choice::vowel, "no consonant follows the bindu");
    }
  }
}

Pronunciation PandeyMethod::derive(Derivation& derivation) const {
  static const Rewrites own_allophones("pandey");
  Trace* const trace = derivation.trace;
  read_nasals_as_written(derivation);
  delete_final_schwas(derivation);

  Pronunciation word{apply_choices(derivation.underlying), {}};
  lengthen_final_vowel(word.segments, trace);
  geminate(word.segments, trace);
  own_allophones.apply(word.segments, trace, "allophone");
  syllabify(word, Onsets::all_but_first, Boundary::suffix);
  assign_stress(word, derivation.accent, Boundary::suffix);
  if (trace) trace->add_prosody(word);

  const std::size_t written_syllables = word.syllables.size();
  delete_weak_schwas(derivation, word, "rule 23, it is in a foot's weak open syllable");
  word.segments = apply_choices(word.segments);
  apply_allophones(word.segments, trace);
  syllabify(word, Onsets::all_but_first);
  // An affix was a domain for deletion, but is none for stress.
  const bool has_affix = std::ranges::any_of(
      derivation.given, [](const Cut& cut) { return cut.boundary < Boundary::compound; });
  if (has_affix) assign_stress(word, derivation.accent);
  if (trace && (has_affix || word.syllables.size() != written_syllables)) {
    trace->add("resyllabification", ipa()(word),
               has_affix ? "the affix joins its stem's syllables and feet"
                         : "rule 24, the labels stay as they were");
  }
  return word;
}

}  // namespace akshara
