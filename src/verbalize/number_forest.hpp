#pragma once

#include <string_view>

#include "verbalize/number_token.hpp"

namespace akshara {

/// The reading of a token in its sentence. Where the digits allow several, a forest over the
/// syllables around it chooses, as in Raj et al.; it grows from lexicon/numbers/contexts.tsv on
/// first use.
NumberReading choose_reading(std::u32string_view text, const NumberToken& token);

}  // namespace akshara
