#pragma once

#include <absl/container/inlined_vector.h>

#include <algorithm>
#include <cstdint>

namespace akshara::learn {

/// A feature of a given kind and value. Model files depend on this function.
constexpr std::uint32_t feature(std::uint32_t kind, std::uint64_t value) {
  const std::uint64_t mixed =
      (value ^ value >> 29U) + (kind + std::uint64_t{1}) * 0xD6E8FEB86659FD93U;
  return static_cast<std::uint32_t>(mixed * 0x9E3779B97F4A7C15U >> 32U);
}

/// Gives the hash of any stretch of a sequence at once, whatever its length.
class SequenceHashes {
 public:
  /// Symbols are small numbers; 0 stands for whatever lies beyond the ends.
  void push_back(std::uint32_t symbol) {
    prefixes_.push_back(prefixes_.back() * base + symbol + 1);
    powers_.push_back(powers_.back() * base);
  }

  int size() const { return static_cast<int>(prefixes_.size()) - 1; }

  /// Of [begin, end), cut to the sequence.
  std::uint64_t of(int begin, int end) const {
    begin = std::clamp(begin, 0, size());
    end = std::clamp(end, begin, size());
    return prefixes_[end] - prefixes_[begin] * powers_[end - begin];
  }

 private:
  static constexpr std::uint64_t base = 0x9FB21C651E98DF25U;
  absl::InlinedVector<std::uint64_t, 40> prefixes_{0};
  absl::InlinedVector<std::uint64_t, 40> powers_{1};
};

}  // namespace akshara::learn
