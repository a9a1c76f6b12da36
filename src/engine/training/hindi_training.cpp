#include <fmt/core.h>

#include "base/unicode.hpp"
#include "engine/classifier/ensemble.hpp"
#include "engine/classifier/missing_nuktas.hpp"
#include "engine/classifier/prefilter.hpp"
#include "engine/methods/forest_method.hpp"
#include "engine/methods/ohala.hpp"
#include "engine/training/training.hpp"
#include "engine/training/training_example.hpp"
#include "learn/bytes.hpp"
#include "phonology/correspondence.hpp"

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

/// The morpheme table and n-gram counts of the known words and of all folds but one.
struct CorpusStatistics {
  std::string morphemes = MorphemeWeights::empty_table();
  std::string counts;

  CorpusStatistics(const KnownWords& known, const std::vector<TrainingExample>& examples,
                   std::size_t fold_left_out) {
    learn::CountTableBuilder counter;
    for (const auto& [hash, word] : known) {
      MorphemeWeights::add(morphemes, hash, MorphemeWeights::word);
      count_word(word.open, word.uses, counter);
    }
    std::set<std::uint64_t> counted;
    for (const TrainingExample& example : examples) {
      if (example.fold == fold_left_out) continue;
      for (const auto& [hash, role] : example.morphemes)
        MorphemeWeights::add(morphemes, hash, role);
      // Its contexts are mostly those of the word that it was made from, and would count twice.
      if (example.is_made_up()) continue;
      const std::uint64_t hash = morpheme_hash(example.open);
      if (!known.contains(hash) && counted.insert(hash).second)
        count_word(example.open, 1, counter);
      for (const auto& [segment, answer] : example.answers) {
        if (answer != Answer::either) count_answer(example.open, segment, answer, counter);
      }
    }
    counts = counter.bytes();
  }
};

void add_network_rows(const TrainingExample& example, const MorphemeWeights& morphemes,
                      std::vector<learn::Example>& rows) {
  const NetworkFeatures described(example.open, example.by_rule, morphemes, learn::model_version);
  learn::Features features;
  for (std::size_t at = 0; at < example.answers.size(); ++at) {
    const auto [segment, answer] = example.answers[at];
    const Segment& by_rule = example.by_rule[segment];
    described.describe(segment, features);
    for (const Neighbour neighbour : example.neighbours_of(at)) {
      const std::span<const learn::Output> choices =
          outputs_for(is_nasal_sign(by_rule.phone), neighbour == Neighbour::dropped);
      rows.emplace_back(features, choices, choices[static_cast<std::size_t>(answer)]).favourite =
          choices[static_cast<std::size_t>(answer_of(by_rule.choice))];
    }
  }
}

void add_cases(const TrainingExample& example, const learn::CountTable& counts,
               std::vector<learn::MeasuredCase>& cases) {
  const CountFeatures counted(example.by_rule, counts);
  for (std::size_t at = 0; at < example.answers.size(); ++at) {
    const auto [segment, answer] = example.answers[at];
    if (answer == Answer::either) continue;
    for (const Neighbour neighbour : example.neighbours_of(at)) {
      cases.push_back({counted.describe(segment, neighbour), answer == Answer::second,
                       trees_start(example.by_rule[segment].choice)});
    }
  }
}

std::string train_forest(const std::vector<TrainingExample>& examples, std::uint64_t seed) {
  std::vector<learn::Case> cases;
  for (const TrainingExample& example : examples) {
    for (const auto& [segment, answer] : example.answers) {
      const Answer definite =
          answer == Answer::either ? answer_of(example.by_rule[segment].choice) : answer;
      cases.push_back(forest_case(example.open, segment, static_cast<std::uint32_t>(definite)));
    }
  }
  learn::ForestGrower forest(seed);
  forest.grow(cases, 9, 0.6F);
  return forest.bytes();
}

std::string train_prefilter(const std::vector<TrainingExample>& examples, std::uint64_t seed) {
  std::vector<learn::Example> rows;
  for (const TrainingExample& example : examples) {
    if (example.open.size() > PrefilterFeatures::longest_word) continue;
    const PrefilterFeatures described(example.by_rule);
    const auto add = [&](std::size_t segment, bool rule_is_right) {
      learn::Features features;
      for (const std::uint32_t feature : described.describe(segment))
        features.wide.push_back(feature);
      rows.emplace_back(features, prefilter_outputs, prefilter_outputs[rule_is_right ? 0 : 1]);
    };
    for (const auto& [segment, answer] : example.answers)
      add(segment,
          answer == Answer::either || answer == answer_of(example.by_rule[segment].choice));
    if (is_last_schwa_in_doubt(example.open))
      add(example.open.size() - 1, example.allows_rules_last_schwa);
  }
  return learn::train_network(rows, {.wide_bits = 17, .deep_bits = 1, .outputs = 2},
                              {.wide_rate = 0.15F, .wide_dropout = 0.2F, .seed = seed});
}

std::string train_nuktas(const std::vector<TrainingExample>& examples, const KnownWords& known,
                         std::uint64_t seed) {
  const auto uses_of = [&](const Segments& form) {
    const auto found = known.find(morpheme_hash(form));
    return found == known.end() ? 0 : found->second.uses;
  };
  std::vector<Segments> forms;
  for (const TrainingExample& example : examples) {
    if (example.is_made_up()) continue;
    forms.push_back(example.with_nuktas);
    // The table is small, so common words come again to be sure of their place in it.
    for (std::size_t uses =
             std::max(uses_of(example.with_nuktas), uses_of(without_nuktas(example.open)));
         uses > 0; uses /= 4)
      forms.push_back(example.with_nuktas);
  }
  // Known words are typed carelessly, so only those that have a nukta are believed.
  for (const auto& [hash, word] : known) {
    if (morpheme_hash(without_nuktas(word.open)) != hash) forms.push_back(word.open);
  }
  return MissingNuktas::train(forms, seed);
}

}  // namespace

void for_each_reference(const std::vector<Reference>& references, const Reporter& report,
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
  std::vector<TrainingExample> examples;
  std::vector<const Reference*> sources;
  for_each_reference(references, report, [&](const Reference& reference) {
    examples.push_back(make_example(reference));
    sources.push_back(&reference);
  });
  add_plain_spellings(sources, vocabulary.excluded, examples);

  // Each word's features come from the other folds, as an unseen word's would.
  const KnownWords known = read_known_words(vocabulary);
  std::vector<CorpusStatistics> by_fold;
  for (std::size_t fold = 0; fold <= training_folds; ++fold)
    by_fold.emplace_back(known, examples, fold);
  std::vector<learn::Example> rows;
  std::vector<learn::MeasuredCase> cases;
  std::vector<Segments> spoken;
  for (const TrainingExample& example : examples) {
    add_network_rows(example, MorphemeWeights(by_fold[example.fold].morphemes), rows);
    add_cases(example, learn::CountTable(by_fold[example.fold].counts), cases);
    spoken.push_back(example.spoken);
  }
  // A handful of words would otherwise overrule the rules everywhere.
  const float trust = static_cast<float>(rows.size()) / static_cast<float>(rows.size() + 10);
  const learn::Shape shape{.wide_bits = 20, .deep_bits = 13, .width = 32, .outputs = output_count};
  const learn::Schedule schedule{.epochs = 10,
                                 .wide_rate = 0.1F,
                                 .deep_rate = 0.02F,
                                 .wide_inertia = 0.01F,
                                 .wide_dropout = 0.2F,
                                 .deep_dropout = 0.12F,
                                 .training_bias = 2.9F,
                                 .final_scale = 0.77F * trust,
                                 .seed = seed};
  // In cross-validation the ensemble is overconfident on nasal signs.
  std::string sign_trust;
  learn::put(sign_trust, 0.75F);
  return {{{"network", learn::train_network(rows, shape, schedule)},
           {"screen", train_prefilter(examples, seed)},
           {"morphemes", by_fold.back().morphemes},
           {"tallies", by_fold.back().counts},
           {"trees", learn::boost_trees(cases, {.rate = 0.125F * trust, .seed = seed})},
           {"sign-trust", sign_trust},
           {"nuktas", train_nuktas(examples, known, seed)},
           {"forest", train_forest(examples, seed)},
           {"clusters", count_clusters(spoken)}},
          sources.size()};
}

}  // namespace akshara
