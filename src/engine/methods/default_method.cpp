#include "engine/methods/default_method.hpp"

#include <fmt/core.h>

#include <cmath>
#include <utility>

#include "engine/classifier/prefilter.hpp"
#include "engine/classifier/word_part.hpp"
#include "engine/entries/respelling.hpp"
#include "engine/rules/rules.hpp"
#include "engine/rules/schwa_context.hpp"

namespace akshara {
namespace {

using Form = std::span<const Segment>;

/// Where either answer would do, the rules' own should win.
constexpr float worth_of_going_against_rules = 0.97F;
/// Of the rule's own chance, where the rule stands.
constexpr float most_for_other_answer = 0.8F;
/// As log odds, thirty to one. In cross-validation, passing them costs about two words in 10,000.
constexpr float least_lead_of_sure_rule = 3.4F;
constexpr float least_lead_in_version_2 = 3.9F;
/// The lists are known to be wrong on पांच and महल, so the model's doubt of such words means little.
/// It is just too little for a runner-up to be written as an alternative.
constexpr float most_doubt_of_firm_rule = 0.09F;
/// A last schwa or a letter's sound may be doubted, but only as far as leaves the rule ahead.
constexpr float most_doubt_of_rule = 0.45F;

std::size_t rules_answer(Form by_rule, const Question& question) {
  return static_cast<std::size_t>(answer_of(by_rule[question.segment].choice));
}

/// Whether a conjunct follows that cannot open a syllable, as in कोलम्बिया.
bool is_closed_syllable(Form form, std::size_t at) {
  absl::InlinedVector<Phone, 4> conjunct{form[++at].phone};
  while (form[at].conjunct && at + 1 < form.size()) conjunct.push_back(form[++at].phone);
  return !can_open_syllable(conjunct);
}

/// The model may lower the confidence of these, but not overrule them. The lists are at odds with
/// speech on a short word's last schwa (गरम), and with each other on the schwa before a listed
/// member that starts with a conjunct (अर्थव्यवस्था). A schwa must stay after a cluster that cannot
/// close a syllable (राष्ट्रमंडल), and before one that cannot open one. The nasal table marks its own.
bool rule_stands(Form open, Form by_rule, std::size_t at) {
  if (!is_vowel(open[at].phone)) return is_firm_nasal(by_rule, at);
  const Segment& next = by_rule[at + 1];
  const SchwaContext context(open, at);
  if (!context.vowel_follows) return true;
  if (by_rule[at].choice == Choice::keep)
    return !can_close_syllable(context.left, false) || is_closed_syllable(by_rule, at);
  return next.boundary == Boundary::compound && next.conjunct;
}

Questions find_questions(Form open, bool only_signs, std::optional<std::size_t> left_to_rule) {
  Questions questions;
  for (std::size_t segment = 1; segment + 1 < open.size(); ++segment) {
    if (open[segment].choice != Choice::open || segment == left_to_rule ||
        !is_open_question(open, segment) || (only_signs && is_vowel(open[segment].phone)))
      continue;
    if (!questions.empty())
      questions.back().has_neighbour = are_neighbours(open, questions.back().segment, segment);
    questions.push_back({segment});
  }
  return questions;
}

/// Keeps the questions on which the ensemble could change an answer.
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

/// Takes the ensemble's chances, as far as the rules allow.
void take_chances(const std::array<Ensemble::Chances, 2>& verdicts, Form open, Form by_rule,
                  Question& question) {
  const std::size_t rules = rules_answer(by_rule, question);
  const bool stands = rule_stands(open, by_rule, question.segment);
  const bool is_firm = stands && (is_nasal_sign(open[question.segment].phone) ||
                                  !SchwaContext(open, question.segment).vowel_follows);
  for (std::size_t set = 0; set < (question.has_neighbour ? 2U : 1U); ++set) {
    const Ensemble::Chances& chances = verdicts.at(set);
    float for_rule = chances[rules] + chances[2];
    float against = chances[1 - rules] + chances[2] * worth_of_going_against_rules;
    if (is_firm) {
      for_rule = std::max(for_rule, 1 - most_doubt_of_firm_rule);
      against = std::min(against, most_doubt_of_firm_rule);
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

/// The path through all questions that answers the unsettled ones as given, and the rest by rule.
Path extend(const Path& given, const Questions& unsettled, const Questions& all, Form by_rule) {
  Path path;
  for (std::size_t at = 0, next = 0; at < all.size(); ++at) {
    const bool is_given = next < unsettled.size() && unsettled[next].segment == all[at].segment;
    path.second_answers[at] =
        is_given ? given.second_answers[next++] : rules_answer(by_rule, all[at]) == 1;
  }
  for (std::size_t at = all.size(); at-- > 0;) path.chance *= path.chance_of(all, at);
  return path;
}

void add_runners_up(const Path& chosen, const Questions& questions, Derivation& derivation) {
  if (derivation.runners_up_wanted == 0) return;
  std::size_t room = derivation.runners_up_wanted;
  for (const Path& path : best_paths(questions, 1 + room)) {
    if (path.second_answers == chosen.second_answers || room == 0) continue;
    --room;
    Derivation other{derivation.word, derivation.underlying, {}, false, derivation.accent};
    follow(path, questions, other);
    derivation.runners_up.push_back(
        {other.underlying, static_cast<float>(std::min(path.chance, chosen.chance)), other.accent});
  }
}

/// Settles a plural's schwa again, now that the model has settled the stem. Where it goes, the
/// reading that keeps it is a runner-up, since careful speech has it.
void settle_plural(std::size_t at, Derivation& derivation) {
  constexpr float chance_of_keeping = 0.02F;
  for (Hypothesis& other : derivation.runners_up)
    other.underlying[at].choice = inner_schwa_by_rule(other.underlying, at);
  const Choice choice = inner_schwa_by_rule(derivation.underlying, at);
  if (choice != derivation.underlying[at].choice)
    derivation.choose(at, choice, "the rule is applied to the stem as the model has it");
  if (choice == Choice::keep || derivation.runners_up_wanted == 0) return;
  Segments kept = derivation.underlying;
  kept[at].choice = Choice::keep;
  derivation.add_runner_up(kept, chance_of_keeping * derivation.confidence);
}

}  // namespace

DefaultMethod::DefaultMethod(learn::ModelFile model, bool needs_confidence, bool doubts_nuktas)
    : model_(std::move(model)), ensemble_(model_), needs_confidence_(needs_confidence) {
  if (model_.version() > 1) prefilter_.emplace(model_.part("screen"));
  if (needs_confidence_ && doubts_nuktas && model_.has_part("nuktas"))
    missing_nuktas_.emplace(model_);
}

void DefaultMethod::prefilter(Form by_rule, std::span<Question> questions) const {
  if (!prefilter_ || questions.empty() || by_rule.size() > PrefilterFeatures::longest_word) return;
  const PrefilterFeatures described(by_rule);
  const float least_lead =
      model_.version() == 2 ? least_lead_in_version_2 : least_lead_of_sure_rule;
  for (std::size_t at = questions.size(); at-- > 0;) {
    Question& question = questions[at];
    // The tables find false prefixes before conjuncts (अव+स्थाओं), and the prefilter cannot tell.
    const bool piles_consonants =
        by_rule[question.segment].choice == Choice::drop && by_rule[question.segment + 1].conjunct;
    // Its answer holds only while the neighbour's does.
    question.is_sure = !piles_consonants &&
                       (!question.has_neighbour || questions[at + 1].is_sure) &&
                       prefilter_->lead_of_first(described.describe(question.segment)) > least_lead;
  }
  // And the ensemble must be free to move a schwa, by keeping one and dropping its neighbour.
  for (std::size_t at = 0; at + 1 < questions.size(); ++at) {
    if (questions[at].has_neighbour && !questions[at].is_sure) questions[at + 1].is_sure = false;
  }
}

void DefaultMethod::doubt_last_schwa(Form by_rule, Questions& questions) const {
  if (!prefilter_ || by_rule.size() > PrefilterFeatures::longest_word) return;
  Question& question = questions.emplace_back(Question{by_rule.size() - 1});
  const float lead =
      prefilter_->lead_of_first(PrefilterFeatures(by_rule).describe(question.segment));
  const float doubt = std::min(1 / (1 + std::exp(lead)), most_doubt_of_rule);
  question.chance[0].fill(doubt);
  question.chance[0].at(rules_answer(by_rule, question)) = 1 - doubt;
}

void DefaultMethod::score_questions(Form open, Form by_rule, Ensemble::Scoring scoring,
                                    std::span<Question> questions) const {
  while (!questions.empty()) {
    const WordPart part(open, questions.front().segment);
    Segments stem;
    Segments stem_by_rule;
    Ensemble::WordScorer scorer(ensemble_, part.alone(open, Choice::open, stem),
                                part.alone(by_rule, Choice::drop, stem_by_rule));
    for (; !questions.empty() && questions.front().segment < part.end;
         questions = questions.subspan(1)) {
      Question& question = questions.front();
      take_chances(scorer.score(question.segment - part.begin, question.has_neighbour, scoring),
                   open, by_rule, question);
    }
  }
}

void DefaultMethod::settle(Form open, Derivation& derivation) const {
  settle_by_rule(derivation);
  const Segments& by_rule = derivation.underlying;

  // The model settles a plural's stem as a word of its own, and the rule then its last schwa.
  const std::optional<std::size_t> plural_schwa = find_plural_schwa(derivation.word, open);
  Segments as_stem;
  if (plural_schwa) {
    as_stem.assign(open.begin(), open.end());
    as_stem[*plural_schwa + 2].boundary = Boundary::inflection;
    open = as_stem;
  }
  Questions questions = find_questions(open, derivation.is_simple, plural_schwa);
  // The prefilter was not trained on words whose parts are marked.
  if (derivation.given.empty() && !plural_schwa) prefilter(by_rule, questions);
  const Questions all = needs_confidence_ ? questions : Questions();
  leave_out_settled(open, by_rule, questions);
  Path path;
  if (!questions.empty()) {
    score_questions(open, by_rule, Ensemble::Scoring::answers_only, questions);
    path = best_paths(questions, 1).front();
  }
  if (needs_confidence_) {
    const Questions unsettled = std::exchange(questions, all);
    score_questions(open, by_rule, Ensemble::Scoring::calibrated, questions);
    if (is_last_schwa_in_doubt(open)) doubt_last_schwa(by_rule, questions);
    path = extend(path, unsettled, questions, by_rule);
    derivation.confidence = static_cast<float>(path.chance);
    if (!questions.empty()) add_runners_up(path, questions, derivation);
  }
  if (!questions.empty()) follow(path, questions, derivation);
  if (plural_schwa) settle_plural(*plural_schwa, derivation);
}

void DefaultMethod::doubt_nuktas(Form open, Derivation& derivation) const {
  if (!missing_nuktas_) return;
  const std::optional<Segments> meant = missing_nuktas_->restore(open);
  if (!meant) return;
  if (derivation.trace) {
    derivation.trace->add(
        "nukta", derivation.underlying,
        fmt::format(
            "the letters keep their written sound, though the model thinks that {} is meant",
            respell_nuktas(derivation.word, *meant)));
  }
  if (derivation.runners_up_wanted > 0) {
    Derivation other{derivation.word, *meant, derivation.given, derivation.is_simple};
    settle(*meant, other);
    std::vector<Hypothesis>& all = derivation.runners_up;
    // It goes first, since an entry for another runner-up would end all doubt of the word.
    const float chance = derivation.confidence * most_doubt_of_rule;
    for (Hypothesis& each : all)
      each.chance = std::min(each.chance * (1 - most_doubt_of_rule), chance);
    all.insert(all.begin(), {other.underlying, chance, derivation.accent});
    all.resize(std::min(all.size(), derivation.runners_up_wanted));
  }
  derivation.confidence *= 1 - most_doubt_of_rule;
}

Pronunciation DefaultMethod::derive(Derivation& derivation) const {
  settle_by_spelling(derivation);
  const Segments open = derivation.underlying;
  settle(open, derivation);
  doubt_nuktas(open, derivation);
  return speak(derivation);
}

}  // namespace akshara
