#pragma once

#include <absl/container/inlined_vector.h>
#include <tsl/robin_map.h>

#include <deque>
#include <string>
#include <string_view>
#include <vector>

#include "engine/entry.hpp"

namespace akshara {

/// An entry that bears on a word: the word's own, or that of its dictionary form.
struct EntryMatch {
  const Entry* entry = nullptr;
  /// The letters that the word shares with the entry's word.
  std::size_t stem_length = 0;
  /// What the entry's word has after them.
  std::u32string_view entry_ending;
  bool inflected = false;
};

using EntryMatches = absl::InlinedVector<EntryMatch, 4>;

/// The entries in force, as a plain lookup. They must have been checked.
class Exceptions {
 public:
  Exceptions() = default;
  Exceptions(const Exceptions&) = delete;
  Exceptions(Exceptions&&) noexcept = default;
  Exceptions& operator=(const Exceptions&) = delete;
  Exceptions& operator=(Exceptions&&) = default;
  ~Exceptions() = default;

  /// Takes the place of the entries that it supersedes. Of two that compete for a word, the later
  /// one wins.
  void add(Entry entry);

  /// The entries for exactly these repaired letters, the latest first.
  EntryMatches find(std::u32string_view letters) const;

  /// Those, and then the entries of the dictionary form that the word inflects.
  EntryMatches find_with_stems(std::u32string_view letters) const;

 private:
  struct Node {
    Entry entry;
    std::u32string letters;
    Node* earlier = nullptr;
  };

  const Node* latest(std::u32string_view letters) const;

  /// A bit for the hash of each word. Most lookups miss, and this stays in the cache as the map
  /// cannot.
  static constexpr std::size_t filter_bits = std::size_t{1} << 20U;
  std::vector<bool> filter_ = std::vector<bool>(filter_bits);
  std::deque<Node> nodes_;
  tsl::robin_map<std::u32string_view, Node*, std::hash<std::u32string_view>, std::equal_to<>,
                 std::allocator<std::pair<std::u32string_view, Node*>>, true>
      by_letters_;
};

}  // namespace akshara
