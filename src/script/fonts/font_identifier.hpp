#pragma once

#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "script/fonts/font.hpp"

namespace akshara {

/// Names the font of each line of one document. Each font reads the line, and the one that gives
/// the likeliest words of its language wins, if they are likelier than the line is as English.
class FontIdentifier {
 public:
  /// `sample` is the start of the document. With `may_be_english` false, a font is always named.
  FontIdentifier(std::span<const Font> fonts, std::string_view sample, bool may_be_english = true);

  /// Null for English, or for text with no glyphs.
  const Font* identify(std::string_view line);

 private:
  /// For each font and then for English.
  using Costs = std::vector<double>;

  Costs costs_of(std::span<const std::u32string_view> words);
  void survey(const std::vector<Costs>& lines);

  std::span<const Font> fonts_;
  bool may_be_english_;
  /// Null if the document is mostly English.
  const Font* own_ = nullptr;
  /// How much better each must read a line than the document's own font does.
  Costs handicaps_;
  std::unordered_map<std::u32string, Costs> known_words_;
};

}  // namespace akshara
