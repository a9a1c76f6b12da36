#pragma once

#include "pls/edit/loose_tag.hpp"

namespace akshara::pls {

/// The first PLS tag in a run of text whose < is missing, or is parted from its name by spaces:
/// "/grapheme>" in "nine/grapheme>". `prefix` is that of the lexicon's elements.
std::optional<LooseTag> find_bare_tag(std::string_view text, std::string_view prefix);

}  // namespace akshara::pls
