#pragma once

#include <tsl/robin_map.h>

#include <string>
#include <vector>

#include "jobs/headwords/headword_list.hpp"

namespace akshara {

/// The variant spellings that a list's lexemes may have as graphemes. None goes to two words.
class FurtherSpellings {
 public:
  explicit FurtherSpellings(const HeadwordList& list);

  void add(const HeadwordList::Item& item, std::vector<std::string>& graphemes) const;

 private:
  const HeadwordList& list_;
  /// Of the headwords that share a key, the first takes the variants.
  tsl::robin_map<std::string, std::string_view> owners_;
};

}  // namespace akshara
