#pragma once

#include <bitset>
#include <deque>
#include <span>

#include "engine/entries/entry_batch.hpp"
#include "base/hash_index.hpp"

namespace akshara {

/// Entries by their repaired letters.
class EntryIndex {
 public:
  /// Each takes the place of the entries that it supersedes.
  void add(const EntryView& entry) {
    const EntryBatch::Item item = singles_.add(entry);
    note_start(item.entry->key());
    link(item);
  }
  void add(std::span<EntryBatch> batches);

  /// Visits the latest first. Several threads may call it at once.
  template <class Visit>
  void for_each(const EntryKey& key, Visit visit) const {
    PackedEntry* const* const first =
        words_.find(key.hash(), [&](const PackedEntry* one) { return key.spells(one->key()); });
    if (first) for_each_in_force(**first, visit);
  }

  /// False only if no entry starts with these Devanagari letters. Most words need no more search.
  bool may_start(std::u32string_view letters) const {
    return letters.size() < 3 || starts_[start_number(letters[0], letters[1], letters[2])];
  }

  /// Starts to bring into the cache what a search for each of these words will read. Searching
  /// one by one would wait for memory three times a word.
  void expect(std::span<const std::string_view> words) const;

  /// Some may have been superseded.
  const std::vector<const PackedEntry*>& aliases() const { return aliases_; }

 private:
  template <class Visit>
  static void for_each_in_force(PackedEntry& first, Visit visit) {
    for (PackedEntry* entry = first.earlier_;; entry = entry->earlier_) {
      if (!entry->is_void_) visit(*entry);
      if (entry == &first) return;
    }
  }

  /// Takes letters, or the last bytes of their UTF-8.
  static constexpr std::size_t start_number(std::size_t first, std::size_t second,
                                            std::size_t third) {
    return (first & 63U) << 9U ^ (second & 63U) << 4U ^ (third & 63U);
  }

  void note_start(std::string_view key);
  void link(const EntryBatch::Item& item);

  EntryBatch singles_;
  std::deque<EntryBatch> batches_;
  /// The first entry of each word.
  HashIndex<PackedEntry*> words_;
  std::vector<const PackedEntry*> aliases_;
  std::bitset<std::size_t{1} << 15U> starts_;
};

}  // namespace akshara
