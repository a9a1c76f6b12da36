#include <fmt/core.h>

#include <set>

#include "engine/default_method.hpp"
#include "engine/evidence.hpp"
#include "engine/forest_method.hpp"
#include "engine/ohala.hpp"
#include "engine/rules.hpp"
#include "engine/screen.hpp"
#include "engine/training.hpp"
#include "learn/random.hpp"
#include "morphology/suffixes.hpp"
#include "phonology/correspondence.hpp"
#include "phonology/processes.hpp"
#include "text/letter_kind.hpp"
#include "text/repair.hpp"
#include "text/unicode.hpp"

namespace akshara {
namespace {

constexpr std::size_t most_questions = 12;
constexpr std::size_t folds = 10;

struct Lesson {
  Segments open;
  Segments by_rule;
  /// As the reference says it, with no nasal consonant for a nasal sign.
  Segments spoken;
  std::vector<std::pair<std::size_t, Answer>> answers;
  std::vector<std::pair<std::uint64_t, MorphemeWeights::Role>> morphemes;
  bool allows_rules_last_schwa = false;

  std::size_t fold = 0;
};

/// Tries every way of answering the word's questions, and sees which the reference allows.
void find_answers(Lesson& lesson, const std::vector<Pronunciation>& readings) {
  std::vector<std::size_t> questions;
  for (std::size_t at = 0; at < lesson.open.size(); ++at) {
    if (is_open_question(lesson.open, at)) questions.push_back(at);
  }
  if (questions.size() > most_questions) throw Error("it is too long");
  std::vector<Segments> right;
  right.reserve(readings.size());
  for (const Pronunciation& reading : readings) right.push_back(comparable(reading.segments));
  std::array<unsigned, 2> allowed{};
  Segments trial = lesson.by_rule;
  for (unsigned ways = 0; ways < 1U << questions.size(); ++ways) {
    for (std::size_t bit = 0; bit < questions.size(); ++bit)
      trial[questions[bit]].choice =
          choice_of(trial[questions[bit]].phone, static_cast<Answer>(ways >> bit & 1U));
    Segments sounds = apply_choices(trial);
    apply_allophones(sounds, nullptr);
    sounds = comparable(std::move(sounds));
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
  Lesson lesson{derivation.underlying};
  settle_by_rule(derivation);
  lesson.by_rule = derivation.underlying;
  lesson.fold = learn::mix(morpheme_hash(lesson.open)) % folds;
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

/// The same answers for the words as they are usually typed, unless that is another listed word.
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

std::string weigh_words(const std::vector<std::string>& words) {
  std::string table = MorphemeWeights::empty_table();
  Headword headword;
  for (const std::string& word : words) {
    if (headword.read(word) || !headword.is_one_word()) continue;
    MorphemeWeights::add(table, morpheme_hash(underlying_form(headword.word(0))),
                         MorphemeWeights::word);
  }
  return table;
}

std::string with_morphemes(std::string table, const std::vector<Lesson>& lessons,
                           std::size_t fold_left_out) {
  for (const Lesson& lesson : lessons) {
    if (lesson.fold == fold_left_out) continue;
    for (const auto& [hash, role] : lesson.morphemes) MorphemeWeights::add(table, hash, role);
  }
  return table;
}

void add_examples(const Lesson& lesson, const MorphemeWeights& morphemes,
                  std::vector<learn::Example>& examples) {
  const Evidence evidence(lesson.open, lesson.by_rule, morphemes, learn::model_version);
  learn::Features features;
  for (std::size_t at = 0; at < lesson.answers.size(); ++at) {
    const auto [segment, answer] = lesson.answers[at];
    const bool has_neighbour = at + 1 < lesson.answers.size() &&
                               are_neighbours(lesson.open, segment, lesson.answers[at + 1].first);
    const Answer next = has_neighbour ? lesson.answers[at + 1].second : Answer::first;
    evidence.describe(segment, features);
    const auto add = [&, place = segment, right = answer](bool next_is_dropped) {
      const std::span<const learn::Output> choices =
          outputs_for(is_nasal_sign(lesson.open[place].phone), next_is_dropped);
      examples.emplace_back(features, choices, choices[static_cast<std::size_t>(right)]).favourite =
          choices[static_cast<std::size_t>(answer_of(lesson.by_rule[place].choice))];
    };
    if (next != Answer::second) add(false);
    if (next == Answer::second || (next == Answer::either && answer != Answer::second)) add(true);
  }
}

std::string train_screen(const std::vector<Lesson>& lessons, std::uint64_t seed) {
  std::vector<learn::Example> examples;
  for (const Lesson& lesson : lessons) {
    if (lesson.open.size() > Glance::longest_word) continue;
    const Glance glance(lesson.by_rule);
    const auto add = [&](std::size_t segment, bool rule_is_right) {
      learn::Features features;
      for (const std::uint32_t feature : glance.describe(segment)) features.wide.push_back(feature);
      examples.emplace_back(features, screen_outputs, screen_outputs[rule_is_right ? 0 : 1]);
    };
    for (const auto& [segment, answer] : lesson.answers)
      add(segment, answer == Answer::either || answer == answer_of(lesson.by_rule[segment].choice));
    if (is_last_schwa_in_doubt(lesson.open))
      add(lesson.open.size() - 1, lesson.allows_rules_last_schwa);
  }
  return learn::train_network(examples, {.wide_bits = 17, .deep_bits = 1, .outputs = 2},
                              {.wide_rate = 0.15F, .wide_dropout = 0.2F, .seed = seed});
}

}  // namespace

void for_each_lesson(const std::vector<Reference>& references, const Reporter& report,
                     const std::function<void(const Reference&)>& learn) {
  for (const Reference& reference : references) {
    try {
      learn(reference);
    } catch (const Error& error) {
      report({Severity::warning, reference.place,
              fmt::format("learnt nothing from {}: {}", quote(reference.word), error.cause())});
    }
  }
}

TrainedModel train_hindi(const std::vector<Reference>& references, const Vocabulary& vocabulary,
                         std::uint64_t seed, const Reporter& report) {
  std::vector<Lesson> lessons;
  std::vector<const Reference*> sources;
  for_each_lesson(references, report, [&](const Reference& reference) {
    Lesson lesson = make_questions(reference.word, reference.parts);
    find_answers(lesson, readings_of(reference));
    lessons.push_back(std::move(lesson));
    sources.push_back(&reference);
  });
  add_plain_spellings(sources, vocabulary.excluded, lessons);

  // A word sees only the morphemes of other words, as a new word will.
  const std::string words = weigh_words(vocabulary.known);
  std::vector<std::string> tables;
  for (std::size_t fold = 0; fold <= folds; ++fold)
    tables.push_back(with_morphemes(words, lessons, fold));
  std::vector<learn::Example> examples;
  std::vector<learn::Case> cases;
  std::vector<Segments> spoken;
  for (const Lesson& lesson : lessons) {
    add_examples(lesson, MorphemeWeights(tables[lesson.fold]), examples);
    spoken.push_back(lesson.spoken);
    for (const auto& [segment, answer] : lesson.answers) {
      const Answer definite =
          answer == Answer::either ? answer_of(lesson.by_rule[segment].choice) : answer;
      cases.push_back(forest_case(lesson.open, segment, static_cast<std::uint32_t>(definite)));
    }
  }
  learn::ForestGrower forest(seed);
  forest.grow(cases, 9, 0.6F);
  const learn::Shape shape{.wide_bits = 21, .deep_bits = 13, .width = 32, .outputs = output_count};
  const learn::Schedule schedule{.epochs = 10,
                                 .wide_rate = 0.07F,
                                 .deep_rate = 0.02F,
                                 .wide_inertia = 0.01F,
                                 .wide_dropout = 0.3F,
                                 .deep_dropout = 0.12F,
                                 .learning_head_start = 2.9F,
                                 .final_scale = 0.77F,
                                 .seed = seed};
  return {{{"network", learn::train_network(examples, shape, schedule)},
           {"screen", train_screen(lessons, seed)},
           {"morphemes", tables.back()},
           {"forest", forest.bytes()},
           {"clusters", count_clusters(spoken)}},
          sources.size()};
}

}  // namespace akshara
