#pragma once

#include <string_view>

#include "engine/transcriber.hpp"

namespace akshara {

/// For a text that the transcriber refused: as in a lexicon, a number is said as its words. Throws
/// the refusal if that does not help.
void read_as_number_words(const Transcriber& transcriber, std::string_view typed,
                          const Refusal& refusal, Headword& headword);

/// The derivation of a headword from its typed form on. Throws if it cannot be read.
Trace explain(const Transcriber& transcriber, std::string_view typed, std::string_view pos);

}  // namespace akshara
