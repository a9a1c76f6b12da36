#pragma once

#include <absl/container/inlined_vector.h>

#include <memory>
#include <span>
#include <string_view>
#include <vector>

#include "engine/entries/packed_entry.hpp"

namespace akshara {

/// An entry that bears on a word: the word's own, or that of its dictionary form.
struct EntryMatch {
  const PackedEntry* entry = nullptr;
  /// The letters that the word shares with the entry's word.
  std::size_t stem_length = 0;
  /// What the entry's word has after them.
  std::u32string_view entry_ending;
  bool inflected = false;
};

using EntryMatches = absl::InlinedVector<EntryMatch, 4>;

class EntryBatch;
class EntryIndex;

/// The entries in force, as a plain lookup. They must have been checked. Several threads may
/// look up at once.
class Exceptions {
 public:
  Exceptions();
  Exceptions(const Exceptions&) = delete;
  Exceptions(Exceptions&&) noexcept;
  Exceptions& operator=(const Exceptions&) = delete;
  Exceptions& operator=(Exceptions&&) noexcept;
  ~Exceptions();

  /// Takes the place of the entries that it supersedes. Of two that compete for a word, the later
  /// one wins.
  void add(const EntryView& entry);
  void add(const Entry& entry) { add(entry.view()); }
  /// Takes the batches over.
  void add(std::span<EntryBatch> batches);

  /// The entries for exactly these repaired letters, the latest first.
  EntryMatches find(std::u32string_view letters) const;

  /// Makes find() quicker for these words, if there are many entries.
  void expect(std::span<const std::string_view> words) const;

  /// Repaired spellings, among which are all that have an alias.
  std::vector<std::string> abbreviations() const;

  /// What find() gives, and then the entries of the dictionary form that the word inflects.
  EntryMatches find_with_stems(std::u32string_view letters) const;
  /// Adds the latter to what find() gave.
  void add_stems(std::u32string_view letters, EntryMatches& matches) const;

 private:
  std::unique_ptr<EntryIndex> index_;
};

}  // namespace akshara
