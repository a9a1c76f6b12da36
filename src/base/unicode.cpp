#include "base/unicode.hpp"

#include <fmt/core.h>
#include <libxml/chvalid.h>
#include <unicode/bytestream.h>
#include <unicode/normalizer2.h>
#include <unicode/uchar.h>
#include <unicode/utf8.h>

#include <algorithm>
#include <array>

#include "base/error.hpp"
#include "base/strings.hpp"

namespace akshara {
namespace {

inline char32_t brahmi_at(std::string_view utf8, std::size_t at) {
  return at + 3 <= utf8.size() ? brahmi_character(&utf8[at]) : 0;
}

/// Negative for malformed bytes.
inline UChar32 decode(std::string_view utf8, std::size_t& at) {
  if (const char32_t common = brahmi_at(utf8, at)) {
    at += 3;
    return static_cast<UChar32>(common);
  }
  const char* bytes = utf8.data();
  UChar32 character = 0;
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wconversion"  // Inside ICU's macro.
  U8_NEXT(bytes, at, utf8.size(), character);  // NOLINT(bugprone-inc-dec-in-conditions)
#pragma GCC diagnostic pop
  return character;
}

std::string normalize(const icu::Normalizer2* (*form)(UErrorCode&), std::string_view utf8) {
  UErrorCode status = U_ZERO_ERROR;
  const icu::Normalizer2* normalizer = form(status);
  std::string out;
  icu::StringByteSink<std::string> sink(&out);
  if (normalizer) normalizer->normalizeUTF8(0, icu::StringPiece(utf8), sink, nullptr, status);
  if (status > U_ZERO_ERROR) throw Error(std::string("ICU failed: ") + u_errorName(status));
  return out;
}

bool is_control(char32_t character) {
  return character < 0x20 || (character >= 0x7F && character < 0xA0);
}

}  // namespace

char32_t next_character(std::string_view utf8, std::size_t& at) {
  const UChar32 character = decode(utf8, at);
  return character < 0 ? replacement_character : static_cast<char32_t>(character);
}

void append_utf32(std::u32string& out, std::string_view utf8) {
  for (std::size_t at = 0; at < utf8.size();) {
    const UChar32 character = decode(utf8, at);
    out.push_back(character < 0 ? replacement_character : static_cast<char32_t>(character));
  }
}

void append_utf8(std::string& out, char32_t character) {
  std::array<char, 4> bytes{};
  std::size_t length = 0;
  U8_APPEND_UNSAFE(bytes, length, character);
  out.append(bytes.data(), length);
}

void append_utf8(std::string& out, std::u32string_view text) {
  std::size_t length = out.size();
  out.resize(length + 4 * text.size());
  char* bytes = out.data();
  for (const char32_t character : text) U8_APPEND_UNSAFE(bytes, length, character);
  out.resize(length);
}

std::u32string to_utf32(std::string_view utf8) {
  std::u32string out;
  append_utf32(out, utf8);
  return out;
}

std::string to_utf8(std::u32string_view text) {
  std::string out;
  append_utf8(out, text);
  return out;
}

std::size_t find_invalid_utf8(std::string_view bytes) {
  for (std::size_t at = 0; at < bytes.size();) {
    const std::size_t start = at;
    if (decode(bytes, at) < 0) return start;
  }
  return std::string_view::npos;
}

std::size_t count_characters(std::string_view utf8) {
  return std::ranges::count_if(utf8, [](char byte) { return !U8_IS_TRAIL(byte); });
}

std::string nfc(std::string_view utf8) { return normalize(icu::Normalizer2::getNFCInstance, utf8); }
std::string nfd(std::string_view utf8) { return normalize(icu::Normalizer2::getNFDInstance, utf8); }

bool decomposes(char32_t character) {
  return u_getIntPropertyValue(static_cast<UChar32>(character), UCHAR_NFD_QUICK_CHECK) == 0;
}

bool composes(char32_t first, char32_t second) {
  UErrorCode status = U_ZERO_ERROR;
  const icu::Normalizer2* const form = icu::Normalizer2::getNFCInstance(status);
  return form && form->composePair(static_cast<UChar32>(first), static_cast<UChar32>(second)) >= 0;
}

bool has_brahmi(std::string_view utf8) {
  for (std::size_t at = 0; at < utf8.size();) {
    const char32_t character = next_character(utf8, at);
    if (character >= 0x0900 && character < 0x0D80) return true;
  }
  return false;
}

bool is_space(char32_t character) { return u_isUWhiteSpace(static_cast<UChar32>(character)) != 0; }

bool is_unspoken(char32_t character) {
  return (U_GET_GC_MASK(character) &
          (U_GC_Z_MASK | U_GC_P_MASK | U_GC_CC_MASK | U_GC_CF_MASK | U_GC_SK_MASK)) != 0 ||
         contains(std::u32string_view(U"|~®™→>"), character) || is_invisible(character);
}

bool is_xml_character(char32_t character) { return xmlIsChar(character) != 0; }

bool is_invisible(char32_t character) {
  return u_hasBinaryProperty(static_cast<UChar32>(character), UCHAR_DEFAULT_IGNORABLE_CODE_POINT) !=
         0;
}

std::string_view trim_blank(std::string_view utf8) {
  if (brahmi_at(utf8, 0) != 0 && brahmi_at(utf8, utf8.size() - 3) != 0) return utf8;
  std::size_t begin = utf8.size();
  std::size_t end = 0;
  for (std::size_t at = 0; at < utf8.size();) {
    const std::size_t start = at;
    const char32_t character = next_character(utf8, at);
    const bool is_brahmi = character >= 0x0900 && character < 0x0E00;
    const bool continues_word = is_joiner(character) && start == end && end > 0;
    if (!is_brahmi && !continues_word && (is_space(character) || is_invisible(character))) continue;
    begin = std::min(begin, start);
    end = at;
  }
  return utf8.substr(begin, std::max(begin, end) - begin);
}

std::size_t display_width(std::string_view utf8) {
  return std::ranges::count_if(to_utf32(utf8), [](char32_t character) {
    return u_charType(static_cast<UChar32>(character)) != U_NON_SPACING_MARK &&
           !is_invisible(character);
  });
}

std::string describe_character(char32_t character) {
  std::string code = fmt::format("U+{:04X}", static_cast<std::uint32_t>(character));
  if (is_control(character) || is_invisible(character)) return code;
  return fmt::format("\"{}\" ({})", to_utf8({&character, 1}), code);
}

std::string printable(std::string_view utf8) {
  std::string out;
  for (const char32_t character : to_utf32(utf8)) {
    if (is_control(character)) {
      out += '<' + describe_character(character) + '>';
    } else {
      append_utf8(out, character);
    }
  }
  return out;
}

std::string quote(std::string_view utf8) {
  constexpr std::size_t most_characters = 60;
  std::size_t end = 0;
  for (std::size_t count = 0; count < most_characters && end < utf8.size(); ++count)
    decode(utf8, end);
  return fmt::format("\"{}{}\"", utf8.substr(0, end), end < utf8.size() ? "…" : "");
}

}  // namespace akshara
