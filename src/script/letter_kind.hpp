#pragma once

#include <array>
#include <cstdint>

namespace akshara {

/// The part that a character plays in an akshara.
enum class LetterKind : std::uint8_t {
  other,
  consonant,
  vowel,
  om,
  avagraha,
  // The marks, in the order in which they follow their letter.
  nukta,
  vowel_sign,
  virama,
  nasal_sign,
  visarga,
};

constexpr bool is_mark(LetterKind kind) { return kind >= LetterKind::nukta; }

namespace letter {
inline constexpr char32_t first = 0x0900;
inline constexpr char32_t block_size = 0x80;
inline constexpr char32_t chandrabindu = 0x0901;
inline constexpr char32_t bindu = 0x0902;
inline constexpr char32_t visarga = 0x0903;
inline constexpr char32_t ra = 0x0930;
inline constexpr char32_t nukta = 0x093C;
inline constexpr char32_t avagraha = 0x093D;
inline constexpr char32_t sign_aa = 0x093E;
inline constexpr char32_t sign_i = 0x093F;
inline constexpr char32_t virama = 0x094D;
inline constexpr char32_t om = 0x0950;
inline constexpr char32_t abbreviation = 0x0970;
}  // namespace letter

constexpr bool is_devanagari(char32_t character) {
  return character - letter::first < letter::block_size;
}

/// The kind of a letter of any Brahmi script, from Unicode's Indic syllabic categories.
LetterKind brahmi_kind(char32_t character);

const std::array<LetterKind, letter::block_size>& devanagari_kinds();

inline LetterKind letter_kind(char32_t character) {
  static const auto& kinds = devanagari_kinds();
  return is_devanagari(character) ? kinds[character - letter::first] : LetterKind::other;
}

}  // namespace akshara
