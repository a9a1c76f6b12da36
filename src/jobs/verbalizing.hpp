#pragma once

#include "engine/transcriber.hpp"
#include "verbalize/verbalizer.hpp"

namespace akshara {

/// Options with which the verbalizer obeys a transcriber's entries. It must outlive them.
VerbalizeOptions verbalize_options(const Transcriber& transcriber, LatinMode latin);

/// The reading of a whole token or phrase that is not plain Devanagari: a number, a Latin word, or
/// a mix of them. Nothing if a part of it stays unreadable.
std::optional<Expansion> read_as_words(std::string_view typed, const VerbalizeOptions& options);

/// An alias in Hindi words, as the store keeps it. One that cannot be read stays as it is.
std::string alias_in_hindi(const std::string& alias);

}  // namespace akshara
