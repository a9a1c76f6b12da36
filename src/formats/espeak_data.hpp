#pragma once

#include <string>

#include "io/input_file.hpp"

namespace akshara {

/// Makes `folder` one that `espeak-ng --path` takes: links to the installed data, and a Hindi
/// dictionary that has the entries of a hi_extra file too. Writes nowhere else.
void write_espeak_data(InputFile entries, const std::string& folder);

/// The shell command with which espeak-ng uses that folder.
std::string espeak_command(const std::string& folder);

}  // namespace akshara
