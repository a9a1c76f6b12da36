#include "engine/training/evaluate.hpp"

#include <algorithm>

namespace akshara {
namespace {

/// Schwas, other vowels and consonants, with no regard to nasals or aspiration.
std::string schwa_pattern(const Segments& sounds) {
  static const PhoneSet nasals = phones().set("nasal");
  static const Phone breath = phones().named("ɦ");
  std::string pattern;
  for (std::size_t at = 0; at < sounds.size(); ++at) {
    const Phone phone = sounds[at].phone;
    if (is_vowel(phone)) {
      pattern += phone == phones().schwa ? 'a' : 'V';
      continue;
    }
    const bool closes_syllable =
        nasals.has(phone) && at + 1 < sounds.size() && is_consonant(sounds[at + 1].phone);
    const bool is_aspiration = phone == breath && pattern.ends_with('C');
    if (!closes_syllable && !is_aspiration) pattern += 'C';
  }
  return pattern;
}

std::vector<Phone> full_vowels(const Segments& sounds) {
  std::vector<Phone> vowels;
  for (const Segment& sound : sounds) {
    if (is_vowel(sound.phone) && sound.phone != phones().schwa) vowels.push_back(sound.phone);
  }
  return vowels;
}

std::size_t nasal_vowels(const Segments& sounds) {
  return std::ranges::count_if(sounds, [](const Segment& segment) { return segment.nasal; });
}

/// The syllables' vowels and the consonants that open them; a doubled consonant counts once.
bool same_breaks(const Pronunciation& a, const Pronunciation& b) {
  const auto onset = [](const Syllable& syllable) { return syllable.nucleus - syllable.begin; };
  return std::ranges::equal(a.syllables, b.syllables, {}, onset, onset);
}

struct Marks {
  bool word = false;
  bool schwa = false;
  bool nasal = false;
  bool syllables = false;
  Fault fault = Fault::unreadable;
};

Marks mark_hindi(const Pronunciation& said, const Reference& reference) {
  const Segments ours = comparable(said.segments);
  const std::string pattern = schwa_pattern(ours);
  Marks marks;
  std::ptrdiff_t schwas_missing = PTRDIFF_MAX;
  for (const Pronunciation& reading : readings_of(reference)) {
    const Segments theirs = comparable(reading.segments);
    const std::string their_pattern = schwa_pattern(theirs);
    marks.word = marks.word || same_sounds(ours, theirs);
    marks.syllables = marks.syllables || (same_sounds(ours, theirs) && same_breaks(said, reading));
    marks.schwa = marks.schwa || pattern == their_pattern;
    marks.nasal = marks.nasal || nasal_vowels(ours) == nasal_vowels(theirs);
    const std::ptrdiff_t missing =
        std::ranges::count(their_pattern, 'a') - std::ranges::count(pattern, 'a');
    if (full_vowels(ours) == full_vowels(theirs) && std::abs(missing) < std::abs(schwas_missing))
      schwas_missing = missing;
  }
  marks.fault = marks.nasal ? Fault::other_sound : Fault::nasal;
  if (marks.schwa || schwas_missing == PTRDIFF_MAX) return marks;
  marks.fault = schwas_missing > 0 ? Fault::schwa_dropped : Fault::schwa_kept;
  if (schwas_missing == 0) marks.fault = Fault::schwa_moved;
  return marks;
}

}  // namespace

Evaluation evaluate(const Transcriber& transcriber, const std::vector<Reference>& references) {
  const bool has_rules = transcriber.supports(Capability::rules);
  Evaluation evaluation;
  std::vector<std::pair<float, bool>> by_confidence;
  for (const Reference& reference : references) {
    Marks marks;
    std::string said;
    float confidence = 0;
    try {
      const Sense sense =
          transcriber.pronounce(transcriber.parse(reference.word), {}, nullptr).front();
      const auto* const formal =
          std::ranges::find(sense.readings, Variant::formal, &Reading::variant);
      const Pronunciation& sound =
          (formal == sense.readings.end() ? sense.readings.front() : *formal).sound;
      said = transcriber.notation()(sound);
      confidence = sense.confidence;
      const auto is_said = [&](const std::string& theirs) {
        return replace_all(theirs, " ", "") == replace_all(said, " ", "");
      };
      marks = !has_rules ? Marks{.word = std::ranges::any_of(reference.pronunciations, is_said),
                                 .fault = Fault::other_sound}
                         : mark_hindi(sound, reference);
    } catch (const Error& error) {
      said = error.cause();
    }
    evaluation.words.count(marks.word);
    by_confidence.emplace_back(confidence, marks.word);
    if (!marks.word) evaluation.mistakes.push_back({&reference, said, marks.fault});
    if (!has_rules) continue;
    evaluation.schwas.count(marks.schwa);
    if (reference.word.find("ं") != std::string::npos ||
        reference.word.find("ँ") != std::string::npos)
      evaluation.nasals.count(marks.nasal);
    if (marks.word && contains(reference.pronunciations.front(), '.'))
      evaluation.syllables.count(marks.syllables);
  }
  std::ranges::stable_sort(by_confidence, {}, &std::pair<float, bool>::first);
  const bool has_doubts = std::ranges::any_of(
      by_confidence, [](const auto& word) { return word.first > 0 && word.first < 1; });
  for (std::size_t at = 0; at < by_confidence.size() && has_doubts; ++at) {
    if (!by_confidence[at].second) evaluation.doubted.count(at < by_confidence.size() / 10);
  }
  return evaluation;
}

}  // namespace akshara
