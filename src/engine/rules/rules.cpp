#include "engine/rules/rules.hpp"

#include "base/data_table.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "engine/rules/schwa_context.hpp"
#include "morphology/spelt_boundaries.hpp"
#include "phonology/clusters.hpp"
#include "phonology/pattern.hpp"

namespace akshara {
namespace {

struct Verdict {
  Choice choice;
  std::string_view reason;
};

Verdict decide_last_schwa(const SchwaContext& context, Phone next) {
  if (context.is_first_vowel) return {Choice::keep, "it is the only vowel of its morpheme"};
  if (!can_close_syllable(context.left, context.ends_word))
    return {Choice::keep, "the cluster before it cannot close a syllable"};
  if (context.left.size > 1 && next == context.left.last)
    return {Choice::keep, "a doubled consonant cannot follow another"};
  return {Choice::drop, context.ends_word ? "it ends the word" : "it ends a morpheme"};
}

Verdict decide_inner_schwa(const SchwaContext& context) {
  if (context.is_first_vowel) return {Choice::keep, "it is the first vowel of its morpheme"};
  if (!context.vowel_follows) return {Choice::keep, "it is the last vowel of its morpheme"};
  if (!can_meet(context.left, context.right))
    return {Choice::keep, "Hindi cannot say the cluster that would be left"};
  return {Choice::drop, "it stands in VC_CV"};
}

struct NasalRule {
  PhoneSet sign;
  Pattern after;
  Pattern before;
  Verdict verdict;
  bool is_firm = false;
};

const std::vector<NasalRule>& nasal_rules() {
  static const auto table = [] {
    std::vector<NasalRule> rules;
    for (const DataRow& row : data_table("lexicon/hindi/nasals.tsv")) {
      rules.push_back({phones().set(row[0]),
                       Pattern(row[1]),
                       Pattern(row[2]),
                       {row[3] == "vowel" ? Choice::vowel : Choice::consonant, row[4]},
                       row[5] == "firm"});
    }
    return rules;
  }();
  return table;
}

const NasalRule* find_nasal_rule(std::span<const Segment> segments, std::size_t at) {
  for (const NasalRule& rule : nasal_rules()) {
    if (rule.sign.has(segments[at].phone) && rule.after.ends_before(segments, at) &&
        rule.before.starts_after(segments, at))
      return &rule;
  }
  return nullptr;
}

/// The rows `no-end` of lexicon/hindi/clusters.tsv.
bool keeps_last_schwa(std::span<const Segment> segments) {
  static const auto patterns = [] {
    std::vector<Pattern> all;
    for (const DataRow& row : data_table("lexicon/hindi/clusters.tsv")) {
      if (row[0] == "no-end") all.emplace_back(row[1]);
    }
    return all;
  }();
  return std::ranges::any_of(patterns, [&](const Pattern& pattern) {
    return pattern.ends_before(segments, segments.size() - 1);
  });
}

void read_english_nasals(Derivation& derivation) {
  static const std::u32string english_vowels = to_utf32(join(named_words("english-vowels"), ""));
  const std::span<const Segment> segments = derivation.underlying;
  for (std::size_t at = 1; at + 1 < segments.size(); ++at) {
    if (segments[at].phone == phones().bindu && segments[at].choice == Choice::open &&
        is_consonant(segments[at + 1].phone) &&
        contains(english_vowels, derivation.word.letters[segments[at].letter - 1]))
      derivation.choose(at, Choice::consonant, "it follows an English vowel");
  }
}

}  // namespace

bool is_firm_nasal(std::span<const Segment> segments, std::size_t at) {
  const NasalRule* rule = find_nasal_rule(segments, at);
  return rule && rule->is_firm;
}

Choice inner_schwa_by_rule(std::span<const Segment> segments, std::size_t at) {
  return decide_inner_schwa(SchwaContext(segments, at)).choice;
}

std::optional<std::size_t> find_plural_schwa(const Word& word, std::span<const Segment> open) {
  if (open.size() < 7 || !is_nasal_sign(open.back().phone)) return std::nullopt;
  const std::size_t at = open.size() - 4;
  if (!is_open_schwa(open[at]) || open[at + 1].boundary != Boundary::none ||
      open[at + 2].boundary != Boundary::none ||
      !contains(named_words("plural-endings"), to_utf8(word.letters.substr(open[at + 2].letter))))
    return std::nullopt;
  return at;
}

void settle_by_spelling(Derivation& derivation) {
  read_english_nasals(derivation);
  if (derivation.is_simple || !derivation.given.empty()) return;
  for (const Cut& cut : find_spelt_boundaries(derivation.word)) {
    derivation.cut(cut);
    derivation.given.push_back(cut);
  }
}

void settle_by_rule(Derivation& derivation) {
  if (!derivation.is_simple) {
    for (const Cut& cut : find_boundaries(derivation.word, derivation.given)) derivation.cut(cut);
  }
  settle_schwas_by_rule(derivation);
  settle_nasals_by_rule(derivation);
}

void settle_schwas_by_rule(Derivation& derivation) {
  const std::span<const Segment> segments = derivation.underlying;
  const auto choose = [&](std::size_t at, Verdict verdict) {
    derivation.choose(at, verdict.choice, verdict.reason);
  };
  absl::InlinedVector<std::size_t, 2> before_inflections;
  for (std::size_t at = segments.size(); at-- > 0;) {
    if (!is_open_schwa(segments[at])) continue;
    const SchwaContext context(segments, at);
    if (context.ends_word && keeps_last_schwa(segments)) {
      choose(at, {Choice::keep, "the word cannot end in the sounds before it"});
    } else if (context.ends_morpheme) {
      choose(at,
             decide_last_schwa(context, context.ends_word ? Phone::edge : segments[at + 1].phone));
    } else if (context.before_inflection) {
      before_inflections.push_back(at);
    } else {
      choose(at, decide_inner_schwa(context));
    }
  }
  // The stem now has its spoken form, which decides what its last schwa can do: मसनदों, कपड़ों.
  for (const std::size_t at : before_inflections)
    choose(at, decide_inner_schwa(SchwaContext(segments, at)));
}

void settle_nasals_by_rule(Derivation& derivation) {
  const std::span<const Segment> segments = derivation.underlying;
  for (std::size_t at = 0; at < segments.size(); ++at) {
    if (segments[at].choice != Choice::open || !is_nasal_sign(segments[at].phone)) continue;
    const NasalRule* rule = find_nasal_rule(segments, at);
    const Verdict verdict =
        rule ? rule->verdict : Verdict{Choice::vowel, "nothing calls for a consonant"};
    derivation.choose(at, verdict.choice, verdict.reason);
  }
}

}  // namespace akshara
