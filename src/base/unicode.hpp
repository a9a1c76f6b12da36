#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace akshara {

inline constexpr char32_t replacement_character = 0xFFFD;

constexpr bool is_ascii_letter(char32_t character) { return (character | 0x20U) - U'a' < 26; }

/// The character in these three bytes if it is from U+0800 to U+0FFF, where the Brahmi scripts
/// are, or else 0.
inline char32_t brahmi_character(const char* bytes) {
  const auto byte = [&](int at) { return char32_t{static_cast<unsigned char>(bytes[at])}; };
  const char32_t middle = byte(1) - 0xA0;
  const char32_t last = byte(2) - 0x80;
  return byte(0) == 0xE0 && middle < 0x20 && last < 0x40 ? 0x800 + middle * 0x40 + last : 0;
}

/// Decodes the character at `at` and moves past it. Malformed bytes give U+FFFD.
char32_t next_character(std::string_view utf8, std::size_t& at);

void append_utf32(std::u32string& out, std::string_view utf8);
void append_utf8(std::string& out, char32_t character);
void append_utf8(std::string& out, std::u32string_view text);
std::u32string to_utf32(std::string_view utf8);
std::string to_utf8(std::u32string_view text);

/// The offset of the first byte that is not well-formed UTF-8, or npos.
std::size_t find_invalid_utf8(std::string_view bytes);
std::size_t count_characters(std::string_view utf8);

std::string nfc(std::string_view utf8);
std::string nfd(std::string_view utf8);

bool decomposes(char32_t character);
/// Whether NFC makes one character of the two.
bool composes(char32_t first, char32_t second);
/// Whether it has a character of the nine blocks from Devanagari to Malayalam.
bool has_brahmi(std::string_view utf8);

bool is_space(char32_t character);
/// A space, a control, punctuation, or a sign such as | that only lays text out.
bool is_unspoken(char32_t character);
bool is_invisible(char32_t character);
/// Whether an XML 1.0 document can hold it.
bool is_xml_character(char32_t character);
constexpr bool is_joiner(char32_t character) { return character == 0x200C || character == 0x200D; }

/// Without spaces or invisible characters at either end. A joiner at the end stays.
std::string_view trim_blank(std::string_view utf8);

/// The columns that the text takes on a terminal.
std::size_t display_width(std::string_view utf8);

/// A character as messages name it: `"ा" (U+093E)`.
std::string describe_character(char32_t character);

/// The text with control characters spelt out, so that it cannot steer a terminal.
std::string printable(std::string_view utf8);

/// The text in quotes for a message, cut short when it is long.
std::string quote(std::string_view utf8);

}  // namespace akshara
