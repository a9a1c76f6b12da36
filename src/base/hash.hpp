#pragma once

#include <cstdint>
#include <string_view>

namespace akshara {

/// For tables in memory; several times faster on words than std::hash.
std::uint32_t hash_text(std::string_view text);

}  // namespace akshara
