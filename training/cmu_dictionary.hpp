#pragma once

#include <map>
#include <string>
#include <vector>

namespace akshara::training {

/// English words in small letters, each with its phones.
using CmuDictionary = std::map<std::string, std::vector<std::string>, std::less<>>;

/// From Debian's festlex-cmu. Of a word's pronunciations, the first is kept.
CmuDictionary read_cmu_dictionary();

}  // namespace akshara::training
