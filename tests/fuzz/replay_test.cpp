#include <filesystem>

#include "fuzz/targets.hpp"
#include "support/support.hpp"

namespace akshara::test {

TEST_CASE("fuzzing: the seeds are taken, and no kept input does harm") {
  for (const auto& file :
       std::filesystem::recursive_directory_iterator(source_path("tests/fuzz/inputs"))) {
    if (!file.is_regular_file()) continue;
    const std::string path = file.path();
    CAPTURE(path);
    bool is_taken = false;
    CHECK_NOTHROW(
        is_taken = run_fuzz_target(file.path().parent_path().filename().string(), read_file(path)));
    if (has(path, "/seed-")) CHECK(is_taken);
  }
}

}  // namespace akshara::test
