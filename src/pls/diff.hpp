#pragma once

#include <string>
#include <vector>

#include "pls/lexicon.hpp"

namespace akshara::pls {

/// A word under one role. `before` is empty if it was added, `after` if it was removed.
struct Change {
  std::string grapheme;
  std::string role;
  /// The pronunciations, with the one that a synthesiser says first.
  std::string before;
  std::string after;
};

/// Sorted by word. Layout, prefixes and the order of lexemes matter only where they change
/// what is said.
std::vector<Change> diff(const Lexicon& before, const Lexicon& after);

}  // namespace akshara::pls
