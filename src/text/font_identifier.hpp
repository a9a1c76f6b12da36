#pragma once

#include <tsl/robin_map.h>

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "text/font.hpp"

namespace akshara {

/// Tells fonts, and English, apart by TF-IDF over glyph trigrams. Each font's document is a sample
/// of Hindi typed out through its base map, so a new font needs nothing else.
class FontIdentifier {
 public:
  explicit FontIdentifier(std::span<const Font> fonts);

  static const FontIdentifier& built_in();

  /// A score for each font and then for English; the highest wins.
  std::vector<double> scores(std::string_view text) const;

  /// Null for English, or for text with no glyphs. `context`, the scores of the whole file,
  /// settles what a short line leaves open.
  const Font* identify(std::string_view text, std::span<const double> context = {}) const;

 private:
  std::span<const Font> fonts_;
  /// For each term, its weight in each document.
  tsl::robin_pg_map<std::uint64_t, std::vector<double>> weights_;
};

}  // namespace akshara
