#include "script/letter_kind.hpp"

#include <unicode/uchar.h>

namespace akshara {

LetterKind brahmi_kind(char32_t character) {
  if (character == letter::om) return LetterKind::om;
  // The glottal stop letter is far more often typed for the question mark that it looks like.
  if (character == U'ॽ') return LetterKind::other;
  switch (u_getIntPropertyValue(static_cast<UChar32>(character), UCHAR_INDIC_SYLLABIC_CATEGORY)) {
    case U_INSC_CONSONANT: return LetterKind::consonant;
    case U_INSC_VOWEL_INDEPENDENT: return LetterKind::vowel;
    case U_INSC_AVAGRAHA: return LetterKind::avagraha;
    case U_INSC_NUKTA: return LetterKind::nukta;
    case U_INSC_VOWEL_DEPENDENT: return LetterKind::vowel_sign;
    case U_INSC_VIRAMA: return LetterKind::virama;
    case U_INSC_BINDU: return LetterKind::nasal_sign;
    case U_INSC_VISARGA: return LetterKind::visarga;
    default: return LetterKind::other;
  }
}

const std::array<LetterKind, letter::block_size>& devanagari_kinds() {
  static const auto kinds = [] {
    std::array<LetterKind, letter::block_size> all{};
    for (char32_t offset = 0; offset < letter::block_size; ++offset) {
      all[offset] = brahmi_kind(letter::first + offset);
    }
    return all;
  }();
  return kinds;
}

}  // namespace akshara
