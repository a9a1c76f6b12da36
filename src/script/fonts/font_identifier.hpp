#pragma once

#include <tsl/robin_map.h>

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "script/fonts/font.hpp"

namespace akshara {

/// Tells fonts, and English, apart by TF-IDF over glyph trigrams. Each font's document is a sample
/// of Hindi typed out through its base map, so a new font needs nothing else. Between fonts that
/// share most of their keys, the one that gives the likelier Hindi wins.
class FontIdentifier {
 public:
  explicit FontIdentifier(std::span<const Font> fonts);

  static const FontIdentifier& built_in();

  /// What a whole file says of its fonts, which settles what a line leaves open.
  struct Context {
    /// For each font and then for English.
    std::vector<double> scores;
    /// For each font, the words that only it makes good Hindi of.
    std::vector<std::size_t> own_words;
  };

  Context survey(std::string_view text) const;

  /// Null for English, or for text with no glyphs.
  const Font* identify(std::string_view text, const Context& context = {}) const;

 private:
  struct Scores {
    /// For each font and then for English; the highest wins.
    std::vector<double> scores;
    /// What spelling_cost() makes of the text in each font.
    std::vector<double> costs;
  };

  Scores score(std::string_view text) const;

  std::span<const Font> fonts_;
  /// For each term, its weight in each document.
  tsl::robin_pg_map<std::uint64_t, std::vector<double>> weights_;
};

}  // namespace akshara
