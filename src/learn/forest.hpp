#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace akshara::learn {

/// Facts that hold of a case, in rising order. A tree asks whether one of them does.
using Facts = std::vector<std::uint32_t>;

struct Case {
  /// Each group of cases gets trees of its own.
  std::uint32_t group = 0;
  Facts facts;
  std::uint32_t answer = 0;
};

/// Decision trees that vote.
class Forest {
 public:
  /// Throws if the bytes are not a forest's, or if it can give an answer of `answers` or more.
  Forest(std::string_view bytes, std::size_t answers);

  struct Vote {
    std::uint32_t answer = 0;
    std::size_t for_answer = 0;
    /// 0 for a group that was never seen.
    std::size_t trees = 0;
  };

  /// The earliest tree's answer wins a tie.
  Vote vote(std::uint32_t group, const Facts& facts) const;

  struct Node {
    /// The fact to ask for, or in a leaf the answer.
    std::uint32_t value = 0;
    /// The node for "no"; that for "yes" is the next. 0 in a leaf.
    std::uint32_t otherwise = 0;
  };
  struct Tree {
    std::uint32_t group = 0;
    std::uint32_t root = 0;
  };

 private:
  std::vector<Tree> trees_;
  std::vector<Node> nodes_;
};

/// Collects trees, and gives the bytes of a Forest.
class ForestGrower {
 public:
  explicit ForestGrower(std::uint64_t seed) : seed_(seed) {}

  /// Grows `trees` for each group, each on a random `share` of its cases.
  void grow(const std::vector<Case>& cases, std::size_t trees, float share);
  std::string bytes() const;

 private:
  void grow_tree(std::span<const Case*> cases);

  std::uint64_t seed_;
  std::vector<Forest::Tree> trees_;
  std::vector<Forest::Node> nodes_;
};

}  // namespace akshara::learn
