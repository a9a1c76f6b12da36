#pragma once

#include <optional>
#include <string_view>

#include "pls/findings.hpp"
#include "pls/lexeme.hpp"

namespace akshara::pls {

bool starts_with_vowel(std::string_view ipa);

/// The IPA without slashes around it, and with ˈ and ː for ' and :. An apostrophe that may be no
/// stress mark stays. Nothing if it has other signs that are no IPA.
std::optional<std::string> mended_ipa(std::string_view text);

/// The same, but nothing if an apostrophe stays.
std::optional<std::string> plain_ipa(std::string_view text);

/// Equal for two phonemes that say the same, though one is in IPA and one in X-SAMPA.
std::string comparable_phones(std::string_view text, std::string_view alphabet);

/// What the standard allows in a phoneme or alias but is probably a mistake, and our attributes.
/// `severity` is that of text that is not IPA.
void check_pronunciation(const Spoken& spoken, Severity severity, Findings& findings);

}  // namespace akshara::pls
