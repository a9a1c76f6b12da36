#pragma once

#include <cstdint>
#include <utility>
#include <vector>

namespace akshara::learn {

/// Spreads the bits of a number (the SplitMix64 finaliser).
constexpr std::uint64_t mix(std::uint64_t value) {
  value = (value ^ value >> 30U) * 0xBF58476D1CE4E5B9U;
  value = (value ^ value >> 27U) * 0x94D049BB133111EBU;
  return value ^ value >> 31U;
}

/// The standard library's distributions differ between vendors, and a seed must not.
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(seed) {}

  std::uint64_t next() { return mix(state_ += 0x9E3779B97F4A7C15U); }
  std::size_t below(std::size_t limit) { return next() % limit; }
  /// From 0 up to 1.
  float fraction() { return static_cast<float>(next() >> 40U) * 0x1p-24F; }

  template <class Item>
  void shuffle(std::vector<Item>& items) {
    for (std::size_t left = items.size(); left > 1; --left)
      std::swap(items[left - 1], items[below(left)]);
  }

 private:
  std::uint64_t state_;
};

/// A hash that is the same on every run, so that a table's order, and so a model's bytes, are too.
struct MixHash {
  std::size_t operator()(std::uint64_t key) const { return mix(key); }
};

}  // namespace akshara::learn
