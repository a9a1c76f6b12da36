#include "pls/language_tag.hpp"

#include <fmt/core.h>
#include <unicode/locid.h>

#include "base/strings.hpp"
#include "base/unicode.hpp"

namespace akshara::pls {
namespace {

bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

bool is_listed(const char* const* codes, std::string_view code) {
  while (*codes && code != *codes) ++codes;
  return *codes != nullptr;
}

/// The code that someone who wrote a country's code or a language's name probably meant.
std::string guess_language(const std::string& written) {
  if (is_listed(icu::Locale::getISOCountries(), ascii_upper(written))) {
    icu::Locale locale("und", ascii_upper(written).c_str());
    UErrorCode status = U_ZERO_ERROR;
    locale.addLikelySubtags(status);
    return locale.getLanguage();
  }
  for (const char* const* code = icu::Locale::getISOLanguages(); *code; ++code) {
    icu::UnicodeString name;
    std::string english;
    icu::Locale(*code).getDisplayLanguage(icu::Locale::getEnglish(), name).toUTF8String(english);
    if (ascii_lower(english) == written) return *code;
  }
  return {};
}

}  // namespace

void check_language_tag(std::string_view tag, Position position, Findings& findings) {
  if (tag.empty()) {
    findings.warning(
        "unknown-language", position,
        "xml:lang is empty, so no voice will use the lexicon; name the language, as in hi-IN");
    return;
  }
  const std::vector<std::string_view> parts = split(trim(tag), '-');
  const auto is_subtag = [](std::string_view part) {
    return !part.empty() && part.size() <= 8 &&
           std::ranges::all_of(part, [](char c) { return is_letter(c) || (c >= '0' && c <= '9'); });
  };
  if (!std::ranges::all_of(parts, is_subtag) || !std::ranges::all_of(parts[0], is_letter)) {
    findings.error("bad-language", position,
                   fmt::format("{} is not a language tag; write codes with a hyphen between them, "
                               "as in hi-IN or en-US",
                               quote(tag)));
    return;
  }
  const std::string language = ascii_lower(parts[0]);
  if (language == "x" || language == "i") return;
  // ICU lists only some three-letter codes, so those are doubted only if they have a shorter form.
  const std::string standard = icu::Locale(language.c_str()).getLanguage();
  if (language.size() == 3 ? standard.size() == 2
                           : !is_listed(icu::Locale::getISOLanguages(), language)) {
    const std::string guess = language.size() == 3 ? standard : guess_language(language);
    findings.warning("unknown-language", position,
                     fmt::format("{} is not a registered language; {}", quote(language),
                                 guess.empty() ? "use a code such as hi or en"
                                               : "did you mean " + quote(guess) + "?"));
  }
  for (std::size_t at = 1; at < parts.size() && parts[at].size() > 1; ++at) {
    if (parts[at].size() == 2 &&
        !is_listed(icu::Locale::getISOCountries(), ascii_upper(parts[at]))) {
      findings.warning("unknown-language", position,
                       fmt::format("{} is not a country's code; use one such as IN, US or GB",
                                   quote(parts[at])));
    }
  }
}

}  // namespace akshara::pls
