#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace akshara::learn {

/// Numbers that describe one case, each below `measure_limit`. A tree asks whether one of them is
/// over some value, so they suit amounts, where the network's features suit names.
using Measures = std::array<std::uint8_t, 128>;
inline constexpr std::size_t measure_limit = 64;

/// Fills in measures one after another, cutting each to their range.
class MeasureWriter {
 public:
  explicit MeasureWriter(Measures& measures) : measures_(measures) {}

  void operator()(int value) {
    measures_.at(next_++) = static_cast<std::uint8_t>(std::clamp<int>(value, 0, measure_limit - 1));
  }
  /// For a value that may be negative.
  void difference(int value) { (*this)(value + static_cast<int>(measure_limit / 2)); }

 private:
  Measures& measures_;
  std::size_t next_ = 0;
};

/// Small decision trees whose leaves add up to the log odds of a yes. They are used in place.
class BoostedTrees {
 public:
  /// The bytes must outlive it. Throws if they are not such trees.
  explicit BoostedTrees(std::string_view bytes);

  float log_odds(const Measures& measures) const;

  static constexpr std::size_t depth = 6;
  static constexpr std::size_t leaves = std::size_t{1} << depth;

  /// Node 1 is the root. From node n, a case goes to 2n + 1 if it is over the limit, or else to 2n.
  struct Tree {
    std::array<std::uint8_t, leaves> measure;
    std::array<std::uint8_t, leaves> limit;
    std::array<std::int8_t, leaves> leaf;
  };

  /// Their number is a multiple of this.
  static constexpr std::size_t side_by_side = 8;

 private:
  float scale_;
  std::string_view trees_;
};

struct MeasuredCase {
  Measures measures{};
  bool is_yes = false;
  /// Log odds that the caller will add to the trees', so that with little to learn from, they win.
  float start = 0;
};

struct Boosting {
  /// A multiple of BoostedTrees::side_by_side.
  std::size_t trees = 160;
  float rate = 0.1F;
  /// The shares of the cases and of the measures that each tree sees.
  float case_share = 0.8F;
  float measure_share = 0.3F;
  std::uint64_t seed = 1;
};

/// The bytes of BoostedTrees. The same cases and settings give the same bytes.
std::string boost_trees(const std::vector<MeasuredCase>& cases, const Boosting& settings);

}  // namespace akshara::learn
