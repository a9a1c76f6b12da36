#pragma once

#include <string_view>

#include "phonology/segment.hpp"

namespace akshara {

/// Reads IPA in our notation or its common spellings. Syllable breaks and stress are kept where
/// given and derived where not. Throws an Error that names what it cannot read.
Pronunciation read_ipa(std::string_view text);

/// Our X-SAMPA as IPA. Throws an Error that names a symbol that is not ours.
std::string x_sampa_to_ipa(std::string_view text);

}  // namespace akshara
