#pragma once

#include <string>
#include <vector>

#include "build/headword_list.hpp"

namespace akshara {

struct InputOptions {
  std::vector<std::string> files{"-"};
  std::string encoding;
};

void read_headwords(const InputOptions& options, HeadwordList& list);

}  // namespace akshara
