#include "phonology/rewrite.hpp"

#include <bit>

#include "base/data_table.hpp"
#include "base/strings.hpp"

namespace akshara {

Rewrites::Rewrites(std::string_view stage) {
  for (const DataRow& row : data_table("lexicon/hindi/rewrites.tsv")) {
    if (!contains(split_words(row[0]), stage)) continue;
    if (rules_.size() == 8 * sizeof(RuleSet)) throw row.error("the stage has too many rules");
    const RuleSet bit = RuleSet{1} << rules_.size();
    const Rule& rule = rules_.emplace_back(Rule{phones().named(row[1]), phones().sequence(row[2]),
                                                Pattern(row[3]), Pattern(row[4]), row[5]});
    parts_.at(index(rule.from)).changed |= bit;
    for (std::size_t number = 0; number < max_phones; ++number) {
      const auto phone = static_cast<Phone>(number);
      if (rule.after.size() == 0 || rule.after[rule.after.size() - 1].has(phone))
        parts_.at(number).before |= bit;
      if (rule.before.size() == 0 || rule.before[0].has(phone)) parts_.at(number).after |= bit;
    }
  }
}

Rewrites::RuleSet Rewrites::candidates(std::span<const Segment> segments) const {
  const Parts& edge = parts_[index(Phone::edge)];
  RuleSet found = 0;
  RuleSet begun = edge.before;
  RuleSet awaiting_next = 0;
  for (const Segment& segment : segments) {
    const Parts& parts = parts_[index(segment.phone)];
    found |= awaiting_next & parts.after;
    awaiting_next = begun & parts.changed;
    begun = parts.before;
  }
  return found | (awaiting_next & edge.after);
}

bool Rewrites::apply_rule(const Rule& rule, Segments& segments) {
  bool changed = false;
  for (std::size_t at = 0; at < segments.size(); ++at) {
    if (segments[at].phone != rule.from || !rule.before.starts_after(segments, at) ||
        !rule.after.ends_before(segments, at))
      continue;
    changed = true;
    if (rule.to.empty()) {
      segments.erase(segments.begin() + at--);
      continue;
    }
    segments[at].phone = rule.to.back();
    for (std::size_t added = 0; added + 1 < rule.to.size(); ++added, ++at) {
      Segment inserted{.phone = rule.to[added], .letter = segments[at].letter};
      std::swap(inserted.boundary, segments[at].boundary);
      segments.insert(segments.begin() + at, inserted);
    }
  }
  return changed;
}

bool Rewrites::apply(Segments& segments, Trace* trace, std::string_view traced_as) const {
  bool changed = false;
  for (RuleSet waiting = candidates(segments); waiting != 0;) {
    const int number = std::countr_zero(waiting);
    if (apply_rule(rules_[number], segments)) {
      if (trace) trace->add(traced_as, segments, rules_[number].name);
      changed = true;
      waiting = candidates(segments);
    }
    waiting &= ~RuleSet{1} << number;
  }
  return changed;
}

}  // namespace akshara
