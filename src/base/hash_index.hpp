#pragma once

#include <bit>
#include <cstdint>
#include <deque>
#include <utility>
#include <vector>

namespace akshara {

/// Finds small values, such as places in a list, by the hashes of what they stand for. Most
/// searches here fail, and one that does reads eight bytes and takes a branch that the processor
/// can foresee.
template <class Value>
class HashIndex {
 public:
  HashIndex() { rebuild(9); }

  /// Tries each value that may have the hash, until `is_wanted` says yes. Null if it never does.
  template <class Test>
  const Value* find(std::uint32_t hash, Test is_wanted) const {
    for (std::size_t group = home(hash);; group = next(group)) {
      const std::uint64_t tags = groups_[group];
      const std::uint64_t differences = tags ^ tag(hash) * each_byte;
      // Marks each byte that is 0, and now and then a byte after one.
      std::uint64_t matches = (differences - each_byte) & ~differences & 0x80 * each_byte;
      for (; matches != 0; matches &= matches - 1) {
        const Value& value = values_[8 * group + std::countr_zero(matches) / 8];
        if (is_wanted(value)) return &value;
      }
      if (!is_full(tags)) return nullptr;
    }
  }

  /// What a search for the hash reads first, and what it reads if it succeeds: for prefetching.
  const void* tags_of(std::uint32_t hash) const { return &groups_[home(hash)]; }
  const void* values_of(std::uint32_t hash) const {
    return static_cast<const void*>(&values_[8 * home(hash)]);
  }

  std::size_t size() const { return added_.size(); }

  void reserve(std::size_t count) {
    unsigned bits = bits_;
    while (count > most_in_mean_group << bits) ++bits;
    if (bits > bits_) rebuild(bits);
  }

  void add(std::uint32_t hash, Value value) {
    if (size() == most_in_mean_group << bits_) rebuild(bits_ + 2);
    added_.emplace_back(hash, value);
    place(hash, value);
  }

 private:
  static constexpr std::size_t most_in_mean_group = 5;
  static constexpr std::uint64_t each_byte = 0x0101010101010101U;

  std::size_t home(std::uint32_t hash) const { return hash >> (32 - bits_); }
  std::size_t next(std::size_t group) const { return (group + 1) & (groups_.size() - 1); }
  static std::uint64_t tag(std::uint32_t hash) { return (hash & 0x7FU) | 0x80U; }
  static bool is_full(std::uint64_t tags) { return tags >> 63U != 0; }

  void rebuild(unsigned bits) {
    bits_ = bits;
    groups_.assign(std::size_t{1} << bits_, 0);
    values_.assign(8 * groups_.size(), {});
    for (const auto& [hash, value] : added_) place(hash, value);
  }

  void place(std::uint32_t hash, Value value) {
    std::size_t group = home(hash);
    while (is_full(groups_[group])) group = next(group);
    const auto used = static_cast<std::size_t>(std::bit_width(groups_[group]));
    groups_[group] |= tag(hash) << used;
    values_[8 * group + used / 8] = value;
  }

  unsigned bits_ = 0;
  /// Eight tags each, filled from the low byte up. A free one is 0.
  std::vector<std::uint64_t> groups_;
  std::vector<Value> values_;
  std::deque<std::pair<std::uint32_t, Value>> added_;
};

}  // namespace akshara
