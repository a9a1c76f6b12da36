#include <cstdint>
#include <cstdlib>

#include "fuzz/targets.hpp"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer chose the name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const char* const target = std::getenv("AKSHARA_FUZZ");  // NOLINT(concurrency-mt-unsafe)
  akshara::test::run_fuzz_target(target ? target : "aksharas", {data, data + size});
  return 0;
}
