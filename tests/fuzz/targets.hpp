#pragma once

#include <string>
#include <string_view>

namespace akshara::test {

/// Gives bytes to the parser that a folder of tests/fuzz/inputs is named for. Returns whether it
/// took them; it may refuse only by throwing Error, so anything else is a fault.
bool run_fuzz_target(std::string_view name, const std::string& bytes);

}  // namespace akshara::test
