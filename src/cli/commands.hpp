#pragma once

#include "cli/command.hpp"

namespace akshara::cli {

void add_generate(Command& root);
void add_explain(Command& root);

}  // namespace akshara::cli
