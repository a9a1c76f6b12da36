#include "script/fonts/mixed_lines.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "script/fonts/latin_words.hpp"

namespace akshara {
namespace {

bool has_latin_letter(std::string_view word) {
  return std::ranges::any_of(word, [](char byte) { return is_ascii_letter(byte); });
}

/// The log of the odds for the font against English. One word gives at most 20.
double lead_over_english(const Font& font, std::string_view text) {
  constexpr double most_of_word = 20;
  const std::u32string codes = glyph_codes(text.substr(0, 4000));
  double lead = 0;
  for (const std::u32string_view word : glyph_words(codes)) {
    // A code such as 4kd9 is neither.
    if (std::ranges::any_of(word, is_ascii_letter) &&
        word.find_first_of(U"0123456789") == std::u32string_view::npos)
      lead += std::clamp(english_cost(word) - font.read(word).cost, -most_of_word, most_of_word);
  }
  return lead;
}

}  // namespace

std::vector<std::string_view> latin_stretches(std::string_view line) {
  std::vector<std::string_view> stretches;
  const auto add = [&](std::string_view between) {
    if (!has_latin_letter(between)) return;
    std::vector<std::string_view> words = split_words(between);
    std::erase_if(words, [](std::string_view word) { return !has_latin_letter(word); });
    stretches.emplace_back(words.front().begin(), words.back().end());
  };
  std::size_t begin = 0;
  for (std::size_t at = 0; at < line.size();) {
    const std::size_t start = at;
    const char32_t character = next_character(line, at);
    if (character < 0x900 || character > 0xD7F) continue;
    add(line.substr(begin, start - begin));
    begin = at;
  }
  add(line.substr(begin));
  return stretches;
}

bool is_clearly_in(const Font& font, std::string_view text) {
  constexpr double clear_lead = 5;
  return lead_over_english(font, text) >= clear_lead;
}

const Font* stray_font(std::string_view text) {
  constexpr double sure_lead = 24;
  if (!contains(text, ' ')) return nullptr;
  const Font& commonest = Font::built_in().front();
  return lead_over_english(commonest, text) >= sure_lead ? &commonest : nullptr;
}

}  // namespace akshara
