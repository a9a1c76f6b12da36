#pragma once

#include <deque>
#include <memory>
#include <span>

#include "engine/entries/packed_entry.hpp"

namespace akshara {

/// Repaired letters in two pieces, so that a stem can be tried with several endings and no copying.
class EntryKey {
 public:
  explicit EntryKey(std::u32string_view stem) : stem_(stem), sum_(add(0, stem)) {}

  EntryKey with_ending(std::u32string_view ending) const {
    EntryKey longer = *this;
    longer.ending_ = ending;
    longer.sum_ = add(sum_, ending);
    return longer;
  }

  std::uint32_t hash() const { return static_cast<std::uint32_t>(sum_ >> 32U); }
  bool spells(std::string_view utf8) const;

 private:
  static std::uint64_t add(std::uint64_t sum, std::u32string_view letters) {
    for (const char32_t letter : letters) sum = (sum + letter) * 0x9FB21C651E98DF25U;
    return sum;
  }

  std::u32string_view stem_;
  std::u32string_view ending_;
  std::uint64_t sum_;
};

/// Entries made ready for Exceptions, which is most of the work of adding them. Threads can fill a
/// batch each.
class alignas(64) EntryBatch {
 public:
  struct Item {
    std::uint32_t hash;
    /// Known without a look at the entry, which has left the cache by the time it is indexed.
    bool is_alias;
    PackedEntry* entry;
  };

  const Item& add(const EntryView& entry);

  const std::deque<Item>& items() const { return items_; }

 private:
  void* allocate(std::size_t bytes);

  std::deque<Item> items_;
  /// Many small ones, since the untouched end of a large one would still cost a huge page.
  std::deque<std::unique_ptr<std::byte[]>> blocks_;  // NOLINT(modernize-avoid-c-arrays)
  std::span<std::byte> room_;
  /// Of the entry that is being added.
  std::u32string letters_;
};

}  // namespace akshara
