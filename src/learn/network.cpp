#include "learn/network.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstring>

#include "learn/bytes.hpp"

namespace akshara::learn {

Network::Network(std::string_view bytes) {
  ByteReader reader(bytes);
  shape_ = reader.get<Shape>();
  ByteReader::require(shape_.wide_bits - 1 < 28 && shape_.deep_bits - 1 < 24 &&
                      shape_.width <= max_width && shape_.width % 32 == 0 &&
                      shape_.outputs - 1 < UINT16_MAX);
  wide_scale_ = reader.get<float>();
  output_weights_ = reader.get_all<float>(std::size_t{shape_.outputs} * shape_.width);
  const auto is_sane = [](float weight) { return std::abs(weight) < 1e6F; };
  ByteReader::require(is_sane(wide_scale_) && std::ranges::all_of(output_weights_, is_sane));
  wide_ = reader.get_weights(shape_.wide_size());
  deep_ = reader.get_weights(shape_.deep_size());
  ByteReader::require(reader.at_end());
}

namespace {

// Clang cannot link these clones, and they would run before the thread sanitizer has started.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && \
    !defined(__SANITIZE_THREAD__)
#define AKSHARA_VECTORISED [[gnu::target_clones("avx2", "default")]]
#else
#define AKSHARA_VECTORISED
#endif

/// Whole numbers, so that every processor gets the same sums.
AKSHARA_VECTORISED void sum_deep(std::span<const std::uint32_t> features, const Shape& shape,
                                 const std::int8_t* weights, float* hidden) {
  constexpr std::size_t block = 32;
  using Lanes [[gnu::vector_size(block)]] = std::int16_t;
  for (std::size_t first = 0; first < shape.width; first += block) {
    // Each lane holds two weights, which shifts take apart.
    Lanes even{};
    Lanes odd{};
    for (const std::uint32_t feature : features) {
      Lanes pairs;
      std::memcpy(&pairs, weights + shape.deep_at(feature) + first, block);
      even += pairs << 8 >> 8;
      odd += pairs >> 8;
    }
    for (std::size_t lane = 0; lane < block / 2; ++lane) {
      hidden[first + 2 * lane] = static_cast<float>(std::max(+even[lane], 0));
      hidden[first + 2 * lane + 1] = static_cast<float>(std::max(+odd[lane], 0));
    }
  }
}

}  // namespace

void Network::score(const Features& features, std::span<const Output> outputs,
                    std::span<float> scores) const {
  // The tables are larger than the nearest caches, so all reads start before any sum.

  for (const std::uint32_t feature : features.wide)
    __builtin_prefetch(&wide_[shape_.wide_at(feature, outputs.front())]);
  std::array<float, max_width> hidden;
  sum_deep(features.deep, shape_, deep_.data(), hidden.data());

  // Neighbouring outputs are summed together, as one short vector.
  using Weights [[gnu::vector_size(8)]] = std::int8_t;
  using Sums [[gnu::vector_size(16)]] = std::int16_t;
  Sums sums{};
  std::size_t first = SIZE_MAX - sizeof(Weights);
  for (std::size_t at = 0; at < outputs.size(); ++at) {
    if (outputs[at] < first || outputs[at] >= first + sizeof(Weights)) {
      first = outputs[at];
      sums = Sums{};
      for (const std::uint32_t feature : features.wide) {
        const std::size_t start = shape_.wide_at(feature, outputs[at]);
        Weights weights{};
        if (start + sizeof weights <= wide_.size()) [[likely]] {
          std::memcpy(&weights, &wide_[start], sizeof weights);
        } else {
          for (std::size_t lane = 0; lane < sizeof weights; ++lane)
            weights[lane] = wide_[(start + lane) % wide_.size()];
        }
        sums += __builtin_convertvector(weights, Sums);
      }
    }
    scores[at] =
        static_cast<float>(sums[outputs[at] - first]) * wide_scale_ +
        dot(hidden.data(), output_weights_.data() + std::size_t{outputs[at]} * shape_.width,
            shape_.width);
  }
}

float Network::chance_of_second(std::span<const std::uint32_t> features) const {
  const Shape shape = shape_;
  int lead = 0;
  for (const std::uint32_t feature : features)
    lead += wide_[shape.wide_at(feature, 0)] - wide_[shape.wide_at(feature, 1)];
  return 1 / (1 + std::exp(static_cast<float>(lead) * wide_scale_));
}

void softmax(std::span<float> scores) {
  const float highest = std::ranges::max(scores);
  float total = 0;
  for (float& score : scores) total += score = std::exp(score - highest);
  for (float& score : scores) score /= total;
}

}  // namespace akshara::learn
