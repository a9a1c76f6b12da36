#include "engine/classifier/prefilter.hpp"

#include <cstring>

#include "engine/classifier/network_features.hpp"
#include "learn/random.hpp"

namespace akshara {
namespace {

constexpr std::size_t margin = 8;

struct Window {
  std::size_t left;
  std::size_t right;
};

constexpr std::array<Window, 10> short_phone_windows{
    {{1, 1}, {3, 0}, {0, 3}, {2, 2}, {1, 4}, {4, 1}, {5, 2}, {2, 5}, {7, 0}, {0, 7}}};
constexpr std::array<Window, 3> manner_windows{{{2, 2}, {3, 1}, {1, 3}}};
constexpr std::array<Window, 5> shape_windows{{{1, 1}, {2, 2}, {3, 4}, {7, 0}, {0, 7}}};

constexpr auto multipliers = [] {
  std::array<std::uint64_t, PrefilterFeatures::feature_count> all{};
  for (std::size_t kind = 0; kind < all.size(); ++kind) all[kind] = learn::mix(kind + 1) | 1U;
  return all;
}();

}  // namespace

PrefilterFeatures::PrefilterFeatures(std::span<const Segment> by_rule) : by_rule_(by_rule) {
  const PhoneClasses& classes = phone_classes();
  for (std::size_t at = 0; at < by_rule.size(); ++at) {
    const Segment segment = by_rule[at];
    phones_[margin + at] = static_cast<std::uint8_t>(segment.phone);
    manners_[margin + at] = classes.manners[index(segment.phone)];
    shapes_[margin + at] = static_cast<std::uint8_t>(classes.shapes[index(segment.phone)] +
                                                     8 * static_cast<unsigned>(segment.choice) +
                                                     (segment.boundary == Boundary::none ? 0 : 64));
  }
}

PrefilterFeatures::Features PrefilterFeatures::describe(std::size_t segment) const {
  const std::uint64_t vote = learn::mix(static_cast<std::uint64_t>(by_rule_[segment].choice));
  Features features;
  std::size_t kind = 0;
  const auto add = [&](std::uint64_t value) {
    features[kind] = static_cast<std::uint32_t>((value + vote) * multipliers[kind] >> 32U);
    ++kind;
  };
  const auto add_all = [&](const Row& row, const auto& windows) {
#pragma GCC unroll 16
    for (const auto [left, right] : windows) {
      std::uint64_t symbols = 0;
      std::memcpy(&symbols, &row[margin + segment - left], sizeof symbols);
      add(symbols & UINT64_MAX >> 8 * (7 - left - right));
    }
  };
  add_all(phones_, short_phone_windows);
  add_all(manners_, manner_windows);
  add_all(shapes_, shape_windows);
  add(std::min<std::size_t>(segment, 12) * 16 +
      std::min<std::size_t>(by_rule_.size() - segment, 12));
  return features;
}

}  // namespace akshara
