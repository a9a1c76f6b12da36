#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace akshara {

/// Text under repair, with the column at which each character was typed.
struct TypedText {
  std::u32string letters;
  std::vector<std::uint32_t> columns;

  void clear() {
    letters.clear();
    columns.clear();
  }
  void push_back(char32_t character, std::uint32_t column) {
    letters.push_back(character);
    columns.push_back(column);
  }
};

/// Decomposes, removes invisible characters and tidies spaces. Returns whether one was removed.
bool tidy(TypedText& text);

/// In a respelling a virama may only drop a schwa, so a half र inside a conjunct is no misplaced
/// reph.
enum class TextKind : std::uint8_t { spelling, respelling };

/// Mends Devanagari that looks right on screen but is typed wrongly, removes invisible characters
/// and tidies spaces. Nuktas come out as separate characters. Repairing twice changes nothing.
/// The reason for each repair is added to `reasons`.
void repair(TypedText& text, std::vector<std::string_view>* reasons = nullptr,
            TextKind kind = TextKind::spelling);

/// The quick way for most words. Returns true, having filled in `letters`, only for one whole
/// Devanagari word in NFC that needs no repair.
bool read_plain_word(std::string_view utf8, std::u32string& letters);

std::u32string repaired_letters(std::string_view utf8);

/// Repaired letters as UTF-8 in NFC.
std::string repaired_spelling(std::u32string_view letters);

/// The repaired NFC form of a text: the form in which words are compared.
std::string repair(std::string_view utf8);

}  // namespace akshara
