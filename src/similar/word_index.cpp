#include "similar/word_index.hpp"

#include <absl/container/inlined_vector.h>
#include <tsl/robin_map.h>

#include <bitset>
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
      const auto [found, is_new] =
          numbers.try_emplace(std::string(unit), static_cast<char32_t>(units_.size()));
      if (is_new) units_.emplace_back(unit);
      key += found->second;
    }
    depth_ = std::max(depth_, key.size());
    commonest = std::max(commonest, item.count);
  }
  for (const WordList::Item& item : list.items) {
    rarities_.push_back(static_cast<Cost>(
        distance.letters().rarity() * std::log2(static_cast<double>(commonest) /
                                                std::max(1.0, static_cast<double>(item.count)))));
  }
  forward_ = Tree(keys);
  for (std::u32string& key : keys) std::ranges::reverse(key);
  backward_ = Tree(keys);
}

WordIndex::Tree::Tree(const std::vector<std::u32string>& keys) {
  std::vector<std::uint32_t> order(keys.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {},
                           [&](std::uint32_t item) -> const std::u32string& { return keys[item]; });

  struct Stretch {
    std::size_t begin, end, depth;
  };
  std::vector<Stretch> stretches{{0, order.size(), 0}};
  nodes.emplace_back();
  for (std::size_t node = 0; node < stretches.size(); ++node) {
    auto [at, end, depth] = stretches[node];
    nodes[node].children = static_cast<std::uint32_t>(nodes.size());
    nodes[node].words = static_cast<std::uint32_t>(words.size());
    while (at < end && keys[order[at]].size() == depth) words.push_back(order[at++]);
    while (at < end) {
      const std::size_t begin = at;
      const char32_t unit = keys[order[at]][depth];
      while (at < end && keys[order[at]][depth] == unit) ++at;
      nodes.push_back({unit});
      stretches.push_back({begin, at, depth + 1});
    }
  }
  nodes.push_back(
      {0, static_cast<std::uint32_t>(nodes.size()), static_cast<std::uint32_t>(words.size())});
}

/// The trellis has a row for each node on the path from the root. Of a match within a bound, the
/// start or the end is within half the bound, so each tree is searched with that tighter start.
class WordIndex::Search {
 public:
  Search(const WordIndex& index, const Tree& tree, std::vector<std::string_view> query,
         std::size_t tight_columns)
      : index_(index),
        tree_(tree),
        query_(std::move(query)),
        width_(query_.size() + 1),
        tight_columns_(tight_columns),
        swap_(index.distance_.letters().swap()),
        limits_(width_),
        trellis_(width_ * (index.depth_ + 1)),
        costs_(width_ * index.units_.size(), -1) {
    for (const std::string_view unit : query_) {
      numbers_.push_back(
          static_cast<std::uint32_t>(std::ranges::find(index.units_, unit) - index.units_.begin()));
      extras_.push_back(index.distance_.extra(unit));
    }
    if (index.units_.size() > most_sifted_units) return;
    within_.resize(width_ * cost_steps);
    for (std::uint32_t unit = 0; unit < index.units_.size(); ++unit) {
      const Cost* costs = costs_of(unit);
      for (std::size_t x = 0; x < width_; ++x) within(x, costs[x]).set(unit);
    }
    for (std::size_t at = 0; at < within_.size(); ++at) {
      if (at % cost_steps > 0) within_[at] |= within_[at - 1];
    }
  }

  /// Adds to `best`, which stays sorted and no longer than `count`.
  void run(Cost bound, std::size_t count, std::vector<Match>& best) {
    best_ = &best;
    count_ = count;
    tighten(best.size() == count ? std::min(bound, best.back().rank) : bound);
    Band band{0, 0};
    for (Cost cost = 0; band.end < width_ && cost <= limits_[band.end]; ++band.end) {
      trellis_[band.end] = cost;
      if (band.end < extras_.size()) cost += extras_[band.end];
    }
    visit(0, 0, band, {});
  }

 private:
  /// The columns of a row that may lead to a match. Those outside hold nothing.
  struct Band {
    std::size_t begin = 0;
    std::size_t end = 0;

    bool has(std::size_t x) const { return x >= begin && x < end; }
  };
  static constexpr Cost dead = 2 * no_limit;
  static constexpr std::size_t most_sifted_units = 192;
  static constexpr std::size_t cost_steps = 40;
  using UnitSet = std::bitset<most_sifted_units>;

  /// At least the units whose entry `x` of costs_of() is within `cost`.
  UnitSet& within(std::size_t x, Cost cost) {
    return within_[x * cost_steps + std::min<std::size_t>(cost / 4, cost_steps - 1)];
  }

  /// At least the units whose row below this one has a live cell or begins a swap.
  UnitSet worth_trying(const Cost* above, Band band) {
    UnitSet units;
    for (std::size_t x = band.begin; x < band.end; ++x) {
      if (above[x] <= limits_[x]) units |= within(0, limits_[x] - above[x]);
      if (x + 1 < width_ && above[x] <= limits_[x + 1])
        units |= within(x + 1, limits_[x + 1] - above[x]);
      if (x + 2 < width_ && above[x] + swap_ <= limits_[x + 2] &&
          numbers_[x + 1] < most_sifted_units)
        units.set(numbers_[x + 1]);
    }
    return units;
  }

  void tighten(Cost bound) {
    bound_ = bound;
    for (std::size_t x = 0; x < width_; ++x) limits_[x] = x < tight_columns_ ? bound / 2 : bound;
  }

  /// The cost of the unit's absence, and then its distance from each unit of the query.
  const Cost* costs_of(std::uint32_t unit) {
    Cost* costs = &costs_[unit * width_];
    if (costs[0] >= 0) return costs;
    costs[0] = index_.distance_.missing(index_.units_[unit]);
    for (std::size_t x = 1; x < width_; ++x)
      costs[x] = index_.distance_.between(query_[x - 1], index_.units_[unit]);
    return costs;
  }

  /// One tree may find a word by a worse path than the other does.
  void offer(std::uint32_t item, Cost distance) {
    const Match match{distance + index_.rarities_[item], item, distance};
    if (match.rank > bound_) return;
    std::vector<Match>& best = *best_;
    if (const auto known = std::ranges::find(best, item, &Match::item); known != best.end()) {
      if (*known <= match) return;
      best.erase(known);
    }
    best.insert(std::ranges::upper_bound(best, match), match);
    if (best.size() > count_) best.pop_back();
    if (best.size() == count_) tighten(std::min(bound_, best.back().rank));
  }

  /// A swap that this node's unit began, and that a child with `unit` ends in column `x`.
  struct Swap {
    std::uint32_t unit = 0;
    std::size_t x = 0;
    Cost cost = 0;
  };
  using Swaps = absl::InlinedVector<Swap, 2>;

  Band fill_row(std::uint32_t unit, const Cost* above, Band from, const Swaps& swaps, Cost* row) {
    const Cost* costs = costs_of(unit);
    Band reach{from.begin, from.end + 1};
    for (const Swap& swap : swaps) {
      if (swap.unit == unit)
        reach = {std::min(reach.begin, swap.x), std::max(reach.end, swap.x + 1)};
    }
    Band band{width_, 0};
    Cost left = dead;
    Cost diagonal = dead;
    for (std::size_t x = reach.begin; x < width_ && (x < reach.end || left < dead); ++x) {
      const Cost up = from.has(x) ? above[x] : dead;
      Cost cost = up + costs[0];
      if (x > 0) cost = std::min({cost, diagonal + costs[x], left + extras_[x - 1]});
      for (const Swap& swap : swaps)
        cost = swap.x == x && swap.unit == unit ? std::min(cost, swap.cost) : cost;
      left = row[x] = cost <= limits_[x] ? cost : dead;
      diagonal = up;
      if (left < dead) band = {std::min(band.begin, x), x + 1};
    }
    return band;
  }

  // NOLINTNEXTLINE(misc-no-recursion): as deep as the longest word.
  void visit(std::uint32_t at, std::size_t depth, Band band, const Swaps& swaps) {
    const Node& node = tree_.nodes[at];
    const Node& next = tree_.nodes[at + 1];
    Cost* above = &trellis_[depth * width_];
    for (std::uint32_t word = node.words; word < next.words && band.has(width_ - 1); ++word)
      offer(tree_.words[word], above[width_ - 1]);
    const bool sifts = !within_.empty() && swaps.empty();
    const UnitSet worth = sifts ? worth_trying(above, band) : UnitSet();
    for (std::uint32_t child = node.children; child < next.children; ++child) {
      const std::uint32_t unit = tree_.nodes[child].unit;
      if (sifts && !worth[unit]) continue;
      const Band below = fill_row(unit, above, band, swaps, above + width_);
      Swaps begun;
      for (std::size_t x = band.begin; x < band.end && x + 2 < width_; ++x) {
        if (numbers_[x + 1] == unit && above[x] + swap_ <= limits_[x + 2])
          begun.push_back({numbers_[x], x + 2, above[x] + swap_});
      }
      if (below.end > 0 || !begun.empty()) visit(child, depth + 1, below, begun);
    }
  }

  const WordIndex& index_;
  const Tree& tree_;
  std::vector<std::string_view> query_;
  std::size_t width_;
  std::size_t tight_columns_;
  Cost swap_;
  std::vector<std::uint32_t> numbers_;
  std::vector<Cost> extras_;
  std::vector<Cost> limits_;
  std::vector<Cost> trellis_;
  std::vector<Cost> costs_;
  std::vector<UnitSet> within_;
  std::vector<Match>* best_ = nullptr;
  std::size_t count_ = 0;
  Cost bound_ = 0;
};

std::vector<Match> WordIndex::nearest(std::string_view word, std::size_t count, Cost margin) const {
  Cost limit = no_limit;
  std::vector<Match> best;
  count = std::min(count, rarities_.size());
  const Symbols symbols = symbols_of(word);
  const std::vector<std::string_view> query = distance_.units_of(symbols);
  const std::size_t half = (query.size() + 1) / 2;
  Search forward(*this, forward_, query, half);
  Search backward(*this, backward_, {query.rbegin(), query.rend()}, query.size() + 1 - half);
  // A tight bound prunes most, and is widened only if it gives too few.
  for (Cost bound = 90; count > 0; bound += bound / 3) {
    forward.run(std::min(bound, limit), count, best);
    backward.run(std::min(bound, limit), count, best);
    if (!best.empty()) limit = std::min(limit, best.front().rank + margin);
    if (best.size() == count || bound >= limit) break;
  }
  std::erase_if(best, [&](const Match& match) { return match.rank > limit; });
  return best;
}

}  // namespace akshara
