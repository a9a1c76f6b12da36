#pragma once

#include "jobs/headwords/headword_list.hpp"
#include "similar/word_list.hpp"

namespace akshara {

/// Warns of each word that `good` lacks in any spelling, but has a close neighbour of.
void report_misspellings(const HeadwordList& list, const WordList& good, const Reporter& report);

}  // namespace akshara
