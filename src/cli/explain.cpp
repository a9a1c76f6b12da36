#include "jobs/explain.hpp"

#include <memory>

#include "cli/commands.hpp"
#include "cli/print.hpp"
#include "cli/shared_options.hpp"

namespace akshara::cli {

void add_explain(Command& root) {
  struct Options {
    std::string word;
    std::string pos;
    FrontendOptions frontend;
  };
  const auto options = std::make_shared<Options>();
  Command command = root.add("explain", "Show how a word gets its pronunciation, rule by rule",
                             "akshara explain कमला\n"
                             "akshara explain दिखा --pos IMP --engine pandey");
  command.option("WORD", options->word, "A word, or a phrase in quotes").required();
  command.option("--pos", options->pos, "Its part of speech, such as NOUN or IMP")
      .value_name("TAG");
  add_frontend_options(command, options->frontend);
  add_variant_options(command, options->frontend);
  command.runs([options] {
    const Frontend frontend(options->frontend);
    std::vector<std::vector<std::string>> rows;
    for (const Step& step : explain(frontend.transcriber(), options->word, options->pos).steps) {
      if (step.stage == "homograph") rows.emplace_back();
      rows.push_back({step.stage, step.form, step.rule});
    }
    print_columns(rows);
    return exit_success;
  });
}

}  // namespace akshara::cli
