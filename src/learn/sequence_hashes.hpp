#pragma once

#include <absl/container/fixed_array.h>

#include <algorithm>
#include <cstdint>

namespace akshara::learn {

// Model files depend on every detail of this file.

/// Sets features of one kind apart from the others'. It rises by salt(0) from kind to kind.
constexpr std::uint64_t salt(std::uint32_t kind) {
  return (kind + std::uint64_t{1}) * 0xD6E8FEB86659FD93U;
}

constexpr std::uint32_t feature(std::uint64_t salt, std::uint64_t value) {
  return static_cast<std::uint32_t>(((value ^ value >> 29U) + salt) * 0x9E3779B97F4A7C15U >> 32U);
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
  using Offset = std::ptrdiff_t;

  /// Of symbol(0) to symbol(size - 1), with an edge at either end: offsets are one more than the
  /// symbols' own.
  template <class Symbol>
  SequenceHashes(int size, Symbol symbol) : size_(size + 2), storage_(size_ + 1) {
    Cell* cell = storage_.data();
    *cell = {0, 1};
    const auto add = [&](std::uint32_t next) {
      cell[1] = {extended(cell->prefix, next), cell->power * sequence_base};
      ++cell;
    };
    add(0);
    for (int at = 0; at < size; ++at) add(symbol(at));
    add(0);
  }

  int size() const { return static_cast<int>(size_); }

  /// Of [begin, end), cut to the sequence.
  std::uint64_t of(Offset begin, Offset end) const {
    begin = std::min(std::max<Offset>(begin, 0), size_);
    return within(begin, std::min(std::max(end, begin), size_));
  }

  /// Of an offset in the sequence with up to `left` symbols before it and `right` after it.
  std::uint64_t around(Offset at, Offset left, Offset right) const {
    return within(std::max<Offset>(at - left, 0), std::min(at + right + 1, size_));
  }

  /// Of a stretch that needs no cutting.
  std::uint64_t within(Offset begin, Offset end) const {
    const Cell* const cells = storage_.data();
    return cells[end].prefix - cells[begin].prefix * cells[end - begin].power;
  }

 private:
  struct Cell {
    std::uint64_t prefix;
    std::uint64_t power;
  };

  Offset size_;
  absl::FixedArray<Cell, 32> storage_;
};

}  // namespace akshara::learn
