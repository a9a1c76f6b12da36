#pragma once

#include <map>
#include <string>
#include <vector>

#include "engine/transcriber.hpp"
#include "similar/word_list.hpp"

namespace akshara {

/// The words of a list that are spellings of one another. It keeps references to its arguments.
class SpellingGroups {
 public:
  using Group = std::vector<std::size_t>;

  SpellingGroups(const WordList& list, const Transcriber& hindi);

  /// The places in the list of a word's other spellings, the standard one first.
  Group others(const std::string& spelling) const;

  /// Each group of two or more, the standard spelling first.
  std::vector<Group> all() const;

 private:
  const WordList& list_;
  const Transcriber& hindi_;
  std::map<std::string, Group> by_key_;
};

}  // namespace akshara
