#include "engine/training/training_example.hpp"

#include "base/unicode.hpp"
#include "engine/classifier/missing_nuktas.hpp"
#include "engine/rules/rules.hpp"
#include "morphology/suffixes.hpp"
#include "phonology/correspondence.hpp"
#include "phonology/processes.hpp"
#include "script/letter_kind.hpp"
#include "script/repair.hpp"

namespace akshara {
namespace {

constexpr std::size_t most_questions = 12;

/// Tries every way of answering the word's questions, and sees which the reference allows.
void find_answers(TrainingExample& example, const std::vector<Pronunciation>& readings) {
  std::vector<std::size_t> questions;
  for (std::size_t at = 0; at < example.open.size(); ++at) {
    if (is_open_question(example.open, at)) questions.push_back(at);
  }
  if (questions.size() > most_questions) throw Error("it is too long");
  std::vector<Segments> right;
  right.reserve(readings.size());
  example.with_nuktas = example.open;
  for (const Pronunciation& reading : readings) {
    add_nuktas(example.with_nuktas, reading.segments);
    right.push_back(comparable(without_nuktas(reading.segments)));
  }
  std::array<unsigned, 2> allowed{};
  Segments trial = example.by_rule;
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
    example.allows_rules_last_schwa = example.allows_rules_last_schwa || is_right(sounds);
    allowed[0] |= ~ways;
    allowed[1] |= ways;
    example.spoken.clear();
    std::ranges::copy_if(trial, std::back_inserter(example.spoken),
                         [](const Segment& segment) { return segment.choice != Choice::drop; });
  }
  if (example.spoken.empty())
    throw Error(
        "no choice of schwas and nasals gives its pronunciation, so it needs an exception entry");
  for (std::size_t bit = 0; bit < questions.size(); ++bit) {
    const unsigned second = allowed[1] >> bit & 1U;
    example.answers.emplace_back(questions[bit], (allowed[0] >> bit & 1U) == second
                                                     ? Answer::either
                                                     : static_cast<Answer>(second));
  }
}

void find_morphemes(TrainingExample& example, const Word& word, const std::string& marked) {
  const std::span<const Segment> open = example.open;
  const auto before = [&](std::size_t letter) {
    return static_cast<std::size_t>(
        std::ranges::count_if(open, [&](const Segment& s) { return s.letter < letter; }));
  };
  const auto add = [&](std::span<const Segment> part, MorphemeWeights::Role role) {
    while (role == MorphemeWeights::stem && !part.empty() && !is_consonant(part.back().phone))
      part = part.first(part.size() - 1);
    example.morphemes.emplace_back(morpheme_hash(part), role);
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

TrainingExample make_questions(std::string_view spelling, const std::string& parts) {
  const Headword headword = Headword::parse(spelling);
  if (!headword.is_one_word()) throw Error("it is more than one word");
  const Word word = headword.word(0);
  Derivation derivation{word, underlying_form(word)};
  settle_by_spelling(derivation);
  TrainingExample example{derivation.underlying};
  settle_by_rule(derivation);
  example.by_rule = derivation.underlying;
  example.fold = learn::mix(morpheme_hash(example.open)) % training_folds;
  find_morphemes(example, word, parts);
  return example;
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

std::vector<Neighbour> TrainingExample::neighbours_of(std::size_t at) const {
  const auto [segment, answer] = answers[at];
  if (at + 1 == answers.size() || !are_neighbours(open, segment, answers[at + 1].first))
    return {Neighbour::none};
  const Answer next = answers[at + 1].second;
  if (next == Answer::second) return {Neighbour::dropped};
  if (next == Answer::first || answer == Answer::second) return {Neighbour::kept};
  return {Neighbour::kept, Neighbour::dropped};
}

TrainingExample make_example(const Reference& reference) {
  TrainingExample example = make_questions(reference.word, reference.parts);
  find_answers(example, readings_of(reference));
  // The lists have no one habit on plurals, and the rule settles them.
  if (find_plural_schwa(Headword::parse(reference.word).word(0), example.open))
    example.answers.clear();
  return example;
}

void add_plain_spellings(const std::vector<const Reference*>& sources, std::set<std::string> listed,
                         std::vector<TrainingExample>& examples) {
  for (const Reference* source : sources) listed.insert(repair(source->word));
  for (std::size_t at = 0; at < sources.size(); ++at) {
    const std::string plain = without_foreign_nuktas(sources[at]->word);
    if (!listed.insert(plain).second) continue;
    TrainingExample example = make_questions(plain, without_foreign_nuktas(sources[at]->parts));
    example.answers = examples[at].answers;
    example.fold = examples[at].fold;
    example.allows_rules_last_schwa = examples[at].allows_rules_last_schwa;
    examples.push_back(std::move(example));
  }
}

}  // namespace akshara
