#pragma once

#include <string_view>

#include "phonology/segment.hpp"

namespace akshara {

/// Reads IPA in our notation or its common spellings. Syllable breaks and stress are kept where
/// given and derived where not. Throws an Error that names what it cannot read.
Pronunciation read_ipa(std::string_view text);

/// As read_ipa(), for a value of a lexicon in "ipa" or "x-sampa".
Pronunciation read_phones(std::string_view text, std::string_view alphabet);

/// In a lexicon with no length marks, such as Polly's, i and u are long. read_ipa() can tell that
/// only from a value with some letter that is not ASCII.
std::string lexicon_ipa(std::string_view text, std::string_view alphabet);

}  // namespace akshara
