#include "engine/default_method.hpp"

#include <fmt/core.h>

#include <cmath>
#include <utility>

#include "engine/rules.hpp"
#include "engine/schwa_context.hpp"
#include "engine/screen.hpp"
#include "text/error.hpp"

namespace akshara {
namespace {

using Form = std::span<const Segment>;

constexpr std::array<learn::Output, output_count> all_outputs{0, 1, 2, 3, 4, 5, 6, 7, 8};

/// Where either answer would do, the rules' own should win.
constexpr float worth_of_going_against_rules = 0.97F;
/// Of the rule's own chance, where the rule stands.
constexpr float most_for_other_answer = 0.8F;
/// As log odds, fifty to one. In cross-validation, passing such rules costs no accuracy.
constexpr float least_lead_of_sure_rule = 3.9F;
/// The lists are known to be wrong on such words (पांच), so the model's doubt means little. It is
/// just too little for a runner-up to be written as an alternative.
constexpr float most_doubt_of_firm_nasal = 0.09F;
/// The screen may doubt a last schwa, but only as far as leaves the rule ahead.
constexpr float most_doubt_of_last_schwa = 0.45F;

std::size_t rules_answer(Form by_rule, const Question& question) {
  return static_cast<std::size_t>(answer_of(by_rule[question.segment].choice));
}

/// Whether a conjunct follows that cannot open a syllable, as in कोलम्बिया.
bool is_closed_syllable(Form form, std::size_t at) {
  absl::InlinedVector<Phone, 4> conjunct{form[++at].phone};
  while (form[at].conjunct && at + 1 < form.size()) conjunct.push_back(form[++at].phone);
  return !can_open_syllable(conjunct);
}

/// The model may cast doubt on these, but not overrule them. The lists are at odds with speech on a
/// short word's last schwa (गरम), and with each other on the schwa before a listed member that
/// starts with a conjunct (अर्थव्यवस्था). A schwa must stay after a cluster that cannot close a
/// syllable (राष्ट्रमंडल), and before one that cannot open one. The nasal table marks its own.
bool rule_stands(Form open, Form by_rule, std::size_t at) {
  if (!is_vowel(open[at].phone)) return is_firm_nasal(by_rule, at);
  const Segment& next = by_rule[at + 1];
  const SchwaContext context(open, at);
  if (!context.vowel_follows) return true;
  if (by_rule[at].choice == Choice::keep)
    return !can_close_syllable(context.left, false) || is_closed_syllable(by_rule, at);
  return next.boundary == Boundary::compound && next.conjunct;
}

Questions find_questions(Form open, bool only_signs) {
  Questions questions;
  for (std::size_t segment = 1; segment + 1 < open.size(); ++segment) {
    if (open[segment].choice != Choice::open || !is_open_question(open, segment) ||
        (only_signs && is_vowel(open[segment].phone)))
      continue;
    if (!questions.empty())
      questions.back().has_neighbour = are_neighbours(open, questions.back().segment, segment);
    questions.push_back({segment});
  }
  return questions;
}

/// Keeps the questions on which the network could change an answer.
void leave_out_settled(Form open, Form by_rule, Questions& questions) {
  const std::span<Question> all = questions;
  std::size_t kept = 0;
  bool is_a_neighbour = false;
  for (const Question& question : all) {
    const bool is_alone =
        !std::exchange(is_a_neighbour, question.has_neighbour) && !question.has_neighbour;
    if (!question.is_sure && !(is_alone && rule_stands(open, by_rule, question.segment)))
      all[kept++] = question;
  }
  questions.resize(kept);
}

/// Leaves the rule's answers ahead in every sure question, whatever the network has said.
void uphold_sure_ones(Form by_rule, std::span<Question> questions) {
  for (std::size_t at = 0; at < questions.size(); ++at) {
    Question& question = questions[at];
    if (!question.is_sure) continue;
    const std::size_t rules = rules_answer(by_rule, question);
    const std::size_t set = question.has_neighbour ? rules_answer(by_rule, questions[at + 1]) : 0;
    auto& chance = question.chance.at(set);
    chance.at(1 - rules) = std::min(chance.at(1 - rules), chance.at(rules) * most_for_other_answer);
    for (float& other : question.chance.at(1 - set)) other *= chance.at(rules);
  }
}

void ask(const learn::Network& network, const Evidence& evidence, std::size_t offset, Form open,
         Form by_rule, Question& question) {
  learn::Features features;
  evidence.describe(offset, features);
  std::array<float, 6> scores{};
  const std::size_t sets = question.has_neighbour ? 2 : 1;
  const bool is_sign = is_nasal_sign(open[question.segment].phone);
  network.score(features,
                std::span(all_outputs).subspan(outputs_for(is_sign, false).front(), 3 * sets),
                scores);
  const std::size_t rules = rules_answer(by_rule, question);
  const bool stands = rule_stands(open, by_rule, question.segment);
  for (std::size_t set = 0; set < sets; ++set) {
    const std::span<float> chances = std::span(scores).subspan(3 * set, 3);
    chances[rules] += learn::head_start;
    learn::softmax(chances);
    float for_rule = chances[rules] + chances[2];
    float against = chances[1 - rules] + chances[2] * worth_of_going_against_rules;
    if (stands && is_sign) {
      for_rule = std::max(for_rule, 1 - most_doubt_of_firm_nasal);
      against = std::min(against, most_doubt_of_firm_nasal);
    }

    question.chance.at(set).at(rules) = for_rule;
    question.chance.at(set).at(1 - rules) =
        stands ? std::min(against, for_rule * most_for_other_answer) : against;
  }
}

/// A boundary from the tables does not stand if the model has left its morpheme with no first
/// vowel.
void withdraw_boundaries(Segments& underlying) {
  Segment* start = nullptr;
  for (Segment& segment : underlying) {
    if (segment.boundary != Boundary::none) start = &segment;
    if (!start || !is_vowel(segment.phone)) continue;
    if (segment.choice == Choice::drop) start->boundary = Boundary::none;
    start = nullptr;
  }
}

void follow(const Path& path, const Questions& questions, Derivation& derivation) {
  for (std::size_t at = questions.size(); at-- > 0;) {
    const Segment& segment = derivation.underlying[questions[at].segment];
    const Choice choice = choice_of(segment.phone, static_cast<Answer>(path.second_answers[at]));
    std::string reason;
    if (derivation.trace) {
      // The rule's own line is in the trace already.
      const float percent = std::min(99.0F, 100 * path.chance_of(questions, at));
      reason = choice == segment.choice && percent < 50
                   ? fmt::format("the rule stands, though the model gives it {:.0f}%", percent)
                   : fmt::format("the model {} the rule, and is {:.0f}% sure",
                                 choice == segment.choice ? "confirms" : "overrules", percent);
    }
    derivation.choose(questions[at].segment, choice, reason);
  }
  withdraw_boundaries(derivation.underlying);
}

}  // namespace

std::span<const learn::Output> outputs_for(bool is_sign, bool next_is_dropped) {
  if (is_sign) return std::span(all_outputs).last(3);
  return std::span(all_outputs).subspan(next_is_dropped ? 3 : 0, 3);
}

bool are_neighbours(Form underlying, std::size_t first, std::size_t second) {
  return underlying[first].phone == underlying[second].phone && is_vowel(underlying[first].phone) &&
         std::all_of(&underlying[first + 1], &underlying[second], [](const Segment& between) {
           return is_consonant(between.phone) && between.boundary == Boundary::none;
         });
}

DefaultMethod::DefaultMethod(learn::ModelFile model, bool needs_confidence)
    : model_(std::move(model)),
      network_(model_.part("network")),
      morphemes_(model_.part("morphemes")),
      needs_confidence_(needs_confidence) {
  if (network_.outputs() != output_count) throw Error("the model is not one for Hindi");
  if (model_.version() > 1) screen_.emplace(model_.part("screen"));
}

void DefaultMethod::screen(Form by_rule, std::span<Question> questions) const {
  if (!screen_ || questions.empty() || by_rule.size() > Glance::longest_word) return;
  const Glance glance(by_rule);
  for (std::size_t at = questions.size(); at-- > 0;) {
    Question& question = questions[at];
    // The tables find false prefixes before conjuncts (अव+स्थाओं), and the screen cannot tell.
    const bool piles_consonants =
        by_rule[question.segment].choice == Choice::drop && by_rule[question.segment + 1].conjunct;
    // Its answer holds only while the neighbour's does.
    question.is_sure =
        !piles_consonants && (!question.has_neighbour || questions[at + 1].is_sure) &&
        screen_->lead_of_first(glance.describe(question.segment)) > least_lead_of_sure_rule;
  }
  // And the network must be free to move a schwa, by keeping one and dropping its neighbour.
  for (std::size_t at = 0; at + 1 < questions.size(); ++at) {
    if (questions[at].has_neighbour && !questions[at].is_sure) questions[at + 1].is_sure = false;
  }
}

void DefaultMethod::doubt_last_schwa(Form by_rule, Questions& questions) const {
  if (!screen_ || by_rule.size() > Glance::longest_word) return;
  Question& question = questions.emplace_back(Question{by_rule.size() - 1, false, true});
  const float lead = screen_->lead_of_first(Glance(by_rule).describe(question.segment));
  const float doubt = std::min(1 / (1 + std::exp(lead)), most_doubt_of_last_schwa);
  question.chance[0].fill(doubt);
  question.chance[0].at(rules_answer(by_rule, question)) = 1 - doubt;
}

void DefaultMethod::ask_network(Form open, Form by_rule, std::span<Question> questions) const {
  // Each part that an entry or a + marks is put to the model as a word of its own.
  for (std::size_t begin = 0, end = 1; !questions.empty(); begin = end++) {
    while (end < open.size() && open[end].boundary == Boundary::none) ++end;
    if (questions.front().segment >= end) continue;
    Form part = open.subspan(begin, end - begin);
    Form part_by_rule = by_rule.subspan(begin, end - begin);
    Segments stem;
    Segments stem_by_rule;
    if (end < open.size() && is_vowel(open[end].phone) && is_consonant(part.back().phone)) {
      // Without its suffix, the stem would be written with a last schwa.
      stem.assign(part.begin(), part.end());
      stem.push_back({.phone = phones().schwa, .choice = Choice::open});
      stem_by_rule.assign(part_by_rule.begin(), part_by_rule.end());
      stem_by_rule.push_back({.phone = phones().schwa, .choice = Choice::drop});
      part = stem;
      part_by_rule = stem_by_rule;
    }
    const Evidence evidence(part, part_by_rule, morphemes_, model_.version());
    for (; !questions.empty() && questions.front().segment < end;
         questions = questions.subspan(1)) {
      Question& question = questions.front();

      ask(network_, evidence, question.segment - begin, open, by_rule, question);
    }
  }
}

Pronunciation DefaultMethod::derive(Derivation& derivation) const {
  give_spelt_boundaries(derivation);
  const Segments open = derivation.underlying;
  settle_by_rule(derivation);
  const Segments& by_rule = derivation.underlying;

  Questions questions = find_questions(open, derivation.is_simple);
  // The screen knows nothing of words whose parts are marked.
  if (derivation.given.empty()) screen(by_rule, questions);
  if (!needs_confidence_) leave_out_settled(open, by_rule, questions);
  ask_network(open, by_rule, questions);
  if (needs_confidence_) {
    uphold_sure_ones(by_rule, questions);
    if (is_last_schwa_in_doubt(open)) doubt_last_schwa(by_rule, questions);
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
