#include "engine/rules/method.hpp"

#include <fmt/core.h>

#include "base/unicode.hpp"
#include "morphology/doubling.hpp"
#include "phonology/correspondence.hpp"
#include "phonology/processes.hpp"
#include "phonology/syllables.hpp"

namespace akshara {

std::string Derivation::akshara_at(std::size_t segment) const {
  const auto akshara = std::ranges::find_if(
      word.aksharas, [&](const Akshara& a) { return a.end > underlying[segment].letter; });
  return to_utf8(word.letters.substr(akshara->begin, akshara->end - akshara->begin));
}

void Derivation::trace_choice(std::size_t segment, std::string_view reason) const {
  const Choice choice = underlying[segment].choice;
  std::string_view stage = segment + 1 == underlying.size() ? "final schwa" : "inner schwa";
  std::string_view verdict = choice == Choice::drop ? "drops its schwa" : "keeps its schwa";
  if (is_nasal_sign(underlying[segment].phone)) {
    stage = "nasal sign";
    verdict = choice == Choice::vowel ? "has a nasal vowel" : "has a nasal consonant";
  }
  trace->add(stage, underlying, fmt::format("{} {}: {}", akshara_at(segment), verdict, reason));
}

void Derivation::cut(const Cut& cut) {
  if (!place_boundary(underlying, cut.letter, cut.boundary) || !trace) return;
  trace->add("morphemes", underlying,
             fmt::format("{}+{}: {}", to_utf8(word.letters.substr(0, cut.letter)),
                         to_utf8(word.letters.substr(cut.letter)), cut.reason));
}

void Derivation::add_runner_up(const Segments& settled, float chance) {
  const auto is_no_likelier = [&](const Hypothesis& other) { return other.chance <= chance; };
  runners_up.insert(std::ranges::find_if(runners_up, is_no_likelier), {settled, chance, accent});
  runners_up.resize(std::min(runners_up.size(), runners_up_wanted));
}

void geminate_by_table(const Word& word, Segments& spoken, Trace* trace) {
  geminate(spoken, trace, [&](std::span<const Segment> segments, std::size_t at) {
    return is_doubled(word, segments, at);
  });
}

Pronunciation speak(const Derivation& derivation) {
  Trace* const trace = derivation.trace;
  Pronunciation spoken{apply_choices(derivation.underlying), {}};
  lengthen_final_vowel(spoken.segments, trace);
  geminate_by_table(derivation.word, spoken.segments, trace);
  apply_allophones(spoken.segments, trace);
  syllabify(spoken);
  assign_stress(spoken, derivation.accent);
  if (trace) trace->add_prosody(spoken);
  return spoken;
}

}  // namespace akshara
