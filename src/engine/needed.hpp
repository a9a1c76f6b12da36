#pragma once

#include "engine/transcriber.hpp"

namespace akshara {

/// Whether a speech engine is likely to get a Hindi headword wrong by itself: it has an alias or a
/// store entry, or its sounds are not those that the bare VC_CV rule gives its letters.
bool is_needed(const Headword& headword, const Sense& sense);

/// How many vowels such an engine says.
std::size_t vowels_by_bare_rule(const Headword& headword);

}  // namespace akshara
