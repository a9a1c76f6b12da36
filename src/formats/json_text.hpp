#pragma once

#include <string>
#include <string_view>

namespace akshara {

/// A JSON string, for output that is written as it is made. The JSON library is slow to compile, so
/// few folders include it.
std::string json_string(std::string_view text);

}  // namespace akshara
