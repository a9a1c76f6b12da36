#pragma once

#include <absl/container/inlined_vector.h>

#include <bitset>
#include <forward_list>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "base/letters_hash.hpp"
#include "engine/entries/entry.hpp"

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

/// The entries in force, as a plain lookup. They must have been checked. Several threads may
/// look up at once.
class Exceptions {
 public:
  static constexpr std::size_t bloom_bits = std::size_t{1} << 17U;

  /// Takes the place of the entries that it supersedes. Of two that compete for a word, the later
  /// one wins.
  void add(Entry entry);

  /// The entries for exactly these repaired letters, the latest first.
  EntryMatches find(std::u32string_view letters) const;

  /// False only if no word starts with these letters.
  bool may_begin(std::u32string_view letters) const;

  /// Repaired spellings, among which are all that have an alias.
  const std::vector<std::string>& abbreviations() const { return abbreviations_; }

  /// What find() gives, and then the entries of the dictionary form that the word inflects.
  EntryMatches find_with_stems(std::u32string_view letters) const;
  /// Adds the latter to what find() gave.
  void add_stems(std::u32string_view letters, EntryMatches& matches) const;

 private:
  /// A word's entries, the latest first.
  using WordEntries = std::forward_list<Entry>;

  const WordEntries& entries_of(std::u32string_view letters) const;

  /// By the word's repaired letters.
  std::unordered_map<std::u32string, WordEntries, LettersHash, std::equal_to<>> words_;
  /// A Bloom filter over every beginning of a word, which spares most words the search.
  std::bitset<bloom_bits> beginnings_;
  std::vector<std::string> abbreviations_;
};

}  // namespace akshara
