#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "phonology/segment.hpp"

namespace akshara {

/// A line of a derivation: the form after a stage, and the rule or entry behind it.
struct Step {
  std::string stage;
  std::string form;
  std::string rule;
};

/// Rules take a pointer to one, which is null when nobody asks for an explanation.
struct Trace {
  std::vector<Step> steps;

  void add(std::string_view stage, std::string_view form, std::string_view rule) {
    steps.push_back({std::string(stage), std::string(form), std::string(rule)});
  }
  /// Shows the phones that are still heard, with + at each boundary.
  void add(std::string_view stage, const Segments& segments, std::string_view rule);

  /// The steps from syllables to feet, read off a pronunciation that has them.
  void add_prosody(const Pronunciation& word);
};

}  // namespace akshara
