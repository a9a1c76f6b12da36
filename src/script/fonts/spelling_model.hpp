#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <string_view>

#include "script/letter_kind.hpp"

namespace akshara {

/// How unlike a language a text is, as the negative log of its chance under a model of runs of
/// letters. It settles which reading of font text was meant.
class SpellingModel {
 public:
  /// Hindi.
  SpellingModel();
  /// That of lexicon/fonts/LANGUAGE.weights, for letters in the block that starts at `first`, which
  /// is 0 for English in lower case.
  SpellingModel(std::string_view language, char32_t first);

  /// Nuktas must stand apart.
  double cost(std::u32string_view text) const;

 private:
  std::string_view table_;
  char32_t first_;
  std::size_t longest_run_;
};

/// The bytes of lexicon/models/letters.weights, from words and how much each counts. They hold a
/// cost under the hash of each common run.
std::string train_spelling_model(const std::map<std::u32string, double>& words);

/// The same for a smaller model of lexicon/fonts. A letter counts by its place in its block, so
/// words of a sister script can be mixed in.
std::string train_small_spelling_model(const std::map<std::u32string, double>& words);

}  // namespace akshara
