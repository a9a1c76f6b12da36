#include "learn/network.hpp"

#include <algorithm>
#include <array>
#include <cmath>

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

void Network::score(const Features& features, std::span<const Output> outputs,
                    std::span<float> scores) const {
  // The wide table is larger than the nearest caches, so its reads start before the deep sums.
  for (const std::uint32_t feature : features.wide)
    __builtin_prefetch(&wide_[shape_.wide_at(feature, outputs.front())]);

  constexpr std::size_t block = 32;
  std::array<float, max_width> hidden;
  for (std::size_t first = 0; first < shape_.width; first += block) {
    std::array<std::int16_t, block> sums{};
    for (const std::uint32_t feature : features.deep) {
      const std::int8_t* row = &deep_[shape_.deep_at(feature) + first];
      for (std::size_t unit = 0; unit < block; ++unit)
        sums[unit] = static_cast<std::int16_t>(sums[unit] + row[unit]);
    }
    for (std::size_t unit = 0; unit < block; ++unit)
      hidden[first + unit] = std::max<std::int16_t>(sums[unit], 0);
  }
  for (std::size_t at = 0; at < outputs.size(); ++at) {
    int wide = 0;
    for (const std::uint32_t feature : features.wide)
      wide += wide_[shape_.wide_at(feature, outputs[at])];
    scores[at] =
        static_cast<float>(wide) * wide_scale_ +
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
