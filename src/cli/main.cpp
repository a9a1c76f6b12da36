#include "cli/commands.hpp"
#include "io/output_file.hpp"

int main(int argc, char** argv) {
  using namespace akshara::cli;
  akshara::remove_temporary_files_on_signals();
  return run(argc, argv, [](Command& root) {
    add_generate(root);
    add_prompts(root);
    add_explain(root);
    add_validate(root);
    add_fix(root);
    add_merge(root);
    add_export(root);
    add_espeak_data(root);
    add_lookup(root);
    add_diff(root);
    add_exceptions(root);
    add_review(root);
    add_serve(root);
    add_train(root);
    add_evaluate(root);
    add_convert(root);
    add_normalize(root);
    add_similar(root);
    add_manual(root);
  });
}
