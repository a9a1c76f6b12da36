#pragma once

#include <optional>
#include <string>
#include <string_view>

// Between IPA and X-SAMPA, symbol by symbol, in any language.
namespace akshara {

/// Decomposed. A symbol that is no X-SAMPA stays as it is.
std::string x_sampa_to_ipa(std::string_view text);

/// Nothing unless x_sampa_to_ipa() gives the same IPA back.
std::optional<std::string> ipa_to_x_sampa(std::string_view text);

/// One spelling for IPA that differs only in composed accents, or in g for ɡ.
std::string comparable_ipa(std::string_view text);

}  // namespace akshara
