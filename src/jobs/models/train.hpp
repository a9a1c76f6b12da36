#pragma once

#include <string>
#include <vector>

#include "input/text_source.hpp"

namespace akshara {

struct TrainOptions {
  std::vector<std::string> files{"-"};
  /// Lists whose words must not be learnt from.
  std::vector<std::string> excluded;
  /// Lists of Hindi words with no pronunciations.
  std::vector<std::string> word_lists;
  TextOptions text;
  std::string language = "hi";
  std::string output;
  std::size_t seed = 1;
};

struct TrainSummary {
  std::size_t learnt = 0;
  std::size_t unusable = 0;
  std::size_t excluded = 0;
  std::size_t bytes = 0;
};

/// Writes a model file. The same lists and seed give the same bytes.
TrainSummary train(const TrainOptions& options, const Reporter& report);

}  // namespace akshara
