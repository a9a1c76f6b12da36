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

  /// Returns whether anything changed; then the syllables must be found again.
  bool apply(Segments& segments, Trace* trace = nullptr, std::string_view traced_as = {}) const;

 private:
  struct Rule {
    Phone from;
    std::vector<Phone> to;
    Pattern after;
    Pattern before;
    std::string_view name;
  };

  static bool apply_rule(const Rule& rule, Segments& segments);

  std::vector<Rule> rules_;
};

}  // namespace akshara
