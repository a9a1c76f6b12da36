#include "engine/training/evaluate.hpp"

#include <fmt/core.h>

#include <memory>

#include "cli/commands.hpp"
#include "cli/print.hpp"
#include "cli/shared_options.hpp"
#include "jobs/models/references.hpp"

namespace akshara::cli {
namespace {

void print_evaluation(const Evaluation& evaluation) {
  std::vector<std::vector<std::string>> rows;
  const auto add = [&](const std::string& name, Share share, std::string_view meaning) {
    if (share.total == 0) return;
    rows.push_back({name,
                    fmt::format("{:.2f}%", 100.0 * static_cast<double>(share.right) /
                                               static_cast<double>(share.total)),
                    fmt::format("{} of {} {}", share.right, share.total, meaning)});
  };
  add("word", evaluation.words, "words have every sound right");
  add("schwa", evaluation.schwas, "words have every schwa right");
  add("nasal", evaluation.nasals, "words with a nasal sign have it right");
  add("syllables", evaluation.syllables, "right words have the reference's breaks");
  add("doubt", evaluation.doubted, "errors are in the most doubted tenth of the words");
  print_columns(rows);
  if (!evaluation.mistakes.empty()) print("\nerrors by kind\n");
  for (std::size_t kind = 0; kind < fault_names.all.size(); ++kind) {
    const auto count =
        std::ranges::count(evaluation.mistakes, static_cast<Fault>(kind), &Mistake::fault);
    if (count > 0) print(fmt::format("{:>6}  {}\n", count, fault_names.all.at(kind)));
  }
}

}  // namespace

void add_evaluate(Command& root) {
  struct Options {
    std::vector<std::string> files{"-"};
    TextOptions text;
    FrontendOptions frontend;
    std::size_t errors = 0;
  };
  const auto options = std::make_shared<Options>();
  Command command = root.add(
      "evaluate", "Measure accuracy against known pronunciations",
      "akshara evaluate reference.tsv --errors 20\nakshara evaluate reference.tsv --engine roy");
  command.option("FILE", options->files,
                 "Tables of word and IPA, or PLS lexicons; standard input if none, or -");
  command.option("--errors", options->errors, 0, 1'000'000'000,
                 "Also list this many errors: word, ours, reference, kind");
  add_frontend_options(command, options->frontend);
  add_table_options(command, options->text);
  command.runs([options] {
    const Frontend frontend(options->frontend);
    const std::vector<Reference> references =
        read_references(options->files, options->text, report);
    if (references.empty())
      throw Error({options->files.front()},
                  "there is nothing to measure; each row needs a word, a tab and its IPA");
    const Evaluation evaluation = evaluate(frontend.transcriber(), references);
    for (const Mistake& mistake :
         std::span(evaluation.mistakes)
             .first(std::min(options->errors, evaluation.mistakes.size()))) {
      print_row({mistake.reference->word, mistake.said,
                 join(mistake.reference->pronunciations, " | "), fault_names[mistake.fault]});
    }
    print_evaluation(evaluation);
    return exit_success;
  });
}

}  // namespace akshara::cli
