#include "phonology/rewrite.hpp"

#include "text/data_table.hpp"

namespace akshara {

Rewrites::Rewrites(std::string_view stage) {
  for (const DataRow& row : data_table("lexicon/hindi/rewrites.tsv")) {
    if (row[0] != stage) continue;
    rules_.push_back({phones().named(row[1]), phones().sequence(row[2]), Pattern(row[3]),
                      Pattern(row[4]), row[5]});
  }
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
  PhoneSet present;
  present.add(Phone::edge);
  for (const Segment& segment : segments) present.add(segment.phone);
  bool changed = false;
  for (const Rule& rule : rules_) {
    if (!present.has(rule.from) || !rule.before.could_match(present) || !apply_rule(rule, segments))
      continue;
    for (const Phone phone : rule.to) present.add(phone);
    if (trace) trace->add(traced_as, segments, rule.name);
    changed = true;
  }
  return changed;
}

}  // namespace akshara
