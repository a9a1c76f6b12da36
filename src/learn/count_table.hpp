#pragma once

#include <tsl/robin_map.h>

#include <array>
#include <cstdint>
#include <cstring>
#include <string>
#include <string_view>

#include "learn/random.hpp"

namespace akshara::learn {

// Model files depend on every detail of this file.

/// A count in six bits: itself up to `last_exact_level`, and then in steps of a fifth.
using Level = std::uint8_t;
inline constexpr Level last_exact_level = 9;

/// The logarithm of the ratio of two counts, drawn towards 0 where they are small. Twice as many
/// gives about 4.
inline int log_ratio(Level a, Level b) {
  // The levels over the last exact one are such logarithms already.
  static constexpr std::array<int, last_exact_level + 1> small{-11, -2, 1, 3, 5, 6, 7, 8, 9, 9};
  const auto log = [&](Level level) { return level <= last_exact_level ? small[level] : +level; };
  return log(a) - log(b);
}

/// A few rough counts for each of many hashes, used in place. The hashes are not kept, so now and
/// then one that was never counted gets another's counts.
class CountTable {
 public:
  static constexpr std::size_t columns = 3;

  class Row {
   public:
    Row() = default;
    explicit Row(std::uint32_t cell) : cell_(cell) {}
    Level operator[](std::size_t column) const { return cell_ >> level_bits * column & 63U; }

   private:
    std::uint32_t cell_ = 0;
  };

  /// The bytes must outlive it. Throws if they are not such a table.
  explicit CountTable(std::string_view bytes);

  /// Where a row is to be found. Making one starts the read, so make several before finding any.
  struct Place {
    std::size_t first_cell;
    std::uint32_t check;
  };

  Place place_of(std::uint64_t hash) const {
    const Place place = place_among(starts_, mix(hash));
    __builtin_prefetch(cell(place.first_cell));
    __builtin_prefetch(cell(place.first_cell + reach - 1));
    return place;
  }

  Row find(Place place) const {
    std::array<std::uint32_t, reach> cells;
    std::memcpy(cells.data(), cell(place.first_cell), sizeof cells);
    std::uint32_t found = 0;
    // Left as a loop, it becomes vector code.
#pragma GCC unroll 1
    for (const std::uint32_t each : cells) found |= (each & check_bits) == place.check ? each : 0;
    return Row(found);
  }

 private:
  friend class CountTableBuilder;

  static constexpr std::size_t level_bits = 6;
  static constexpr std::uint32_t check_bits = UINT32_MAX << level_bits * columns;
  /// A row lies in one of this many cells from its place on.
  static constexpr std::size_t reach = 8;

  static Place place_among(std::size_t starts, std::uint64_t bits) {
    return {(bits >> 32U) * starts >> 32U, static_cast<std::uint32_t>(bits) & check_bits};
  }
  const char* cell(std::size_t at) const { return bytes_.begin() + at * sizeof(std::uint32_t); }

  std::string_view bytes_;
  std::size_t starts_;
};

/// Collects counts, and gives the bytes of CountTable.
class CountTableBuilder {
 public:
  void add(std::uint64_t hash, std::size_t column, std::size_t count = 1) {
    counts_[mix(hash)].at(column) += count;
  }

  /// A few of the rows with the least counts find no room.
  std::string bytes() const;

 private:
  tsl::robin_map<std::uint64_t, std::array<std::size_t, CountTable::columns>> counts_;
};

}  // namespace akshara::learn
