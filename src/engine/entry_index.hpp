#pragma once

#include <tsl/robin_set.h>

#include <atomic>
#include <deque>
#include <memory_resource>
#include <mutex>

#include "engine/entry.hpp"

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
  void add(const EntryView& entry);

  /// Visits the latest first. Several threads may call it at once.
  template <class Visit>
  void for_each(const Key& key, Visit visit) const {
    if (!filter_[key.hash() >> filter_shift_]) return;
    for (const Node* node = latest(key); node; node = node->earlier) visit(unpacked(*node));
  }

 private:
  /// The letters follow it in the arena, and then the word, the value, the tag and the note.
  struct Node {
    Node* earlier = nullptr;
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

  /// A word's first node, which stays in the set for its letters even once it is superseded.
  struct Word {
    const Node* first;
    mutable Node* latest;
  };

  struct Hash {
    std::size_t operator()(const Key& key) const { return key.hash(); }
    std::size_t operator()(const Word& word) const { return Key(word.first->letters()).hash(); }
  };
  struct SameLetters {
    using is_transparent = void;
    bool operator()(const Word& word, const Key& key) const {
      return key.spells(word.first->letters());
    }
    bool operator()(const Word& a, const Word& b) const {
      return a.first->letters() == b.first->letters();
    }
  };

  Node& pack(const EntryView& entry);
  void widen_filter();
  const Node* latest(const Key& key) const;
  const Entry& unpacked(const Node& node) const;

  /// A bit for the hash of each word. Most lookups miss, and this stays in the cache as the set
  /// cannot.
  std::vector<bool> filter_ = std::vector<bool>(1U << 15U);
  unsigned filter_shift_ = 32 - 15;
  std::pmr::monotonic_buffer_resource arena_;
  tsl::robin_set<Word, Hash, SameLetters, std::allocator<Word>, true> words_;
  /// Of the entry that is being added.
  std::u32string letters_;
  mutable std::mutex unpacking_;
  mutable std::deque<Entry> unpacked_;
};

}  // namespace akshara
