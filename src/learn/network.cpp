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
AKSHARA_VECTORISED void sum_deep(std::span<const std::uint32_t> features, Shape shape,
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

constexpr std::size_t neighbours = 8;

/// The sums for eight outputs from `first` on. They are made positive, and added four at a time in
/// the quarters of one number.
std::array<int, neighbours> sum_wide(std::span<const std::uint32_t> features, Shape shape,
                                     std::span<const std::int8_t> weights, Output first) {
  constexpr std::uint64_t even_bytes = 0x00FF00FF00FF00FFU;
  std::uint64_t even = 0;
  std::uint64_t odd = 0;
  for (const std::uint32_t feature : features) {
    const std::size_t start = shape.wide_at(feature, first);
    std::uint64_t bytes = 0;
    if (start + neighbours <= weights.size()) [[likely]] {
      std::memcpy(&bytes, &weights[start], neighbours);
    } else {
      for (std::size_t at = neighbours; at-- > 0;)
        bytes = bytes << 8U | static_cast<std::uint8_t>(weights[(start + at) % weights.size()]);
    }
    bytes ^= 0x8080808080808080U;
    even += bytes & even_bytes;
    odd += bytes >> 8U & even_bytes;
  }
  std::array<int, neighbours> sums{};
  for (std::size_t at = 0; at < neighbours; ++at) {
    sums[at] = static_cast<std::uint16_t>((at % 2 == 0 ? even : odd) >> at / 2 * 16) -
               128 * static_cast<int>(features.size());
  }
  return sums;
}

}  // namespace

void Network::score(const Features& features, std::span<const Output> outputs,
                    std::span<float> scores) const {
  // The wide table is larger than the nearest caches, so its reads start before the deep sums.
  std::size_t first = outputs.front();
  for (const std::uint32_t feature : features.wide)
    __builtin_prefetch(&wide_[shape_.wide_at(feature, outputs.front())]);
  std::array<float, max_width> hidden;
  sum_deep(features.deep, shape_, deep_.data(), hidden.data());
  std::array<int, neighbours> sums = sum_wide(features.wide, shape_, wide_, outputs.front());
  for (std::size_t at = 0; at < outputs.size(); ++at) {
    if (outputs[at] - first >= neighbours) {
      first = outputs[at];
      sums = sum_wide(features.wide, shape_, wide_, outputs[at]);
    }
    scores[at] =
        static_cast<float>(sums[outputs[at] - first]) * wide_scale_ +
        dot(hidden.data(), output_weights_.data() + std::size_t{outputs[at]} * shape_.width,
            shape_.width);
  }
}

void softmax(std::span<float> scores) {
  const float highest = std::ranges::max(scores);
  float total = 0;
  for (float& score : scores) total += score = std::exp(score - highest);
  for (float& score : scores) score /= total;
}

}  // namespace akshara::learn
