#include "jobs/models/train.hpp"

#include <fmt/core.h>

#include <memory>

#include "cli/commands.hpp"
#include "cli/print.hpp"
#include "cli/shared_options.hpp"
#include "engine/language.hpp"

namespace akshara::cli {

void add_train(Command& root) {
  const auto options = std::make_shared<TrainOptions>();
  Command command = root.add("train", "Train a model on words and their pronunciations",
                             "akshara train lexicon.tsv -o mine.model\n"
                             "akshara generate words.txt --model mine.model");
  command.option("FILE", options->files,
                 "Tables of word and IPA, or PLS lexicons; standard input if none, or -");
  command.option("-o,--output,--model", options->output, "The model file to write")
      .value_name("OUT")
      .required();
  command.option("--lang", options->language, "The language").choices(language_codes());
  command
      .option("--exclude", options->excluded,
              "Leave out the words of this list, to measure on it later")
      .value_name("FILE")
      .repeatable();
  command
      .option("--words", options->word_lists,
              "A list of Hindi words, by which the model learns to see the parts of compounds")
      .value_name("LIST")
      .repeatable();
  command.option("--seed", options->seed, 0, UINT32_MAX,
                 "The same lists and seed give the same model");
  add_table_options(command, options->text);
  command.runs([options] {
    const TrainSummary summary = train(*options, report);
    summarize(fmt::format("Wrote {} to {}: learnt from {}, {} unusable, {} excluded.",
                          counted(summary.bytes, "byte"), options->output,
                          counted(summary.learnt, "word"), summary.unusable, summary.excluded));
    return exit_success;
  });
}

}  // namespace akshara::cli
