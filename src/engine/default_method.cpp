#include "engine/default_method.hpp"

#include <fmt/core.h>

#include <bitset>

#include "engine/rules.hpp"
#include "engine/schwa_context.hpp"
#include "text/error.hpp"

namespace akshara {
namespace {

constexpr std::array<learn::Output, output_count> all_outputs{0, 1, 2, 3, 4, 5, 6, 7, 8};

/// Where either answer would do, the rules' own should win.
constexpr float worth_of_going_against_rules = 0.8F;

struct Question {
  std::size_t segment = 0;
  /// The model may cast doubt on the rule, but not overrule it.
  bool rule_stands = false;
  bool has_neighbour = false;
  /// The chance that an answer is right, by whether the neighbour is dropped and then by answer.
  std::array<std::array<float, 2>, 2> chance{};
};

using Questions = absl::InlinedVector<Question, 6>;

struct Path {
  std::bitset<max_headword_characters> second_answers;
  double chance = 1;
};

using Paths = absl::InlinedVector<Path, 4>;

/// The lists are at odds with speech on a short word's last schwa (गरम), and with each other on the
/// schwa before a listed member that starts with a conjunct (अर्थव्यवस्था). The nasal table marks its
/// own.
bool rule_stands(const Segments& open, const Segments& by_rule, std::size_t at) {
  if (!is_vowel(open[at].phone)) return is_firm_nasal(by_rule, at);
  const Segment& next = by_rule[at + 1];
  return (next.boundary == Boundary::compound && next.conjunct &&
          by_rule[at].choice == Choice::drop) ||
         !SchwaContext(open, at).vowel_follows;
}

void ask(const learn::Network& network, const Evidence& evidence, std::size_t offset,
         Choice by_rule, Question& question) {
  const bool is_sign = by_rule == Choice::vowel || by_rule == Choice::consonant;
  learn::Features features;
  evidence.describe(offset, features);
  std::array<float, 6> scores{};
  const std::size_t sets = question.has_neighbour ? 2 : 1;
  network.score(features,
                std::span(all_outputs).subspan(outputs_for(is_sign, false).front(), 3 * sets),
                scores);
  const auto rules_answer = static_cast<std::size_t>(answer_of(by_rule));
  for (std::size_t set = 0; set < sets; ++set) {
    const std::span<float> chances = std::span(scores).subspan(3 * set, 3);
    chances[rules_answer] += learn::head_start;
    learn::softmax(chances);
    for (const std::size_t answer : {0U, 1U}) {
      question.chance.at(set).at(answer) =
          chances[answer] +
          chances[2] * (answer == rules_answer ? 1 : worth_of_going_against_rules);
    }
    auto& chance = question.chance.at(set);
    if (question.rule_stands)
      chance.at(1 - rules_answer) = std::min(
          chance.at(1 - rules_answer), chance.at(rules_answer) * worth_of_going_against_rules);
  }
}

/// The likeliest ways to answer all questions, by the Viterbi algorithm from the right.
Paths best_paths(const Questions& questions, std::size_t wanted) {
  const auto keep_best = [&](Paths& paths) {
    std::ranges::sort(paths, std::greater(), &Path::chance);
    if (paths.size() > wanted) paths.resize(wanted);
  };
  Paths paths(1);
  for (std::size_t at = questions.size(); at-- > 0;) {
    Paths longer;
    for (const std::size_t answer : {0U, 1U}) {
      Paths with_answer = paths;
      for (Path& path : with_answer) {
        const bool next_is_dropped = questions[at].has_neighbour && path.second_answers[at + 1];
        path.second_answers[at] = answer == 1;
        path.chance *= questions[at].chance.at(next_is_dropped ? 1 : 0).at(answer);
      }
      keep_best(with_answer);
      longer.insert(longer.end(), with_answer.begin(), with_answer.end());
    }
    paths = std::move(longer);
  }
  keep_best(paths);
  return paths;
}

/// A boundary from the tables does not stand if the model has left its morpheme with no first
/// vowel.
void withdraw_boundaries(Segments& underlying) {
  Segment* start = nullptr;
  for (Segment& segment : underlying) {
    if (segment.boundary != Boundary::none) start = &segment;
    if (!is_vowel(segment.phone)) continue;
    if (start && segment.choice == Choice::drop) start->boundary = Boundary::none;
    start = nullptr;
  }
}

void follow(const Path& path, const Questions& questions, Derivation& derivation) {
  for (std::size_t at = questions.size(); at-- > 0;) {
    const Question& question = questions[at];
    const Segment& segment = derivation.underlying[question.segment];
    const bool is_second = path.second_answers[at];
    const Choice choice = choice_of(segment.phone, static_cast<Answer>(is_second));
    std::string reason;
    if (derivation.trace) {
      // The rule's own line is in the trace already.
      const float chance =
          question.chance.at(question.has_neighbour && path.second_answers[at + 1] ? 1 : 0)
              .at(is_second ? 1 : 0);
      reason = fmt::format("the model {} the rule, and is {:.0f}% sure",
                           choice == segment.choice ? "confirms" : "overrules",
                           std::min(99.0F, 100 * chance));
    }
    derivation.choose(question.segment, choice, reason);
  }
  withdraw_boundaries(derivation.underlying);
}

}  // namespace

std::span<const learn::Output> outputs_for(bool is_sign, bool next_is_dropped) {
  if (is_sign) return std::span(all_outputs).last(3);
  return std::span(all_outputs).subspan(next_is_dropped ? 3 : 0, 3);
}

bool are_neighbours(const Segments& underlying, std::size_t first, std::size_t second) {
  return underlying[first].phone == underlying[second].phone && is_vowel(underlying[first].phone) &&
         std::all_of(&underlying[first + 1], &underlying[second],
                     [](const Segment& between) { return is_consonant(between.phone); });
}

DefaultMethod::DefaultMethod(learn::ModelFile model)
    : model_(std::move(model)),
      network_(model_.part("network")),
      morphemes_(model_.part("morphemes")) {
  if (network_.outputs() != output_count) throw Error("the model is not one for Hindi");
}

Pronunciation DefaultMethod::derive(Derivation& derivation) const {
  const Segments open = derivation.underlying;
  settle_by_rule(derivation);
  const Segments& by_rule = derivation.underlying;

  // Each part that an entry or a + marks is put to the model as a word of its own.
  Questions questions;
  for (std::size_t begin = 0, end = 0; begin < open.size(); begin = end) {
    const std::size_t first = questions.size();
    for (end = begin; end < open.size() && (end == begin || open[end].boundary == Boundary::none);
         ++end) {
      if (!is_open_question(open, end) || (derivation.is_simple && is_vowel(open[end].phone)))
        continue;
      if (questions.size() > first)
        questions.back().has_neighbour = are_neighbours(open, questions.back().segment, end);
      questions.push_back({end, rule_stands(open, by_rule, end)});
    }
    if (questions.size() == first) continue;
    Segments part(open.begin() + begin, open.begin() + end);
    Segments part_by_rule(by_rule.begin() + begin, by_rule.begin() + end);
    if (end < open.size() && is_vowel(open[end].phone) && is_consonant(part.back().phone)) {
      // Without its suffix, the stem would be written with a last schwa.
      part.push_back({.phone = phones().schwa, .choice = Choice::open});
      part_by_rule.push_back({.phone = phones().schwa, .choice = Choice::drop});
    }
    const Evidence evidence(part, part_by_rule, morphemes_);
    for (Question& question : std::span<Question>(questions).subspan(first))
      ask(network_, evidence, question.segment - begin, by_rule[question.segment].choice, question);
  }
  if (questions.empty()) return speak(derivation);

  const Paths paths = best_paths(questions, 1 + derivation.runners_up_wanted);
  for (const Path& path : std::span<const Path>(paths).subspan(1)) {
    Derivation other{derivation.word, by_rule, {}, false, derivation.accent};
    follow(path, questions, other);
    derivation.runners_up.push_back(
        {other.underlying, static_cast<float>(path.chance), other.accent});
  }
  derivation.confidence = static_cast<float>(paths.front().chance);
  follow(paths.front(), questions, derivation);
  return speak(derivation);
}

}  // namespace akshara
