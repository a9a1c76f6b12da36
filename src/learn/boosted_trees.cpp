#include "learn/boosted_trees.hpp"

#include <cmath>
#include <cstddef>

#include "learn/bytes.hpp"

namespace akshara::learn {

BoostedTrees::BoostedTrees(std::string_view bytes)
    : scale_(ByteReader(bytes).get<float>()), trees_(bytes.substr(sizeof scale_)) {
  ByteReader::require(std::abs(scale_) < 1 && trees_.size() % (side_by_side * sizeof(Tree)) == 0);
  for (std::size_t at = 0; at < trees_.size(); at += sizeof(Tree)) {
    for (const char measure : trees_.substr(at + offsetof(Tree, measure), leaves))
      ByteReader::require(static_cast<std::uint8_t>(measure) < Measures().size());
  }
}

float BoostedTrees::log_odds(const Measures& measures) const {
  std::int64_t sum = 0;
  const auto* const end = reinterpret_cast<const std::uint8_t*>(trees_.end());
  // Each step waits for the one before it, so several trees are walked at once.
  for (const auto* trees = reinterpret_cast<const std::uint8_t*>(trees_.begin()); trees != end;
       trees += side_by_side * sizeof(Tree)) {
    std::array<std::size_t, side_by_side> nodes;
    nodes.fill(1);
#pragma GCC unroll 8
    for (std::size_t level = 0; level < depth; ++level) {
#pragma GCC unroll 8
      for (std::size_t tree = 0; tree < side_by_side; ++tree) {
        const std::uint8_t* node = trees + tree * sizeof(Tree) + nodes[tree];
        nodes[tree] +=
            nodes[tree] + static_cast<std::size_t>(node[offsetof(Tree, limit)] <
                                                   measures[node[offsetof(Tree, measure)]]);
      }
    }
#pragma GCC unroll 8
    for (std::size_t tree = 0; tree < side_by_side; ++tree)
      sum += static_cast<std::int8_t>(
          trees[tree * sizeof(Tree) + offsetof(Tree, leaf) + nodes[tree] - leaves]);
  }
  return static_cast<float>(sum) * scale_;
}

}  // namespace akshara::learn
