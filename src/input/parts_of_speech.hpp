#pragma once

#include <string_view>

namespace akshara {

/// The standard tag for a tag in any case, or for its name in English or Hindi; "" if it is none.
std::string_view find_pos(std::string_view text);

/// As that, but throws an Error that lists the tags. An empty text gives an empty tag.
std::string_view parse_pos(std::string_view text);

}  // namespace akshara
