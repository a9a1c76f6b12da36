#pragma once

#include <atomic>
#include <deque>
#include <memory_resource>
#include <mutex>
#include <span>

#include "engine/entry.hpp"
#include "text/hash_index.hpp"

namespace akshara {

/// Entries by their repaired letters. A run uses few of a large store's entries, so each stays
/// packed until it is first found.
class EntryIndex {
 public:
  /// Letters in two pieces, so that a stem can be tried with several endings and no copying.
  class Key {
   public:
    explicit Key(std::u32string_view stem) : stem_(stem), sum_(add(0, stem)) {}

    Key with_ending(std::u32string_view ending) const {
      Key longer = *this;
      longer.ending_ = ending;
      longer.sum_ = add(sum_, ending);
      return longer;
    }

    std::uint32_t hash() const { return static_cast<std::uint32_t>(sum_ >> 32U); }
    bool spells(std::u32string_view letters) const {
      return letters.starts_with(stem_) && letters.substr(stem_.size()) == ending_;
    }

   private:
    static std::uint64_t add(std::uint64_t sum, std::u32string_view letters) {
      for (const char32_t letter : letters) sum = (sum + letter) * 0x9FB21C651E98DF25U;
      return sum;
    }

    std::u32string_view stem_;
    std::u32string_view ending_;
    std::uint64_t sum_;
  };

  /// Takes the place of the entries that it supersedes.
  void add(EntryView entry);

  /// Visits the latest first. Several threads may call it at once.
  template <class Visit>
  void for_each(const Key& key, Visit visit) const {
    const Node* const first = find(key);
    for (const Node* node = first ? first->latest : nullptr; node; node = node->earlier)
      visit(unpacked(*node));
  }

  /// Starts to bring into the cache what a search for each of these words will read. Searching
  /// one by one would wait for memory three times a word.
  void expect(std::span<const std::string_view> words) const;

  /// False for nearly all letters that have no alias, with no look at a large store's tables.
  bool may_have_alias(const Key& key) const {
    return aliases_.find(key.hash(), [&](std::uint32_t hash) { return hash == key.hash(); }) !=
           nullptr;
  }

 private:
  /// The letters follow it in the arena, and then the value, the tag and the note, after the word
  /// if the letters do not spell it.
  struct Node {
    Node* earlier = nullptr;
    /// In a word's first node, which stands for the word even once it is superseded.
    Node* latest = nullptr;
    mutable std::atomic<const Entry*> entry = nullptr;
    std::uint32_t letter_count = 0;
    std::array<std::uint32_t, 4> sizes{};
    EntryKind kind{};
    Variant variant{};
    bool prefer = false;
    bool built_in = false;

    std::u32string_view letters() const {
      return {reinterpret_cast<const char32_t*>(this + 1), letter_count};
    }
    EntryView view() const;
  };

  Node* find(const Key& key) const {
    Node* const* const found =
        words_.find(key.hash(), [&](const Node* first) { return key.spells(first->letters()); });
    return found ? *found : nullptr;
  }
  /// With `letters_`.
  Node& pack(const EntryView& entry);
  const Entry& unpacked(const Node& node) const;

  std::pmr::monotonic_buffer_resource arena_;
  HashIndex<Node*> words_;
  HashIndex<std::uint32_t> aliases_;
  std::size_t size_ = 0;
  /// Of the entry that is being added.
  std::u32string letters_;
  mutable std::mutex unpacking_;
  mutable std::deque<Entry> unpacked_;
};

}  // namespace akshara
