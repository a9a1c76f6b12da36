#pragma once

#include "store/entry_table.hpp"

namespace akshara {

/// What a PLS lexicon says of each word, as checked alias and pronunciation entries. What cannot
/// be read is reported as an error, and what the store has no place for as a warning.
std::vector<PlacedEntry> read_lexicon_entries(InputFile file, const Reporter& report);

}  // namespace akshara
