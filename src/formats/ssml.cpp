#include "formats/ssml.hpp"

#include <fmt/core.h>

#include "base/unicode.hpp"
#include "pls/writer.hpp"

namespace akshara::ssml {
namespace {

std::string attribute(std::string_view name, std::string_view value) {
  return fmt::format(" {}=\"{}\"", name, replace_all(text(value), "\"", "&quot;"));
}

}  // namespace

std::string text(std::string_view words) {
  // XML has no way to write these.
  std::u32string letters = to_utf32(words);
  std::ranges::replace_if(
      letters, [](char32_t c) { return c < U' ' || !is_xml_character(c); }, U' ');
  const std::string plain = to_utf8(letters);
  return plain.find_first_of("&<>") == std::string::npos ? plain : pls::escaped(plain);
}

std::string sub(std::string_view written, std::string_view alias) {
  return fmt::format("<sub{}>{}</sub>", attribute("alias", alias), text(written));
}

std::string phoneme(std::string_view written, std::string_view phones, std::string_view alphabet) {
  return fmt::format("<phoneme{}{}>{}</phoneme>", attribute("alphabet", alphabet),
                     attribute("ph", phones), text(written));
}

std::string pause(std::string_view time, std::string_view strength) {
  const std::string_view unit =
      time.substr(std::min(time.find_first_not_of("0123456789."), time.size()));
  const bool has_time = unit.size() < time.size() && (unit == "s" || unit == "ms");
  const bool has_strength =
      contains(std::array{"none", "x-weak", "weak", "medium", "strong", "x-strong"}, strength);
  return fmt::format("<break{}{}/>", has_time ? attribute("time", time) : "",
                     has_strength ? attribute("strength", strength) : "");
}

std::string document(std::string_view body, std::string_view language, const pls::Profile& profile,
                     std::string_view voice) {
  if (voice.empty()) voice = profile.voice;
  return fmt::format(
      "<speak version=\"1.0\" xmlns=\"http://www.w3.org/2001/10/synthesis\"{}>{}</speak>",
      attribute("xml:lang", language),
      voice.empty() ? std::string(body)
                    : fmt::format("<voice{}>{}</voice>", attribute("name", voice), body));
}

}  // namespace akshara::ssml
