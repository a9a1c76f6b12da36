#include "engine/methods/roy.hpp"

#include "engine/methods/pandey.hpp"
#include "morphology/suffixes.hpp"
#include "phonology/notation.hpp"
#include "phonology/processes.hpp"
#include "phonology/syllables.hpp"

namespace akshara {
namespace {

/// Unlike apply_choices(), this leaves the nasal signs in, each worth a mora.
void remove_dropped(Segments& segments) {
  segments.erase(std::ranges::remove(segments, Choice::drop, &Segment::choice).begin(),
                 segments.end());
}

void build_feet(const Word& spelling, Pronunciation& word) {
  const std::size_t count = word.syllables.size();
  const auto pair = [&](std::size_t left, auto fits) {
    const bool is_free = word.vowel(left).label == Label::weak &&
                         word.vowel(left + 1).label == Label::weak &&
                         word.boundary_before(left + 1) == Boundary::none;
    if (!is_free || !fits(word.syllables[left].weight, word.syllables[left + 1].weight)) return;
    word.vowel(left).label = Label::strong;
    word.vowel(left + 1).label = Label::trailing;
  };
  const auto ends_weak = [](Weight, Weight right) { return right == Weight::light; };

  // The paper's lists are not published. Its listed examples (लड़कपन, सफलता) end in a suffix, before
  // which two syllables pair first.
  const std::size_t suffix = spelling.letters.size() - suffixes().longest(spelling.letters).length;
  for (std::size_t at = 2; at < count; ++at) {
    if (word.segments[word.syllables[at].begin].letter == suffix) pair(at - 2, ends_weak);
  }
  // The affinities of a weak syllable for the one before it rank above all others.
  for (std::size_t at = 0; at + 1 < count; ++at) pair(at, ends_weak);
  for (std::size_t at = 0; at + 1 < count; ++at) {
    pair(at, [&](Weight left, Weight right) {
      return right == Weight::heavy &&
             (left == Weight::heavy || (left == Weight::light && count == 2));
    });
  }
  for (std::size_t at = 0; at < count; ++at) {
    if (word.syllables[at].weight == Weight::superheavy) word.vowel(at).label = Label::strong;
  }
}

void settle_nasals(Derivation& derivation, Pronunciation& word) {
  static const PhoneSet palatals = phones().set("palatal");
  for (std::size_t at = 0; at < word.syllables.size(); ++at) {
    const std::size_t after_vowel = word.syllables[at].nucleus + 1U;
    if (after_vowel == word.segments.size() || !is_nasal_sign(word.segments[after_vowel].phone))
      continue;
    Segment& sign = word.segments[after_vowel];
    if (sign.choice != Choice::open) continue;
    const Phone next =
        after_vowel + 1 < word.segments.size() ? word.segments[after_vowel + 1].phone : Phone::edge;
    bool is_vowel = !is_consonant(next) || palatals.has(next);
    std::string_view reason = is_vowel ? "it ends the last syllable, or precedes a palatal there"
                                       : "a consonant follows in the last syllable";
    if (at + 1 < word.syllables.size() && is_consonant(next)) {
      is_vowel = word.syllables[at].weight > word.syllables[at + 1].weight;
      reason = is_vowel ? "its syllable is heavier than the next"
                        : "its syllable is no heavier than the next";
    }
    sign.choice = is_vowel ? Choice::vowel : Choice::consonant;
    derivation.choose(std::ranges::find(derivation.underlying, sign.letter, &Segment::letter) -
                          derivation.underlying.begin(),
                      sign.choice, reason);
  }
}

void stress(Pronunciation& word) {
  for (std::size_t begin = 0, end = 0; begin < word.syllables.size(); begin = end) {
    end = word.next_boundary(begin, Boundary::compound);
    for (std::size_t at = begin; at < end; ++at) {
      const Weight weight = word.syllables[at].weight;
      // The paper's examples (आराम, हिंदुस्तान) leave a syllable unstressed before a superheavy one.
      const bool may_bear = at + 1 < end && word.syllables[at + 1].weight != Weight::superheavy;
      const bool is_stressed = weight == Weight::superheavy ||
                               (may_bear && (weight == Weight::heavy || end - begin == 2));
      word.vowel(at).stress = is_stressed ? Stress::secondary : Stress::none;
    }
    choose_main_stress(word, begin, end);
  }
  label_from_stress(word);
}

}  // namespace

Pronunciation RoyMethod::derive(Derivation& derivation) const {
  Trace* const trace = derivation.trace;
  delete_final_schwas(derivation);
  Pronunciation word{derivation.underlying, {}};
  remove_dropped(word.segments);
  lengthen_final_vowel(word.segments, trace);
  syllabify(word, Onsets::maximal, Boundary::suffix);
  build_feet(derivation.word, word);
  if (trace) {
    trace->add("syllables", ipa()(word), "maximal onsets");
    trace->add(
        "weight", weights(word),
        "a mora for a short vowel, a closing consonant or a nasal sign, and two for a long vowel");
    trace->add("feet", prosody(word), "from the left, by the affinity hierarchy");
  }
  delete_weak_schwas(derivation, word, "it is the weak right member of a foot");
  remove_dropped(word.segments);
  syllabify(word, Onsets::maximal);
  settle_nasals(derivation, word);

  word.segments = apply_choices(word.segments);
  merge_aspiration(word.segments);
  syllabify(word, Onsets::maximal);
  stress(word);
  if (derivation.accent != Accent::regular) assign_stress(word, derivation.accent);
  if (trace)
    trace->add("stress", ipa()(word),
               "S is stressed, H unless it is last, and L as the first of two");
  return word;
}

}  // namespace akshara
