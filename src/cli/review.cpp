#include "jobs/review/review.hpp"

#include <fmt/core.h>

#include <memory>

#include "cli/commands.hpp"
#include "cli/print.hpp"
#include "cli/shared_options.hpp"
#include "jobs/review/misspellings.hpp"

namespace akshara::cli {

void add_review(Command& root) {
  struct Options {
    InputOptions input;
    FrontendOptions frontend{.variants = {"formal"}};
    std::size_t top = 0;
    std::string words;
  };
  const auto options = std::make_shared<Options>();
  Command command = root.add(
      "review",
      "List the words most likely to be wrong first: word, confidence, reading, runner-up, its fix",
      "akshara review words.txt --top 20");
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
  add_nuktas_option(command, options->frontend);
  add_store_option(command, options->frontend.store);
  command.runs([options] {
    const Frontend frontend(options->frontend);
    const Pronouncer& pronouncer = frontend.hindi();
    HeadwordList list(pronouncer, report);
    read_headwords(options->input, list, report);
    if (!options->words.empty())
      report_misspellings(list, WordList(options->words, {}, {}, report), report);
    std::vector<Doubt> doubts = rank_by_doubt(list, pronouncer);
    const Reviews reviews = Store(StoreLocation(options->frontend.store)).reviews();
    std::erase_if(doubts, [&](const Doubt& doubt) {
      return review_of(doubt, reviews).verdict == Verdict::accepted;
    });
    const auto doubtful = static_cast<std::size_t>(
        std::ranges::count_if(doubts, [](const Doubt& doubt) { return doubt.confidence < 0.9F; }));
    const std::size_t total = doubts.size();
    if (options->top > 0 && options->top < total) doubts.resize(options->top);
    const std::string store =
        options->frontend.store.empty() ? "" : " --store " + shell_word(options->frontend.store);
    for (const Doubt& doubt : doubts) {
      const std::vector<Candidate> candidates = candidates_for(pronouncer, doubt, 1);
      const bool has_rival = candidates.size() > 1;
      print_row(
          {doubt.spelling(), fmt::format("{:.3f}", doubt.confidence),
           ipa()(candidates.front().sound), has_rival ? ipa()(candidates[1].sound) : "",
           has_rival ? "akshara exceptions add " + arguments_of(candidates[1].entry) + store : ""});
    }
    summarize(fmt::format("Ranked {}: {} under 90% sure, {} skipped.", counted(total, "word"),
                          doubtful, counted(list.skipped(), "row")));
    return exit_success;
  });
}

}  // namespace akshara::cli
