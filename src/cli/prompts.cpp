#include "jobs/prompts/prompts.hpp"

#include <fmt/core.h>

#include "cli/commands.hpp"
#include "cli/print.hpp"
#include "cli/shared_options.hpp"

namespace akshara::cli {

void add_prompts(Command& root) {
  struct Options {
    PromptsOptions prompts;
    FrontendOptions frontend;
    bool strict = false;
  };
  const auto options = std::make_shared<Options>();
  PromptsOptions& prompts = options->prompts;
  Command command =
      root.add("prompts", "Show how each prompt of a file is said, or write it as SSML or sound",
               "akshara prompts prompts.csv\n"
               "akshara prompts strings.xml --format ssml --profile polly -o ssml\n"
               "akshara prompts prompts.xlsx --column Hindi --audio sounds");
  command.option("FILE", prompts.input.files,
                 "Lines, CSV, .xlsx, JSON, strings.xml, .properties, .po, .srt, SSML, VoiceXML or "
                 "SRGS; standard input if none, or -");
  command
      .option("--column", prompts.input.column,
              "The column with the prompts: its heading, number or letter; or their field in JSON")
      .value_name("NAME");
  command.option("--format", prompts.layout, prompt_layout_names, "What to write");
  command
      .option("-o,--output", prompts.output,
              "The file to write, or for ssml a folder; - is standard output")
      .value_name("OUT");
  command
      .option("--audio", prompts.audio,
              "Also write a WAV file for each prompt here, with espeak-ng")
      .value_name("FOLDER");
  add_profile_options(command, prompts.format.profile, prompts.format.phone_map);
  command.option("--alphabet", prompts.format.alphabet, alphabet_names, "The phonetic alphabet");
  add_voice_option(command, prompts.voice);
  command.flag("--strict", options->strict, "Fail if anything is unreadable");
  add_latin_option(command, prompts.input.latin);
  add_table_options(command, prompts.input.text);
  add_frontend_options(command, options->frontend);
  add_variant_options(command, options->frontend);
  command.runs([options] {
    const PromptsSummary summary =
        write_prompts(options->prompts, Frontend(options->frontend), report);
    summarize(fmt::format("Read {}: {} {} a look, {} with something unreadable.",
                          counted(summary.prompts, "prompt"), summary.doubted,
                          summary.doubted == 1 ? "needs" : "need", summary.unreadable));
    return options->strict && summary.unreadable > 0 ? exit_findings : exit_success;
  });
}

}  // namespace akshara::cli
