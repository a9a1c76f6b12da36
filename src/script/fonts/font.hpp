#pragma once

#include <cstdint>
#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/data_table.hpp"
#include "script/fonts/script_rules.hpp"
#include "script/fonts/spelling_model.hpp"

namespace akshara {

/// Where a glyph is drawn, beside or as the pivotal letter of its akshara.
enum class GlyphPlace : std::uint8_t { full, half, left, right, top, bottom, hook, none };

struct Glyph {
  /// More than one where typists use the glyph for either.
  std::vector<std::u32string> readings;
  GlyphPlace place = GlyphPlace::none;
};

/// What a font makes of one word.
struct FontWord {
  std::u32string text;
  /// The negative log of the chance that the word was typed in this font.
  double cost = 0;
  /// Glyphs that stay in the text because the map has no reading for them.
  std::u32string unmapped;
};

/// A legacy font's base map, and the assimilation rules of Raj et al. that turn its glyphs into
/// Unicode. Its text is Windows-1252 characters.
class Font {
 public:
  Font(std::string name, std::string title, std::string_view language,
       const std::vector<DataRow>& base_map);

  /// A built-in font by any of its names, once for each encoding that its text may be shown in, or
  /// a user's base map by its path.
  static std::vector<Font> named(const std::string& name);
  static std::span<const Font> built_in();
  /// That of a built-in font by any of its names; empty for any other name.
  static std::string_view language_of(const std::string& name);

  const std::string& name() const { return name_; }
  const std::string& title() const { return title_; }
  /// The code of the language that it is used for; empty for a user's map.
  std::string_view language() const { return language_; }

  /// `word` is glyph codes with no space. A word that was typed in a Latin font stays as it is.
  FontWord read(std::u32string_view word) const;

  /// NFC. Characters that are not in the map pass through, and are added to `unmapped`.
  std::string convert(std::string_view text, std::u32string* unmapped = nullptr) const;

 private:
  struct Attempt {
    FontWord word;
    std::size_t faults = 0;
    std::size_t doubtful = 0;
  };

  /// From a row of lexicon/fonts/fonts.tsv.
  static std::vector<Font> fonts_of(const DataRow& row);
  /// Each bit of `choices` picks the reading of a doubtful glyph.
  Attempt assimilate(std::u32string_view word, std::size_t choices) const;
  Attempt likeliest(std::u32string_view word) const;
  bool is_punctuation(char32_t code) const;
  Font shown_as(const std::string& encoding) const;

  std::string name_;
  std::string title_;
  std::string_view language_;
  /// By one glyph, or by a few that make one shape.
  std::map<std::u32string, Glyph, std::less<>> glyphs_;
  std::size_t longest_shape_ = 1;
  ScriptRules rules_;
  SpellingModel spelling_;
};

/// Font text as characters. Text that went through Latin-1 has controls where Windows-1252 has
/// glyphs.
std::u32string glyph_codes(std::string_view utf8);

/// The stretches between spaces and controls.
std::vector<std::u32string_view> glyph_words(std::u32string_view codes);

}  // namespace akshara
