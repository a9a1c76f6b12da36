#pragma once

#include <absl/container/fixed_array.h>

#include <algorithm>
#include <cstdint>

namespace akshara::learn {

// Model files depend on every detail of this file.

/// A feature of a given kind and value.
constexpr std::uint32_t feature(std::uint32_t kind, std::uint64_t value) {
  const std::uint64_t mixed =
      (value ^ value >> 29U) + (kind + std::uint64_t{1}) * 0xD6E8FEB86659FD93U;
  return static_cast<std::uint32_t>(mixed * 0x9E3779B97F4A7C15U >> 32U);
}

inline constexpr std::uint64_t sequence_base = 0x9FB21C651E98DF25U;

/// The hash of a sequence with one more symbol; the empty one's is 0. Symbols are small numbers,
/// and 0 stands for whatever lies beyond the ends.
constexpr std::uint64_t extended(std::uint64_t hash, std::uint32_t symbol) {
  return hash * sequence_base + symbol + 1;
}

/// Gives the hash of any stretch of a sequence at once, whatever its length.
class SequenceHashes {
 public:
  /// Of symbol(0) to symbol(size - 1), with an edge at either end: offsets are one more than the
  /// symbols' own.
  template <class Symbol>
  SequenceHashes(int size, Symbol symbol) : size_(size + 2), cells_(size_ + 1) {
    Cell cell{0, 1};
    for (int at = -1; at <= size + 1; ++at) {
      cells_[at + 1] = cell;
      cell = {extended(cell.prefix, at >= 0 && at < size ? symbol(at) : 0),
              cell.power * sequence_base};
    }
  }

  int size() const { return size_; }

  /// Of [begin, end), cut to the sequence.
  std::uint64_t of(int begin, int end) const {
    begin = std::clamp(begin, 0, size_);
    return within(begin, std::clamp(end, begin, size_));
  }

  /// Of an offset in the sequence with up to `left` symbols before it and `right` after it.
  std::uint64_t around(int at, int left, int right) const {
    return within(std::max(at - left, 0), std::min(at + right + 1, size_));
  }

  /// Of a stretch that needs no cutting.
  std::uint64_t within(int begin, int end) const {
    return cells_[end].prefix - cells_[begin].prefix * cells_[end - begin].power;
  }

 private:
  struct Cell {
    std::uint64_t prefix;
    std::uint64_t power;
  };

  int size_;
  absl::FixedArray<Cell, 32> cells_;
};

}  // namespace akshara::learn
