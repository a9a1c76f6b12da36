#include "engine/training/training_example.hpp"

#include "engine/classifier/missing_nuktas.hpp"
#include "engine/rules/rules.hpp"
#include "morphology/suffixes.hpp"
#include "phonology/correspondence.hpp"
#include "phonology/processes.hpp"
#include "script/letter_kind.hpp"
#include "script/repair.hpp"
#include "base/unicode.hpp"

namespace akshara {
namespace {

constexpr std::size_t most_questions = 12;

/// Tries every way of answering the word's questions, and sees which the reference allows.
void find_answers(Lesson& lesson, const std::vector<Pronunciation>& readings) {
  std::vector<std::size_t> questions;
  for (std::size_t at = 0; at < lesson.open.size(); ++at) {
    if (is_open_question(lesson.open, at)) questions.push_back(at);
  }
  if (questions.size() > most_questions) throw Error("it is too long");
  std::vector<Segments> right;
  right.reserve(readings.size());
  lesson.with_nuktas = lesson.open;
  for (const Pronunciation& reading : readings) {
    add_nuktas(lesson.with_nuktas, reading.segments);
    right.push_back(comparable(without_nuktas(reading.segments)));
  }
  std::array<unsigned, 2> allowed{};
  Segments trial = lesson.by_rule;
  for (unsigned ways = 0; ways < 1U << questions.size(); ++ways) {
    for (std::size_t bit = 0; bit < questions.size(); ++bit)
      trial[questions[bit]].choice =
          choice_of(trial[questions[bit]].phone, static_cast<Answer>(ways >> bit & 1U));
    Segments sounds = apply_choices(trial);
    apply_allophones(sounds, nullptr);
    sounds = comparable(without_nuktas(sounds));
    // A reference may drop a final schwa that the rules keep, and still answer the questions.
    const Segments shorter(sounds.begin(),
                           sounds.end() - (trial.back().choice == Choice::keep ? 1 : 0));
    const auto is_right = [&](const Segments& said) {
      return std::ranges::any_of(right,
                                 [&](const Segments& each) { return same_sounds(each, said); });
    };
    if (!is_right(sounds) && !is_right(shorter)) continue;
    lesson.allows_rules_last_schwa = lesson.allows_rules_last_schwa || is_right(sounds);
    allowed[0] |= ~ways;
    allowed[1] |= ways;
    lesson.spoken.clear();
    std::ranges::copy_if(trial, std::back_inserter(lesson.spoken),
                         [](const Segment& segment) { return segment.choice != Choice::drop; });
  }
  if (lesson.spoken.empty())
    throw Error(
        "no choice of schwas and nasals gives its pronunciation, so it needs an exception entry");
  for (std::size_t bit = 0; bit < questions.size(); ++bit) {
    const unsigned second = allowed[1] >> bit & 1U;
    lesson.answers.emplace_back(questions[bit], (allowed[0] >> bit & 1U) == second
                                                    ? Answer::either
                                                    : static_cast<Answer>(second));
  }
}

void find_morphemes(Lesson& lesson, const Word& word, const std::string& marked) {
  const std::span<const Segment> open = lesson.open;
  const auto before = [&](std::size_t letter) {
    return static_cast<std::size_t>(
        std::ranges::count_if(open, [&](const Segment& s) { return s.letter < letter; }));
  };
  const auto add = [&](std::span<const Segment> part, MorphemeWeights::Role role) {
    while (role == MorphemeWeights::stem && !part.empty() && !is_consonant(part.back().phone))
      part = part.first(part.size() - 1);
    lesson.morphemes.emplace_back(morpheme_hash(part), role);
  };
  add(open, MorphemeWeights::word);
  add(open, MorphemeWeights::stem);
  if (const auto ending = suffixes().longest(word.letters);
      ending.value && ending.length + 1 < word.letters.size() &&
      ending.value->kind == SuffixKind::verb) {
    for (const auto role : {MorphemeWeights::stem, MorphemeWeights::opening})
      add(open.first(before(word.letters.size() - ending.length)), role);
  }
  Headword parts;
  if (parts.read(marked) || parts.letters() != word.letters) return;
  for (const std::uint16_t letter : parts.marked_boundaries()) {
    add(open.first(before(letter)), MorphemeWeights::opening);
    for (const auto role : {MorphemeWeights::word, MorphemeWeights::stem})
      add(open.subspan(before(letter)), role);
  }
}

Lesson make_questions(std::string_view spelling, const std::string& parts) {
  const Headword headword = Headword::parse(spelling);
  if (!headword.is_one_word()) throw Error("it is more than one word");
  const Word word = headword.word(0);
  Derivation derivation{word, underlying_form(word)};
  give_spelt_boundaries(derivation);
  Lesson lesson{derivation.underlying};
  settle_by_rule(derivation);
  lesson.by_rule = derivation.underlying;
  lesson.fold = learn::mix(morpheme_hash(lesson.open)) % lesson_folds;
  find_morphemes(lesson, word, parts);
  return lesson;
}

/// Most people leave the nukta of Persian and English sounds out, and the lists never do.
std::string without_foreign_nuktas(std::string_view spelling) {
  static const PhoneSet native = phones().set("flap");
  std::u32string letters;
  for (const char32_t character : repaired_letters(spelling)) {
    if (character != letter::nukta || letters.empty() ||
        letter_kind(letters.back()) != LetterKind::consonant ||
        native.has(letter_sounds(std::u32string{letters.back(), character}).front().phone))
      letters += character;
  }
  return repaired_spelling(letters);
}

}  // namespace

std::vector<Neighbour> Lesson::neighbours_of(std::size_t at) const {
  const auto [segment, answer] = answers[at];
  if (at + 1 == answers.size() || !are_neighbours(open, segment, answers[at + 1].first))
    return {Neighbour::none};
  const Answer next = answers[at + 1].second;
  if (next == Answer::second) return {Neighbour::dropped};
  if (next == Answer::first || answer == Answer::second) return {Neighbour::kept};
  return {Neighbour::kept, Neighbour::dropped};
}

Lesson make_lesson(const Reference& reference) {
  Lesson lesson = make_questions(reference.word, reference.parts);
  find_answers(lesson, readings_of(reference));
  return lesson;
}

void add_plain_spellings(const std::vector<const Reference*>& sources, std::set<std::string> listed,
                         std::vector<Lesson>& lessons) {
  for (const Reference* source : sources) listed.insert(repair(source->word));
  for (std::size_t at = 0; at < sources.size(); ++at) {
    const std::string plain = without_foreign_nuktas(sources[at]->word);
    if (!listed.insert(plain).second) continue;
    Lesson lesson = make_questions(plain, without_foreign_nuktas(sources[at]->parts));
    lesson.answers = lessons[at].answers;
    lesson.fold = lessons[at].fold;
    lesson.allows_rules_last_schwa = lessons[at].allows_rules_last_schwa;
    lessons.push_back(std::move(lesson));
  }
}

}  // namespace akshara
