#include <fmt/core.h>

#include <bit>

#include "engine/letter_model.hpp"
#include "engine/training/training.hpp"
#include "learn/alignment.hpp"
#include "base/unicode.hpp"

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

struct Lesson {
  const Reference* reference;
  Units units;
  std::vector<learn::Output> labels;
};

/// Finds the phones that each unit stands for, and drops the lessons that have none.
Labels label_units(std::vector<Lesson>& lessons, const Reporter& report) {
  std::vector<std::string> phone_names;
  std::vector<learn::SequencePair> pairs;
  for (const Lesson& lesson : lessons) {
    learn::SequencePair& pair = pairs.emplace_back(learn::SequencePair{lesson.units.all(), {}});
    for (const std::string_view phone : split_words(lesson.reference->pronunciations.front())) {
      pair.outputs.push_back(number_of<std::uint32_t>(printable(phone), phone_names));
    }
  }
  Labels labels{{""}, {}};
  const std::vector<std::vector<std::uint8_t>> ways = learn::align(pairs);
  for (std::size_t at = 0; at < lessons.size(); ++at) {
    if (ways[at].empty()) {
      report({Severity::warning, lessons[at].reference->place,
              fmt::format("learnt nothing from {}: its phones do not fit its letters",
                          quote(lessons[at].reference->word))});
    }
    auto phone = pairs[at].outputs.begin();
    for (std::size_t unit = 0; unit < ways[at].size(); ++unit) {
      std::vector<std::string> chunk;
      while (chunk.size() < ways[at][unit]) chunk.push_back(phone_names[*phone++]);
      const auto label = number_of<learn::Output>(join(chunk, " "), labels.phones);
      std::vector<learn::Output>& known = labels.of_unit.at(pairs[at].inputs[unit]);
      if (!contains(known, label)) known.push_back(label);
      lessons[at].labels.push_back(label);
    }
  }
  std::vector<Lesson> aligned;
  for (Lesson& lesson : lessons) {
    if (!lesson.labels.empty()) aligned.push_back(std::move(lesson));
  }
  lessons.swap(aligned);
  return labels;
}

}  // namespace

TrainedModel train_letters(const Language& language, const std::vector<Reference>& references,
                           std::uint64_t seed, const Reporter& report) {
  std::vector<Lesson> lessons;
  for_each_lesson(references, report, [&](const Reference& reference) {
    Headword headword;
    if (const auto refusal = headword.read_in(*language.script, reference.word))
      throw Error(refusal->reason);
    if (!headword.is_one_word()) throw Error("it is more than one word");
    const std::size_t phones = split_words(reference.pronunciations.front()).size();
    if ((phones == 1 && headword.letters().size() > 3) || phones > 4 * max_headword_characters)
      throw Error("its phones need a space between them");
    lessons.push_back({&reference, Units(headword.letters()), {}});
  });
  const Labels labels = label_units(lessons, report);

  std::vector<learn::Example> examples;
  std::vector<learn::Case> cases;
  learn::Features features;
  for (const Lesson& lesson : lessons) {
    for (std::size_t at = 0; at < lesson.labels.size(); ++at) {
      const std::uint32_t unit = lesson.units.all()[at];
      cases.push_back({unit, lesson.units.facts(at), lesson.labels[at]});
      if (labels.of_unit.at(unit).size() == 1) continue;
      lesson.units.describe(at, lesson.labels, features);
      examples.emplace_back(features, labels.of_unit.at(unit), lesson.labels[at]);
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
          lessons.size()};
}

}  // namespace akshara
