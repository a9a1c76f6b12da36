#pragma once

#include "cli/command.hpp"

namespace akshara::cli {

void add_generate(Command& root);
void add_prompts(Command& root);
void add_explain(Command& root);
void add_validate(Command& root);
void add_fix(Command& root);
void add_merge(Command& root);
void add_export(Command& root);
void add_espeak_data(Command& root);
void add_lookup(Command& root);
void add_diff(Command& root);
void add_exceptions(Command& root);
void add_review(Command& root);
void add_train(Command& root);
void add_evaluate(Command& root);
void add_convert(Command& root);
void add_normalize(Command& root);
void add_similar(Command& root);
void add_manual(Command& root);
void add_serve(Command& root);

}  // namespace akshara::cli
