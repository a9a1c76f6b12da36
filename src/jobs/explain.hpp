#pragma once

#include "engine/transcriber.hpp"
#include "verbalize/expansion.hpp"

namespace akshara {

/// For a text that the transcriber refused: as in a lexicon, a number or a Latin word is said as
/// its words, which `headword` then holds. Throws the refusal if that does not help.
Expansion read_as_alias(const Transcriber& transcriber, std::string_view typed,
                        const Refusal& refusal, Headword& headword);

/// The derivation of a headword from its typed form on. Throws if it cannot be read.
Trace explain(const Transcriber& transcriber, std::string_view typed, std::string_view pos);

}  // namespace akshara
