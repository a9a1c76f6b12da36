#include <memory>

#include "cli/commands.hpp"
#include "cli/print.hpp"
#include "cli/shared_options.hpp"
#include "io/output_file.hpp"
#include "jobs/headwords/headword_list.hpp"

namespace akshara::cli {

void add_normalize(Command& root) {
  struct Options {
    std::string input = "-";
    std::string output = "-";
    TextOptions text;
    FrontendOptions frontend;
    LatinMode latin = LatinMode::skip;
  };
  const auto options = std::make_shared<Options>();
  Command command = root.add(
      "normalize", "Write out numbers, dates, money and abbreviations in words, line for line",
      "echo 'डॉ. शर्मा ने 15/8/1947 को ₹250 दिए' | akshara normalize");
  command.option("FILE", options->input, "A text file; - is standard input");
  add_output_option(command, options->output);
  add_text_options(command, options->text);
  add_latin_option(command, options->latin);
  add_store_option(command, options->frontend.store);
  command.runs([options] {
    const Frontend frontend(options->frontend);
    const VerbalizeOptions verbalizing = verbalize_options(frontend.transcriber(), options->latin);
    refuse_same_file(options->input, options->output);
    TextSource source(InputFile(options->input), options->text, report);
    OutputFile output(options->output);
    while (const auto line = source.next_decoded())
      output.write(normalize(*line, verbalizing) + '\n');
    output.commit();
    return exit_success;
  });
}

}  // namespace akshara::cli
