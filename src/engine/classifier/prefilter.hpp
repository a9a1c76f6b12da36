#pragma once

#include <array>
#include <span>

#include "learn/network.hpp"
#include "phonology/segment.hpp"

namespace akshara {

/// The features of the prefilter: a small linear model that gives the chance that the rules' answer
/// is wrong, so that the ensemble runs only on doubtful questions. Model files depend on every
/// detail of the features, and on the order of the phones.
class PrefilterFeatures {
 public:
  /// In phones; a longer word is not prefiltered.
  static constexpr std::size_t longest_word = 40;
  static constexpr std::size_t feature_count = 19;
  using Features = std::array<std::uint32_t, feature_count>;

  /// The word with the rules' boundaries and choices.
  explicit PrefilterFeatures(std::span<const Segment> by_rule);

  Features describe(std::size_t segment) const;

 private:
  /// Padded at both ends, so that any eight neighbours can be read as one number.
  using Row = std::array<std::uint8_t, longest_word + 16>;

  std::span<const Segment> by_rule_;
  Row phones_{};
  Row manners_{};
  Row shapes_{};
};

/// The prefilter's outputs: the rule is right, or it is wrong.
inline constexpr std::array<learn::Output, 2> prefilter_outputs{0, 1};

}  // namespace akshara
