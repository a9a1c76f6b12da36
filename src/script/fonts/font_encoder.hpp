#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "script/fonts/font.hpp"

namespace akshara {

/// Unicode to a font's glyph codes: a rough inverse of the assimilation rules, enough for counting
/// glyphs.
class FontEncoder {
 public:
  explicit FontEncoder(const Font& font);

  /// Each `variation` picks other keys where a letter has several.
  std::u32string encode(std::u32string_view word, std::size_t variation) const;

 private:
  /// Lets `whole` be typed as the letters `first` and then these keys.
  void compose(const std::u32string& whole, const std::u32string& first, std::u32string_view keys);
  std::u32string first_key(const std::u32string& letters) const;
  std::u32string keys_for(std::u32string_view letters, std::size_t variation) const;

  std::map<std::u32string, std::vector<std::u32string>, std::less<>> keys_;
  char32_t reph_ = U' ';
};

}  // namespace akshara
