#include "similar/word_index.hpp"

#include <tsl/robin_map.h>

#include <cmath>
#include <numeric>

namespace akshara {

WordIndex::WordIndex(const WordList& list, const WordDistance& distance) : distance_(distance) {
  tsl::robin_map<std::string, char32_t> numbers;
  std::vector<std::u32string> keys;
  std::size_t commonest = 1;
  for (const WordList::Item& item : list.items) {
    const Symbols symbols = symbols_of(item.spelling);
    std::u32string& key = keys.emplace_back();
    for (const std::string_view unit : distance.units_of(symbols)) {
      const auto [found, is_new] = numbers.try_emplace(std::string(unit), static_cast<char32_t>(units_.size()));
      if (is_new) units_.emplace_back(unit);
      key += found->second;
    }
    depth_ = std::max(depth_, key.size());
    commonest = std::max(commonest, item.count);
  }
  for (const WordList::Item& item : list.items) {
    rarities_.push_back(static_cast<Cost>(distance.letters().rarity() * std::log2(static_cast<double>(commonest) / std::max(1.0, static_cast<double>(item.count)))));
  }
  std::vector<std::uint32_t> order(keys.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](std::uint32_t item) -> const std::u32string& { return keys[item]; });

  struct Stretch {
    std::size_t begin, end, depth;
  };
  std::vector<Stretch> stretches{{0, order.size(), 0}};
  nodes_.emplace_back();
  for (std::size_t node = 0; node < stretches.size(); ++node) {
    auto [at, end, depth] = stretches[node];
    nodes_[node].children = static_cast<std::uint32_t>(nodes_.size());
    nodes_[node].words = static_cast<std::uint32_t>(words_.size());
    while (at < end && keys[order[at]].size() == depth) words_.push_back(order[at++]);
    while (at < end) {
      const std::size_t begin = at;
      const char32_t unit = keys[order[at]][depth];
      while (at < end && keys[order[at]][depth] == unit) ++at;
      nodes_.push_back({unit});
      stretches.push_back({begin, at, depth + 1});
    }
  }
  nodes_.push_back({0, static_cast<std::uint32_t>(nodes_.size()), static_cast<std::uint32_t>(words_.size())});
}

/// The trellis has a row for each node on the path from the root.
class WordIndex::Search {
 public:
  Search(const WordIndex& index, std::string_view symbols, std::size_t count)
      : index_(index), query_(index.distance_.units_of(symbols)), width_(query_.size() + 1), count_(count), trellis_(width_ * (index.depth_ + 1)), costs_(width_ * index.units_.size(), -1) {
    for (const std::string_view unit : query_) {
      numbers_.push_back(static_cast<std::uint32_t>(std::ranges::find(index.units_, unit) - index.units_.begin()));
      extras_.push_back(index.distance_.extra(unit));
      trellis_[extras_.size()] = trellis_[extras_.size() - 1] + extras_.back();
    }
  }

  std::vector<Match> within(Cost bound) {
    bound_ = bound;
    best_.clear();
    visit(0, 0);
    std::ranges::sort_heap(best_);
    return best_;
  }

 private:
  /// The cost of the unit's absence, and then its distance from each unit of the query.
  const Cost* costs_of(std::uint32_t unit) {
    Cost* costs = &costs_[unit * width_];
    if (costs[0] >= 0) return costs;
    costs[0] = index_.distance_.missing(index_.units_[unit]);
    for (std::size_t x = 1; x < width_; ++x) costs[x] = index_.distance_.between(query_[x - 1], index_.units_[unit]);
    return costs;
  }

  void offer(std::uint32_t item, Cost distance) {
    const Match match{distance + index_.rarities_[item], item, distance};
    if (match.rank > bound_) return;
    best_.push_back(match);
    std::ranges::push_heap(best_);
    if (best_.size() > count_) {
      std::ranges::pop_heap(best_);
      best_.pop_back();
    }
    if (best_.size() == count_) bound_ = best_.front().rank;
  }

  // NOLINTNEXTLINE(misc-no-recursion): as deep as the longest word.
  void visit(std::uint32_t at, std::size_t depth) {
    const Node& node = index_.nodes_[at];
    const Node& next = index_.nodes_[at + 1];
    Cost* above = &trellis_[depth * width_];
    Cost* row = above + width_;
    const Cost swap = index_.distance_.letters().swap();
    for (std::uint32_t word = node.words; word < next.words; ++word) offer(index_.words_[word], above[width_ - 1]);
    for (std::uint32_t child = node.children; child < next.children; ++child) {
      const std::uint32_t unit = index_.nodes_[child].unit;
      const Cost* costs = costs_of(unit);
      Cost least = row[0] = above[0] + costs[0];
      for (std::size_t x = 1; x < width_; ++x) {
        row[x] = std::min({above[x] + costs[0], above[x - 1] + costs[x], row[x - 1] + extras_[x - 1]});
        if (x > 1 && numbers_[x - 1] == unit) {
          // A swap that starts here passes over this row.
          least = std::min(least, above[x - 2] + swap);
        }
        if (x > 1 && numbers_[x - 2] == unit && depth > 0 && numbers_[x - 1] == node.unit) row[x] = std::min(row[x], (above - width_)[x - 2] + swap);
        least = std::min(least, row[x]);
      }
      if (least <= bound_) visit(child, depth + 1);
    }
  }

  const WordIndex& index_;
  std::vector<std::string_view> query_;
  std::size_t width_;
  std::size_t count_;
  std::vector<std::uint32_t> numbers_;
  std::vector<Cost> extras_;
  std::vector<Cost> trellis_;
  std::vector<Cost> costs_;
  std::vector<Match> best_;
  Cost bound_ = 0;
};

std::vector<Match> WordIndex::nearest(std::string_view word, std::size_t count, Cost limit) const {
  if (count == 0) return {};
  const Symbols symbols = symbols_of(word);
  Search search(*this, symbols, count);
  // A tight bound prunes most, and is widened only if it gives too few.
  for (Cost bound = 70;; bound += bound / 2) {
    std::vector<Match> matches = search.within(std::min(bound, limit));
    if (matches.size() == std::min(count, words_.size()) || bound >= limit) return matches;
  }
}

}  // namespace akshara
