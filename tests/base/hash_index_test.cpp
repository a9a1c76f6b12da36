#include "base/hash_index.hpp"

#include "support/support.hpp"

namespace akshara::test {

TEST_CASE("hash index: finds all that was added and nothing else, with a good hash or a bad one") {
  for (const std::uint32_t multiplier : {0x9E3779B9U, 0x10000000U}) {
    HashIndex<std::uint32_t> index;
    for (std::uint32_t number = 1; number < 6000; number += 2)
      index.add(number * multiplier, number);

    std::size_t right = 0;
    for (std::uint32_t number = 0; number < 6000; ++number) {
      const auto is_it = [&](std::uint32_t value) { return value == number; };
      right += (index.find(number * multiplier, is_it) != nullptr) == (number % 2 == 1) ? 1 : 0;
    }
    CHECK(right == 6000);
  }
}

}  // namespace akshara::test
