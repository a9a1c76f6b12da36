#include "latin/sound_spelling.hpp"

#include "base/data_table.hpp"
#include "base/unicode.hpp"
#include "script/letter_kind.hpp"

namespace akshara::latin {
namespace {

/// The full vowels and their signs, at the same offsets. The inherent vowel is first, with no sign.
struct Vowels {
  std::u32string full;
  std::u32string signs;
};

const Vowels& vowels() {
  static const Vowels table = [] {
    Vowels all;
    for (const DataRow& row : data_table("lexicon/devanagari/vowels.tsv")) {
      all.full += to_utf32(row[0]).front();
      all.signs += row[1].empty() ? U' ' : to_utf32(row[1]).front();
    }
    return all;
  }();
  return table;
}

}  // namespace

std::u32string to_sounds(std::u32string_view letters) {
  std::u32string sounds;
  bool owes_vowel = false;
  for (const char32_t character : letters) {
    const LetterKind kind = letter_kind(character);
    if (kind == LetterKind::nukta) continue;
    if (owes_vowel && kind != LetterKind::vowel_sign && kind != LetterKind::virama)
      sounds += vowels().full.front();
    owes_vowel = kind == LetterKind::consonant;
    const std::size_t sign = vowels().signs.find(character);
    if (kind != LetterKind::virama)
      sounds += sign == std::u32string::npos ? character : vowels().full[sign];
  }
  return sounds;
}

std::u32string from_sounds(std::u32string_view sounds) {
  std::u32string letters;
  bool follows_consonant = false;
  for (const char32_t sound : sounds) {
    const std::size_t vowel = vowels().full.find(sound);
    const bool is_consonant = letter_kind(sound) == LetterKind::consonant;
    if (follows_consonant && is_consonant) letters += letter::virama;
    if (!follows_consonant || vowel == std::u32string::npos) {
      letters += sound;
    } else if (vowel > 0) {
      letters += vowels().signs[vowel];
    }
    follows_consonant = is_consonant;
  }
  return letters;
}

}  // namespace akshara::latin
