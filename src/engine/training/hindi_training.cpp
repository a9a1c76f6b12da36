#include <fmt/core.h>

#include "engine/methods/forest_method.hpp"
#include "engine/classifier/ensemble.hpp"
#include "engine/training/training_example.hpp"
#include "engine/classifier/missing_nuktas.hpp"
#include "engine/methods/ohala.hpp"
#include "engine/classifier/prefilter.hpp"
#include "engine/training/training.hpp"
#include "learn/bytes.hpp"
#include "phonology/correspondence.hpp"
#include "base/unicode.hpp"

namespace akshara {
namespace {

struct KnownWord {
  Segments open;
  std::size_t uses = 0;
};

/// By morpheme_hash(), since several spellings may have the same phones.
using KnownWords = std::map<std::uint64_t, KnownWord>;

KnownWords read_known_words(const Vocabulary& vocabulary) {
  KnownWords words;
  Headword headword;
  for (const auto& [spelling, uses] : vocabulary.known) {
    if (headword.read(spelling) || !headword.is_one_word()) continue;
    const Segments open = underlying_form(headword.word(0));
    words.try_emplace(morpheme_hash(open), KnownWord{open}).first->second.uses += uses;
  }
  return words;
}

/// What the known words and the lessons show of any other word.
struct Knowledge {
  std::string morphemes = MorphemeWeights::empty_table();
  std::string tallies;

  Knowledge(const KnownWords& known, const std::vector<Lesson>& lessons,
            std::size_t fold_left_out) {
    learn::TallyCounter counter;
    for (const auto& [hash, word] : known) {
      MorphemeWeights::add(morphemes, hash, MorphemeWeights::word);
      count_word(word.open, word.uses, counter);
    }
    std::set<std::uint64_t> counted;
    for (const Lesson& lesson : lessons) {
      if (lesson.fold == fold_left_out) continue;
      for (const auto& [hash, role] : lesson.morphemes) MorphemeWeights::add(morphemes, hash, role);
      // Its contexts are mostly those of the word that it was made from, and would count twice.
      if (lesson.is_made_up()) continue;
      const std::uint64_t hash = morpheme_hash(lesson.open);
      if (!known.contains(hash) && counted.insert(hash).second) count_word(lesson.open, 1, counter);
      for (const auto& [segment, answer] : lesson.answers) {
        if (answer != Answer::either) count_answer(lesson.open, segment, answer, counter);
      }
    }
    tallies = counter.bytes();
  }
};

void add_examples(const Lesson& lesson, const MorphemeWeights& morphemes,
                  std::vector<learn::Example>& examples) {
  const Evidence evidence(lesson.open, lesson.by_rule, morphemes, learn::model_version);
  learn::Features features;
  for (std::size_t at = 0; at < lesson.answers.size(); ++at) {
    const auto [segment, answer] = lesson.answers[at];
    const Segment& by_rule = lesson.by_rule[segment];
    evidence.describe(segment, features);
    for (const Neighbour neighbour : lesson.neighbours_of(at)) {
      const std::span<const learn::Output> choices =
          outputs_for(is_nasal_sign(by_rule.phone), neighbour == Neighbour::dropped);
      examples.emplace_back(features, choices, choices[static_cast<std::size_t>(answer)])
          .favourite = choices[static_cast<std::size_t>(answer_of(by_rule.choice))];
    }
  }
}

void add_cases(const Lesson& lesson, const learn::Tallies& tallies,
               std::vector<learn::MeasuredCase>& cases) {
  const Precedents precedents(lesson.by_rule, tallies);
  for (std::size_t at = 0; at < lesson.answers.size(); ++at) {
    const auto [segment, answer] = lesson.answers[at];
    if (answer == Answer::either) continue;
    for (const Neighbour neighbour : lesson.neighbours_of(at)) {
      cases.push_back({precedents.describe(segment, neighbour), answer == Answer::second,
                       trees_start(lesson.by_rule[segment].choice)});
    }
  }
}

std::string train_forest(const std::vector<Lesson>& lessons, std::uint64_t seed) {
  std::vector<learn::Case> cases;
  for (const Lesson& lesson : lessons) {
    for (const auto& [segment, answer] : lesson.answers) {
      const Answer definite =
          answer == Answer::either ? answer_of(lesson.by_rule[segment].choice) : answer;
      cases.push_back(forest_case(lesson.open, segment, static_cast<std::uint32_t>(definite)));
    }
  }
  learn::ForestGrower forest(seed);
  forest.grow(cases, 9, 0.6F);
  return forest.bytes();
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

std::string train_nuktas(const std::vector<Lesson>& lessons, const KnownWords& known,
                         std::uint64_t seed) {
  const auto uses_of = [&](const Segments& form) {
    const auto found = known.find(morpheme_hash(form));
    return found == known.end() ? 0 : found->second.uses;
  };
  std::vector<Segments> forms;
  for (const Lesson& lesson : lessons) {
    if (lesson.is_made_up()) continue;
    forms.push_back(lesson.with_nuktas);
    // The table is small, so common words come again to be sure of their place in it.
    for (std::size_t uses =
             std::max(uses_of(lesson.with_nuktas), uses_of(without_nuktas(lesson.open)));
         uses > 0; uses /= 4)
      forms.push_back(lesson.with_nuktas);
  }
  // Known words are typed carelessly, so only those that have a nukta are believed.
  for (const auto& [hash, word] : known) {
    if (morpheme_hash(without_nuktas(word.open)) != hash) forms.push_back(word.open);
  }
  return MissingNuktas::train(forms, seed);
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
    lessons.push_back(make_lesson(reference));
    sources.push_back(&reference);
  });
  add_plain_spellings(sources, vocabulary.excluded, lessons);

  // A word sees only what other words show, as a new word will.
  const KnownWords known = read_known_words(vocabulary);
  std::vector<Knowledge> by_fold;
  for (std::size_t fold = 0; fold <= lesson_folds; ++fold)
    by_fold.emplace_back(known, lessons, fold);
  std::vector<learn::Example> examples;
  std::vector<learn::MeasuredCase> cases;
  std::vector<Segments> spoken;
  for (const Lesson& lesson : lessons) {
    add_examples(lesson, MorphemeWeights(by_fold[lesson.fold].morphemes), examples);
    add_cases(lesson, learn::Tallies(by_fold[lesson.fold].tallies), cases);
    spoken.push_back(lesson.spoken);
  }
  // A handful of words would otherwise overrule the rules everywhere.
  const float trust =
      static_cast<float>(examples.size()) / static_cast<float>(examples.size() + 10);
  const learn::Shape shape{.wide_bits = 20, .deep_bits = 13, .width = 32, .outputs = output_count};
  const learn::Schedule schedule{.epochs = 10,
                                 .wide_rate = 0.1F,
                                 .deep_rate = 0.02F,
                                 .wide_inertia = 0.01F,
                                 .wide_dropout = 0.2F,
                                 .deep_dropout = 0.12F,
                                 .learning_head_start = 2.9F,
                                 .final_scale = 0.77F * trust,
                                 .seed = seed};
  // In cross-validation the judges are surer of nasal signs than they should be.
  std::string sign_trust;
  learn::put(sign_trust, 0.75F);
  return {{{"network", learn::train_network(examples, shape, schedule)},
           {"screen", train_screen(lessons, seed)},
           {"morphemes", by_fold.back().morphemes},
           {"tallies", by_fold.back().tallies},
           {"trees", learn::boost_trees(cases, {.rate = 0.125F * trust, .seed = seed})},
           {"sign-trust", sign_trust},
           {"nuktas", train_nuktas(lessons, known, seed)},
           {"forest", train_forest(lessons, seed)},
           {"clusters", count_clusters(spoken)}},
          sources.size()};
}

}  // namespace akshara
