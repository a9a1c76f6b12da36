#pragma once

#include <set>
#include <string>
#include <vector>

#include "engine/training/reference.hpp"
#include "input/text_source.hpp"

namespace akshara {

/// Reads PLS lexicons, and tables of word, pronunciation and perhaps the word's parts. The rows of
/// one word in one file become one reference.
std::vector<Reference> read_references(const std::vector<std::string>& files,
                                       const TextOptions& text_options, const Reporter& report);

/// The repaired words of such files, whose rows need no pronunciation.
std::set<std::string> read_reference_words(const std::vector<std::string>& files,
                                           const TextOptions& text_options, const Reporter& report);

}  // namespace akshara
