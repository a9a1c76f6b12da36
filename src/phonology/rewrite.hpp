#pragma once

#include <string_view>
#include <vector>

#include "phonology/pattern.hpp"
#include "phonology/trace.hpp"

namespace akshara {

/// One stage of lexicon/hindi/rewrites.tsv.
class Rewrites {
 public:
  explicit Rewrites(std::string_view stage);

  /// For phones that are heard. Returns whether anything changed; then the syllables must be found
  /// again.
  bool apply(Segments& segments, Trace* trace = nullptr, std::string_view traced_as = {}) const;

  bool may_change(std::span<const Segment> segments) const { return candidates(segments) != 0; }

 private:
  struct Rule {
    Phone from;
    std::vector<Phone> to;
    Pattern after;
    Pattern before;
    std::string_view name;
  };

  /// A bit for each rule.
  using RuleSet = std::uint32_t;
  /// The rules that change a phone, and those that allow it just before and just after another.
  struct Parts {
    RuleSet changed = 0;
    RuleSet before = 0;
    RuleSet after = 0;
  };

  static bool apply_rule(const Rule& rule, Segments& segments);
  /// The rules that fit some phone and its two neighbours.
  RuleSet candidates(std::span<const Segment> segments) const;

  std::vector<Rule> rules_;
  std::array<Parts, max_phones> parts_{};
};

}  // namespace akshara
