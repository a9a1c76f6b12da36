#include "jobs/lexicons/export.hpp"

#include <fmt/core.h>

#include <memory>

#include "cli/commands.hpp"
#include "cli/print.hpp"
#include "cli/shared_options.hpp"

namespace akshara::cli {

void add_export(Command& root) {
  struct Options {
    std::string file;
    std::string output = "-";
    std::string alphabet;
    FormatOptions format;
    bool strict = false;
  };
  const auto options = std::make_shared<Options>();
  Command command =
      root.add("export", "Write a PLS lexicon for a service or engine, with its own pronunciations",
               "akshara export hand.pls --profile polly -o polly.pls\n"
               "akshara export hand.pls --format espeak -o hi_extra\n"
               "akshara export hand.pls --alphabet x-sampa");
  command.option("FILE", options->file, "A PLS file, or - for standard input").required();
  add_output_option(command, options->output);
  add_target_options(command, options->format);
  command
      .option("--alphabet", options->alphabet,
              "The phonetic alphabet; if not named, plain PLS keeps its own, and the rest has ipa")
      .choices(alphabet_names.all);
  command.flag("--strict", options->strict, "Fail, and write nothing, if a lexeme is skipped");
  command.runs([options] {
    options->format.alphabet = alphabet_names.find(options->alphabet).value_or(Alphabet::ipa);
    OutputFiles files(options->output, {options->file, options->format.phone_map});
    const WriteTotals totals = export_lexicon(
        InputFile(options->file), {options->format, !options->alphabet.empty()},
        Frontend({.needs_confidence = false, .finds_store = false}),
        [&](std::size_t part, std::string_view text) { files.write(part, text); }, report);
    if (totals.skipped > 0 && (options->strict || totals.entries == 0)) {
      summarize(fmt::format("Wrote nothing: {} skipped.", counted(totals.skipped, "lexeme")));
      return exit_findings;
    }
    const std::vector<std::string> names =
        files.commit(pls::profile_named(options->format.profile).most_in_file > 0, report);
    summarize(fmt::format("Wrote {} to {}: {} skipped, {} left out.",
                          counted(totals.entries, "entry", "entries"),
                          options->output == "-" ? "standard output" : join(names, " "),
                          counted(totals.skipped, "lexeme"),
                          counted(totals.unreachable_readings, "further reading")));
    summarize_selection(totals, options->format);
    return exit_success;
  });
}

}  // namespace akshara::cli
