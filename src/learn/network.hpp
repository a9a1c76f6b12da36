#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "learn/sequence_hashes.hpp"

namespace akshara::learn {

/// Room for more features than any case has.
class FeatureList {
 public:
  void clear() { size_ = 0; }
  void push_back(std::uint32_t feature) { features_.at(size_++) = feature; }
  const std::uint32_t* begin() const { return features_.data(); }
  const std::uint32_t* end() const { return begin() + size_; }

 private:
  std::array<std::uint32_t, 128> features_;
  /// Not 32 or 64 bits, so that it cannot alias a feature and can stay in a register.
  std::uint16_t size_ = 0;
};

/// Hashes of what is true of one case. A wide feature has a weight for each output and suits
/// rare, exact facts; deep features are summed into a hidden layer, where they combine.
struct Features {
  FeatureList wide;
  FeatureList deep;
};

/// Fills in features, giving each call's value a kind of its own.
class FeatureWriter {
 public:
  FeatureWriter(Features& features, std::uint32_t first_kind)
      : features_(features), salt_(salt(first_kind)) {
    features.wide.clear();
    features.deep.clear();
  }

  void wide(std::uint64_t value) { features_.wide.push_back(feature(salt_ += salt(0), value)); }
  void deep(std::uint64_t value) { features_.deep.push_back(feature(salt_ += salt(0), value)); }
  void both(std::uint64_t value) {
    wide(value);
    deep(value);
  }

 private:
  Features& features_;
  std::uint64_t salt_;
};

using Output = std::uint16_t;

struct Shape {
  std::uint32_t wide_bits = 0;
  std::uint32_t deep_bits = 0;
  /// Of the hidden layer: a multiple of 32, and 0 for none.
  std::uint32_t width = 0;
  std::uint32_t outputs = 0;

  std::size_t wide_size() const { return std::size_t{1} << wide_bits; }
  std::size_t deep_size() const { return (std::size_t{1} << deep_bits) * width; }
  /// A feature's weights for neighbouring outputs share a cache line.
  std::size_t wide_at(std::uint32_t feature, Output output) const {
    return ((feature >> (32 - wide_bits)) + output) & (wide_size() - 1);
  }
  std::size_t deep_at(std::uint32_t feature) const {
    return std::size_t{feature >> (32 - deep_bits)} * width;
  }
};

inline constexpr std::size_t max_width = 256;

/// A linear model and one hidden layer side by side, with 8-bit weights that are used in place.
class Network {
 public:
  /// The bytes must outlive it. Throws if they are not a network's.
  explicit Network(std::string_view bytes);

  std::size_t outputs() const { return shape_.outputs; }

  /// A score for each of the outputs; softmax() makes a group of them probabilities.
  void score(const Features& features, std::span<const Output> outputs,
             std::span<float> scores) const;

  /// The log odds of output 0 against output 1, by wide features alone.
  template <class Range>
  float lead_of_first(const Range& features) const {
    int lead = 0;
    for (const std::uint32_t feature : features) {
      const std::size_t cell = feature >> (32 - shape_.wide_bits);
      lead += wide_[cell] - wide_[(cell + 1) & (wide_.size() - 1)];
    }
    return static_cast<float>(lead) * wide_scale_;
  }

 private:
  Shape shape_;
  float wide_scale_;
  std::vector<float> output_weights_;
  std::span<const std::int8_t> wide_;
  std::span<const std::int8_t> deep_;
};

void softmax(std::span<float> scores);

/// Eight sums side by side, which the compiler may turn into vector code. `size` is a multiple
/// of 8.
inline float dot(const float* a, const float* b, std::size_t size) {
  std::array<float, 8> sums{};
  for (std::size_t at = 0; at < size; at += sums.size()) {
    for (std::size_t lane = 0; lane < sums.size(); ++lane)
      sums[lane] += a[at + lane] * b[at + lane];
  }
  return ((sums[0] + sums[4]) + (sums[1] + sums[5])) + ((sums[2] + sums[6]) + (sums[3] + sums[7]));
}

inline constexpr float favourite_bias = 2;

/// One choice among some outputs.
struct Example {
  Example(const Features& features, std::span<const Output> among, Output right)
      : wide(features.wide.begin(), features.wide.end()),
        deep(features.deep.begin(), features.deep.end()),
        choices(among),
        answer(right) {}

  std::vector<std::uint32_t> wide;
  std::vector<std::uint32_t> deep;
  /// Must outlive the training.
  std::span<const Output> choices;
  Output answer = 0;
  /// An output that starts ahead by `favourite_bias`, so that with little to learn from, it wins.
  std::optional<Output> favourite;
};

struct Schedule {
  std::size_t epochs = 8;
  float wide_rate = 0.1F;
  float deep_rate = 0.05F;
  /// Squared error that each wide weight starts with. The less, the further its first step goes.
  float wide_inertia = 0.1F;
  /// The share of an example's features that each step leaves out, so that none is relied on alone.
  float wide_dropout = 0.3F;
  float deep_dropout = 0.1F;
  /// The favourite's start while it learns, and what the weights are then scaled by. The two make
  /// its chances true of new cases, of which it would be too sure.
  float training_bias = favourite_bias;
  float final_scale = 1;
  std::uint64_t seed = 1;
};

/// The bytes of a Network. The same examples and schedule give the same bytes.
std::string train_network(const std::vector<Example>& examples, const Shape& shape,
                          const Schedule& schedule);

}  // namespace akshara::learn
