#pragma once

#include <set>
#include <string>

#include "jobs/headwords/headword_list.hpp"
#include "pls/edit/merge.hpp"

namespace akshara {

/// A processor takes the longest match, so a new phrase would override the base's reading of a
/// word in it. Adds the parts of each such phrase to the list, and returns the phrases' graphemes.
std::set<std::string> split_at_base_words(HeadwordList& list, const pls::Merger& base,
                                          const Reporter& report);

}  // namespace akshara
