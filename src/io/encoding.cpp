#include "io/encoding.hpp"

#include <unicode/ucnv.h>
#include <unicode/unistr.h>

#include <array>

#include "base/error.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"

namespace akshara {

std::string detect_unicode_encoding(std::string_view first_bytes) {
  using namespace std::string_view_literals;
  if (first_bytes.starts_with("\xFF\xFE\0\0"sv)) return "UTF-32LE";
  if (first_bytes.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32BE";
  if (first_bytes.starts_with("\xFF\xFE")) return "UTF-16LE";
  if (first_bytes.starts_with("\xFE\xFF")) return "UTF-16BE";

  // The high byte of ASCII is 0, and that of the Brahmi scripts is 9 to 13.
  std::array<std::size_t, 4> zero{};
  std::array<std::size_t, 2> high{};
  for (std::size_t at = 0; at < first_bytes.size(); ++at) {
    const auto byte = static_cast<unsigned char>(first_bytes[at]);
    if (byte == 0) ++zero.at(at % 4);
    if (byte == 0 || (byte >= 9 && byte <= 13)) ++high.at(at % 2);
  }
  const std::size_t quads = first_bytes.size() / 4;
  const std::size_t pairs = first_bytes.size() / 2;
  if (quads > 0 && zero[3] >= quads && zero[2] * 10 >= quads * 9 && zero[0] < quads)
    return "UTF-32LE";
  if (quads > 0 && zero[0] >= quads && zero[1] * 10 >= quads * 9 && zero[3] < quads)
    return "UTF-32BE";
  // Without a zero byte there is no UTF-16 line end, so a last line feed is ASCII's.
  if (pairs < 2 || (first_bytes.back() == '\n' && first_bytes.find('\0') == std::string_view::npos))
    return "UTF-8";
  if (high[1] * 10 >= pairs * 8 && high[1] > high[0]) return "UTF-16LE";
  if (high[0] * 10 >= pairs * 8 && high[0] > high[1]) return "UTF-16BE";
  return "UTF-8";
}

void Decoder::Closer::operator()(UConverter* converter) const { ucnv_close(converter); }

Decoder::Decoder(const std::string& encoding) {
  UErrorCode status = U_ZERO_ERROR;
  converter_.reset(ucnv_open(encoding.c_str(), &status));
  if (!converter_) {
    throw Error(quote(encoding) +
                " is not a known encoding; try utf-8, utf-16le, iscii or windows-1252");
  }
}

void Decoder::append(std::string& out, std::string_view bytes) {
  if (!bytes.empty() && ucnv_getType(converter_.get()) == UCNV_UTF8) {
    // Sound UTF-8 is only copied, once a character that the last bytes cut in two is whole.
    UErrorCode status = U_ZERO_ERROR;
    for (; !bytes.empty() && ucnv_toUCountPending(converter_.get(), &status) > 0;
         bytes.remove_prefix(1))
      convert(out, bytes.substr(0, 1));
    const std::string_view sound = bytes.substr(0, find_invalid_utf8(bytes));
    out += sound;
    bytes.remove_prefix(sound.size());
    if (bytes.empty()) return;
  }
  convert(out, bytes);
}

void Decoder::convert(std::string& out, std::string_view bytes) {
  // A byte gives at most three units, and the converter may still hold a few.
  units_.resize(3 * bytes.size() + 16);
  char16_t* end = units_.data();
  const char* source = bytes.empty() ? "" : bytes.data();
  UErrorCode status = U_ZERO_ERROR;
  ucnv_toUnicode(converter_.get(), &end, end + units_.size(), &source, source + bytes.size(),
                 nullptr, static_cast<UBool>(bytes.empty()), &status);
  if (status > U_ZERO_ERROR)
    throw Error(std::string("cannot decode the text: ") + u_errorName(status));
  icu::UnicodeString(0, units_.data(), static_cast<std::int32_t>(end - units_.data()))
      .toUTF8String(out);
}

std::string decode(std::string_view bytes, const std::string& encoding) {
  Decoder decoder(encoding);
  std::string out;
  decoder.append(out, bytes);
  decoder.append(out, {});
  return out;
}

std::string encode(std::string_view utf8, const std::string& encoding,
                   const std::function<Error(char32_t)>& refuse) {
  UErrorCode status = U_ZERO_ERROR;
  const icu::LocalUConverterPointer converter(ucnv_open(encoding.c_str(), &status));
  ucnv_setFromUCallBack(converter.getAlias(), UCNV_FROM_U_CALLBACK_STOP, nullptr, nullptr, nullptr,
                        &status);
  const icu::UnicodeString text = icu::UnicodeString::fromUTF8(icu::StringPiece(utf8));
  std::string out(4 * utf8.size() + 16, '\0');
  char* end = out.data();
  const char16_t* source = text.getBuffer();
  ucnv_fromUnicode(converter.getAlias(), &end, end + out.size(), &source, source + text.length(),
                   nullptr, 1, &status);
  if (status > U_ZERO_ERROR)
    throw refuse(static_cast<char32_t>(
        text.char32At(static_cast<std::int32_t>(source - text.getBuffer()) - 1)));
  out.resize(end - out.data());
  // ICU announces ISCII's script at each start. Devanagari is the default, and old programs show
  // the announcement.
  return encoding == "iscii" ? replace_all(replace_all(out, "\xEF\x42", ""), "\xEF\x40", "") : out;
}

}  // namespace akshara
