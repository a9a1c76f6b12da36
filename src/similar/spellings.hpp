#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "engine/transcriber.hpp"

namespace akshara {

// Regular variant spellings, by lexicon/similar/variants.tsv. All spellings are repaired NFC.

/// The other ways to write a word that neither change its sound nor make it a different word.
std::vector<std::string> variant_spellings(std::string_view spelling, const Transcriber& hindi);

/// Variants share a key, but so may a few words that are none.
std::string spelling_key(std::string_view spelling);

/// Lower is closer to the standard spelling.
int nonstandard_marks(std::string_view spelling);

/// With each nukta letter as the one code point that NFC takes apart.
std::string with_composed_nuktas(std::string spelling);

}  // namespace akshara
