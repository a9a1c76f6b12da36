#pragma once

#include <array>
#include <span>

#include "learn/network.hpp"
#include "phonology/segment.hpp"

namespace akshara {

/// What the screen sees of a word. The screen is a small linear model that gives the chance that
/// the rules' answer is wrong, so that the network need only hear the doubtful questions. Model
/// files depend on every detail of its features, and on phones being numbered as they are.
class Glance {
 public:
  /// In phones; the network hears all questions of a longer word.
  static constexpr std::size_t longest_word = 40;
  static constexpr std::size_t feature_count = 19;
  using Features = std::array<std::uint32_t, feature_count>;

  /// The word with the rules' boundaries and choices.
  explicit Glance(std::span<const Segment> by_rule);

  Features describe(std::size_t segment) const;

 private:
  /// Padded at both ends, so that any eight neighbours can be read as one number.
  using Row = std::array<std::uint8_t, longest_word + 16>;

  std::span<const Segment> by_rule_;
  Row phones_{};
  Row manners_{};
  Row shapes_{};
};

/// The screen's outputs: the rule is right, or it is wrong.
inline constexpr std::array<learn::Output, 2> screen_outputs{0, 1};

}  // namespace akshara
