#pragma once

#include "verbalize/expansion.hpp"

namespace akshara {

/// All that is not read as it is written, in order: numbers with their currencies and units, signs,
/// abbreviations and Latin words. Under LatinMode::skip, a Latin word has no words.
std::vector<Expansion> find_expansions(std::u32string_view typed, const VerbalizeOptions& options);

/// The text with each of them read out. The rest is left as it is.
std::string read_out(std::u32string_view typed, std::span<const Expansion> expansions);

std::string normalize(std::string_view text, const VerbalizeOptions& options);

}  // namespace akshara
