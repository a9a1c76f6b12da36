#pragma once

#include <string>
#include <vector>

namespace akshara {

/// What a program prints, or nothing if it cannot be run or fails. No shell is involved. Given a
/// folder, it runs there, and gives its messages too, even if it fails.
std::string output_of(std::vector<std::string> command, const std::string& folder = {});

}  // namespace akshara
