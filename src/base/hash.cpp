#include "base/hash.hpp"

#define XXH_INLINE_ALL
#include <xxhash.h>

namespace akshara {

std::uint32_t hash_text(std::string_view text) {
  return static_cast<std::uint32_t>(XXH3_64bits(text.data(), text.size()));
}

}  // namespace akshara
