#pragma once

#include <cstdint>
#include <vector>

namespace akshara::learn {

struct SequencePair {
  std::vector<std::uint32_t> inputs;
  /// Each below 2^16.
  std::vector<std::uint32_t> outputs;
};

/// For each pair, how many outputs (none, one or two) each input stands for, found by expectation
/// maximisation over all the pairs. Empty for a pair that cannot be aligned.
std::vector<std::vector<std::uint8_t>> align(const std::vector<SequencePair>& pairs);

}  // namespace akshara::learn
