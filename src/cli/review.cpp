#include "jobs/review/review.hpp"

#include <fmt/core.h>

#include <memory>

#include "base/unicode.hpp"
#include "cli/commands.hpp"
#include "cli/print.hpp"
#include "cli/shared_options.hpp"
#include "io/output_file.hpp"
#include "jobs/review/misspellings.hpp"
#include "jobs/review/review_sheet.hpp"
#include "store/entry_table.hpp"

namespace akshara::cli {

namespace {

std::string review_rows(const Pronouncer& pronouncer, const std::vector<Doubt>& doubts,
                        const std::string& store) {
  const std::string store_option = store.empty() ? "" : " --store " + shell_word(store);
  std::string out;
  for (const Doubt& doubt : doubts) {
    const std::vector<Candidate> all = candidates_for(pronouncer, doubt, 1);
    const bool has_rival = all.size() > 1;
    out += fmt::format(
        "{}\t{:.3f}\t{}\t{}\t{}\n", printable(doubt.spelling()), doubt.confidence,
        ipa()(all[0].sound), has_rival ? ipa()(all[1].sound) : "",
        has_rival ? printable("akshara exceptions add " + arguments_of(all[1].entry) + store_option)
                  : "");
  }
  return out;
}

}  // namespace

void add_review(Command& root) {
  struct Options {
    InputOptions input;
    FrontendOptions frontend{.variants = {"formal"}};
    std::size_t top = 0;
    std::string words;
    std::string output = "-";
    std::string format;
  };
  const auto options = std::make_shared<Options>();
  Command command = root.add(
      "review",
      "List the words most likely to be wrong first: word, confidence, reading, runner-up, its fix",
      "akshara review words.txt --top 20\nakshara review --text prompts.xlsx --format csv -o "
      "sheet.csv");
  add_input_options(command, options->input);
  command.option("--top", options->top, 1, 1'000'000'000, "List only this many");
  command
      .option("--model", options->frontend.model,
              "A model from akshara train, in place of the built-in one")
      .value_name("FILE");
  command
      .option("--words", options->words,
              "A list of good spellings; headwords that look misspelt get a warning")
      .value_name("LIST");
  add_output_option(command, options->output);
  command
      .option("--format", options->format,
              "Rows, or a sheet for a colleague to fill in; by OUT's ending if not named")
      .choices(table_style_names.all);
  add_nuktas_option(command, options->frontend);
  add_store_option(command, options->frontend.store);
  command.runs([options] {
    for (const std::string& input : options->input.files) refuse_same_file(input, options->output);
    refuse_same_file(StoreLocation(options->frontend.store).path, options->output);
    const Frontend frontend(options->frontend);
    const Pronouncer& pronouncer = frontend.hindi();
    HeadwordList list(pronouncer, report);
    read_headwords(options->input, list, report);
    if (!options->words.empty())
      report_misspellings(list, WordList(options->words, {}, {}, report), report);
    std::vector<Doubt> doubts = rank_by_doubt(list, pronouncer);
    const Reviews reviews = Store(StoreLocation(options->frontend.store)).reviews();
    std::erase_if(doubts, [&](const Doubt& doubt) {
      return review_of(pronouncer, doubt, reviews).verdict == Verdict::accepted;
    });
    const auto doubtful = static_cast<std::size_t>(std::ranges::count_if(
        doubts, [](const Doubt& doubt) { return doubt.confidence < sure_enough; }));
    const std::size_t total = doubts.size();
    if (options->top > 0 && options->top < total) doubts.resize(options->top);
    const bool is_sheet =
        options->format == "csv" ||
        (options->format.empty() && ascii_lower(options->output).ends_with(".csv"));
    OutputFile file(options->output);
    file.write(is_sheet ? review_sheet(pronouncer, doubts)
                        : review_rows(pronouncer, doubts, options->frontend.store));
    file.commit();
    summarize(fmt::format("Ranked {}: {} under 90% sure, {} skipped.", counted(total, "word"),
                          doubtful, counted(list.skipped(), "row")));
    return exit_success;
  });
}

}  // namespace akshara::cli
