#pragma once

#include <set>
#include <string>

#include "jobs/headwords/headword_list.hpp"
#include "script/brahmi.hpp"

namespace akshara {

struct LatinWords {
  std::size_t occurrences = 0;
  /// In order of first appearance.
  std::vector<std::string> distinct;
  std::set<std::string> seen;
};

/// Adds the words, numbers and abbreviations of prose, SSML or VoiceXML to a list.
void read_running_text(InputFile file, const TextOptions& options, HeadwordList& list,
                       LatinWords& latin, const Reporter& report);

}  // namespace akshara
