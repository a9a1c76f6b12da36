#include "phonology/x_sampa.hpp"

#include <unicode/translit.h>

#include <memory>

#include "base/error.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"

namespace akshara {
namespace {

std::unique_ptr<icu::Transliterator> transliterator_of(const char16_t* rules) {
  UErrorCode status = U_ZERO_ERROR;
  UParseError place{};
  std::unique_ptr<icu::Transliterator> made(
      icu::Transliterator::createFromRules("akshara", rules, UTRANS_FORWARD, place, status));
  if (U_FAILURE(status) != 0)
    throw Error(std::string("ICU has no X-SAMPA table: ") + u_errorName(status));
  return made;
}

std::string transliterated(const icu::Transliterator& transliterator, std::string_view text) {
  icu::UnicodeString units = icu::UnicodeString::fromUTF8(text);
  transliterator.transliterate(units);
  std::string out;
  return units.toUTF8String(out);
}

}  // namespace

// X-SAMPA has no symbol of its own for ʱ, so after a consonant we use that of breathy voice.
std::string x_sampa_to_ipa(std::string_view text) {
  static const auto to_ipa =
      transliterator_of(u"::XSampa-IPA; ::NFD; [bdɖɡɟʒʑɽɾmnl] \u032A? { \u0324 > ʱ;");
  return transliterated(*to_ipa, text);
}

std::optional<std::string> ipa_to_x_sampa(std::string_view text) {
  static const auto to_x_sampa = transliterator_of(u"ʱ > \u0324; ::IPA-XSampa;");
  std::string out = transliterated(*to_x_sampa, comparable_ipa(text));
  if (count_characters(out) != out.size() || x_sampa_to_ipa(out) != comparable_ipa(text))
    return std::nullopt;
  return out;
}

std::string comparable_ipa(std::string_view text) { return replace_all(nfd(text), "g", "ɡ"); }

}  // namespace akshara
