#pragma once

#include <cstdint>
#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/data_table.hpp"

namespace akshara {

/// Where a glyph is drawn, beside or as the pivotal letter of its akshara.
enum class GlyphPlace : std::uint8_t { full, half, left, right, top, bottom, hook, none };

struct Glyph {
  /// More than one where typists use the glyph for either.
  std::vector<std::u32string> readings;
  GlyphPlace place = GlyphPlace::none;
};

/// A legacy font's base map, and the assimilation rules of Raj et al. that turn its glyphs into
/// Devanagari. Its text is Windows-1252 characters.
class Font {
 public:
  Font(std::string name, std::string title, const std::vector<DataRow>& base_map);

  /// A built-in font by any of its names, or a user's base map by its path.
  static Font named(const std::string& name);
  static std::span<const Font> built_in();

  const std::string& name() const { return name_; }
  const std::string& title() const { return title_; }
  const std::map<char32_t, Glyph>& glyphs() const { return glyphs_; }

  /// NFC. Characters that are not in the map pass through.
  std::string convert(std::string_view text) const;

 private:
  std::u32string convert_word(std::u32string_view word) const;

  std::string name_;
  std::string title_;
  std::map<char32_t, Glyph> glyphs_;
};

/// Font text as characters. Text that went through Latin-1 has controls where Windows-1252 has
/// glyphs.
std::u32string glyph_codes(std::string_view utf8);

}  // namespace akshara
