#include "jobs/generate/generate.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <memory>

#include "cli/commands.hpp"
#include "cli/print.hpp"
#include "cli/shared_options.hpp"
#include "engine/language.hpp"

namespace akshara::cli {
namespace {

void print_summary(const GenerateOptions& options, const GenerateSummary& summary) {
  std::vector<std::string> facts{counted(summary.headwords, "headword")};
  if (summary.alias_words > 0)
    facts.push_back(counted(summary.alias_words, "word") + " of aliases");
  if (summary.too_rare > 0) facts.push_back(counted(summary.too_rare, "rarer word") + " left out");
  if (summary.repaired > 0) facts.push_back(counted(summary.repaired, "spelling") + " repaired");
  if (summary.repeats > 0) facts.push_back(counted(summary.repeats, "repeat") + " merged");
  facts.push_back(counted(summary.skipped, "row") + " skipped");
  std::string target = options.output == "-" ? "standard output" : options.output;
  if (summary.files.empty()) {
    summarize(
        fmt::format("Wrote nothing to {}, because of --strict: {}.", target, join(facts, ", ")));
    return;
  }
  if (summary.files.size() > 1) target = counted(summary.files.size(), "file");
  summarize(fmt::format(
      "Wrote {} to {}: {}.",
      options.base.empty()
          ? counted(summary.written.entries, summary.entry_noun)
          : fmt::format("{} and {}", options.base, counted(summary.written.entries, "new lexeme")),
      target, join(facts, ", ")));
  summarize_selection(summary.written, options.format);
  const std::string from_store =
      summary.store_entries == 0
          ? ""
          : fmt::format("{} of the store's {} and ", summary.written.store_entries_applied,
                        counted(summary.store_entries, "entry", "entries"));
  if (!summary.store.empty())
    summarize(fmt::format(
        "Applied {}{} ({}).", from_store,
        counted(summary.written.built_in_entries_applied, "built-in entry", "built-in entries"),
        summary.store));
  if (summary.files.size() > 1) summarize("Files: " + join(summary.files, " "));
  if (summary.written.unreachable_readings > 0) {
    summarize(
        fmt::format("Left out {} of homographs, since the service says a word in one way only; "
                    "akshara lookup --role ROLE --format ssml can give them.",
                    counted(summary.written.unreachable_readings, "further reading")));
  }
}

}  // namespace

void add_generate(Command& root) {
  const auto options = std::make_shared<GenerateOptions>();
  Command command = root.add("generate", "Make a pronunciation lexicon from headwords",
                             "akshara generate words.txt -o hindi.pls\n"
                             "akshara generate words.txt --profile polly -o hindi.pls\n"
                             "akshara generate --text prompts.ssml --top 300 -o hindi.pls\n"
                             "echo कमला | akshara generate --format tsv");
  add_input_options(command, options->input);
  command.option("--min-count", options->input.min_count, 1, SIZE_MAX,
                 "Keep only words that occur this often");
  command.option("--top", options->input.top, 1, SIZE_MAX,
                 "Keep only this many of the commonest words");
  add_output_option(command, options->output);
  command
      .option("--base", options->base,
              "A lexicon to keep as it is, adding only the words that it lacks")
      .value_name("FILE");
  add_target_options(command, options->format);
  command.option("--alphabet", options->format.alphabet, alphabet_names, "The phonetic alphabet");
  add_frontend_options(command, options->frontend);
  add_variant_options(command, options->frontend);
  command.flag("--alternatives", options->frontend.alternatives,
               "Add likely runners-up as further pronunciations, for recognisers");
  command.flag("--spellings", options->format.with_spellings,
               "Add variant spellings that sound the same, such as हिन्दी for हिंदी, as graphemes");
  command.option("--jobs", options->jobs, 1, 256, "Threads to use; one for each core if not named");
  command.flag("--strict", options->strict, "Fail, and write nothing, if a row is skipped");
  command.runs([options] {
    // A bar would break up a lexicon that goes to the same terminal.
    if (options->output != "-" || isatty(STDOUT_FILENO) == 0) options->progress = show_progress;
    if (options->frontend.language.empty() && options->frontend.model.empty())
      refuse_unspoken_font(options->input.text.font);
    options->frontend.needs_confidence = options->format.format == Format::json;
    const GenerateSummary summary = generate(*options, Frontend(options->frontend), report);
    print_summary(*options, summary);
    return summary.files.empty() ? exit_findings : exit_success;
  });
}

}  // namespace akshara::cli
