#pragma once

#include <string>
#include <vector>

#include "similar/word_distance.hpp"
#include "similar/word_list.hpp"

namespace akshara {

struct Match {
  /// The distance and the cost of the word's rarity.
  Cost rank = 0;
  /// The word's place in its list, which settles ties.
  std::uint32_t item = 0;
  Cost distance = 0;

  auto operator<=>(const Match&) const = default;
};

/// A trie of a list's words, whose search leaves out the branches that cannot hold a better match.
class WordIndex {
 public:
  WordIndex(const WordList& list, const WordDistance& distance);

  /// The best first, of those that rank within `margin` of the best.
  std::vector<Match> nearest(std::string_view word, std::size_t count,
                             Cost margin = no_limit) const;

  Cost rarity(std::size_t item) const { return rarities_[item]; }

 private:
  static constexpr Cost no_limit = 1 << 24;

  /// Nodes are in level order, so that a node's children are neighbours. The next node ends both
  /// ranges.
  struct Node {
    std::uint32_t unit = 0;
    std::uint32_t children = 0;
    std::uint32_t words = 0;
  };
  struct Tree {
    Tree() = default;
    explicit Tree(const std::vector<std::u32string>& keys);

    std::vector<Node> nodes;
    std::vector<std::uint32_t> words;
  };
  class Search;

  WordDistance distance_;
  std::vector<Symbols> units_;
  Tree forward_;
  Tree backward_;
  std::vector<Cost> rarities_;
  std::size_t depth_ = 0;
};

}  // namespace akshara
