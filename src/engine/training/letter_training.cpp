#include <fmt/core.h>

#include <bit>

#include "base/unicode.hpp"
#include "engine/letter_model.hpp"
#include "engine/training/training.hpp"
#include "learn/alignment.hpp"

namespace akshara {
namespace {

template <class Number>
Number number_of(const std::string& name, std::vector<std::string>& names) {
  const auto number = static_cast<std::size_t>(std::ranges::find(names, name) - names.begin());
  if (number == UINT16_MAX - 1)
    throw Error("the list has too many different phones; put a space between the phones");
  if (number == names.size()) names.push_back(name);
  return static_cast<Number>(number);
}

struct AlignedWord {
  const Reference* reference;
  Units units;
  std::vector<learn::Output> labels;
};

/// Finds the phones that each unit stands for, and drops the words that have none.
Labels label_units(std::vector<AlignedWord>& words, const Reporter& report) {
  std::vector<std::string> phone_names;
  std::vector<learn::SequencePair> pairs;
  for (const AlignedWord& word : words) {
    learn::SequencePair& pair = pairs.emplace_back(learn::SequencePair{word.units.all(), {}});
    for (const std::string_view phone : split_words(word.reference->pronunciations.front())) {
      pair.outputs.push_back(number_of<std::uint32_t>(printable(phone), phone_names));
    }
  }
  Labels labels{{""}, {}};
  const std::vector<std::vector<std::uint8_t>> ways = learn::align(pairs);
  for (std::size_t at = 0; at < words.size(); ++at) {
    if (ways[at].empty()) {
      report({Severity::warning, words[at].reference->place,
              fmt::format("learnt nothing from {}: its phones do not fit its letters",
                          quote(words[at].reference->word))});
    }
    auto phone = pairs[at].outputs.begin();
    for (std::size_t unit = 0; unit < ways[at].size(); ++unit) {
      std::vector<std::string> chunk;
      while (chunk.size() < ways[at][unit]) chunk.push_back(phone_names[*phone++]);
      const auto label = number_of<learn::Output>(join(chunk, " "), labels.phones);
      std::vector<learn::Output>& known = labels.of_unit.at(pairs[at].inputs[unit]);
      if (!contains(known, label)) known.push_back(label);
      words[at].labels.push_back(label);
    }
  }
  std::vector<AlignedWord> aligned;
  for (AlignedWord& word : words) {
    if (!word.labels.empty()) aligned.push_back(std::move(word));
  }
  words.swap(aligned);
  return labels;
}

}  // namespace

TrainedModel train_letters(const Language& language, const std::vector<Reference>& references,
                           std::uint64_t seed, const Reporter& report) {
  std::vector<AlignedWord> words;
  for_each_reference(references, report, [&](const Reference& reference) {
    Headword headword;
    if (const auto refusal = headword.read_in(*language.script, reference.word))
      throw Error(refusal->reason);
    if (!headword.is_one_word()) throw Error("it is more than one word");
    const std::size_t phones = split_words(reference.pronunciations.front()).size();
    if ((phones == 1 && headword.letters().size() > 3) || phones > 4 * max_headword_characters)
      throw Error("its phones need a space between them");
    words.push_back({&reference, Units(headword.letters()), {}});
  });
  const Labels labels = label_units(words, report);

  std::vector<learn::Example> examples;
  std::vector<learn::Case> cases;
  learn::Features features;
  for (const AlignedWord& word : words) {
    for (std::size_t at = 0; at < word.labels.size(); ++at) {
      const std::uint32_t unit = word.units.all()[at];
      cases.push_back({unit, word.units.facts(at), word.labels[at]});
      if (labels.of_unit.at(unit).size() == 1) continue;
      word.units.describe(at, word.labels, features);
      examples.emplace_back(features, labels.of_unit.at(unit), word.labels[at]);
    }
  }
  learn::ForestGrower forest(seed);
  forest.grow(cases, 9, 0.6F);
  // The tables grow with the list, up to a few megabytes.
  const std::uint32_t wide_bits = std::clamp<std::uint32_t>(
      static_cast<std::uint32_t>(std::bit_width(examples.size())) + 2, 12, 21);
  const learn::Shape shape{wide_bits, wide_bits - 7, 64,
                           static_cast<std::uint32_t>(labels.phones.size())};
  return {{{"network", learn::train_network(examples, shape, {.epochs = 10, .seed = seed})},
           {"labels", labels.write()},
           {"forest", forest.bytes()}},
          words.size()};
}

}  // namespace akshara
