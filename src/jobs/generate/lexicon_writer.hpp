#pragma once

#include "formats/destination.hpp"
#include "jobs/headwords/headword_list.hpp"

namespace akshara {

struct WriteTotals {
  /// Lexemes, or the lines of another format.
  std::size_t entries = 0;
  /// Headwords that the format could not hold; each was reported.
  std::size_t skipped = 0;
  /// All that were looked at, and those of them that --needed left out.
  std::size_t words = 0;
  std::size_t unneeded = 0;
  /// Entries for which the format had no room.
  std::size_t past_limit = 0;
  /// Readings of homographs that a service has no way to choose.
  std::size_t unreachable_readings = 0;
  /// The entries that had a say in some word.
  std::size_t store_entries_applied = 0;
  std::size_t built_in_entries_applied = 0;
};

/// Pronounces a list and writes it, in order: the same bytes for any number of threads.
WriteTotals write_lexicon(const HeadwordList& list, const Style& style, std::size_t jobs,
                          const Documents::Writer& writer, const Reporter& report);

}  // namespace akshara
