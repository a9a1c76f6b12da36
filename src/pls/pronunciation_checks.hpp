#pragma once

#include <optional>
#include <string_view>

#include "pls/findings.hpp"
#include "pls/lexeme.hpp"

namespace akshara::pls {

/// The IPA without slashes around it, and with ˈ and ː for ' and :. Nothing if it is no IPA even
/// so.
std::optional<std::string> plain_ipa(std::string_view text);

/// What the standard allows in a phoneme or alias but is probably a mistake, and our attributes.
/// `severity` is that of text that is not IPA.
void check_pronunciation(const Spoken& spoken, Severity severity, Findings& findings);

}  // namespace akshara::pls
