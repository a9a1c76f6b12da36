#include "cli/shared_options.hpp"

namespace akshara::cli {

void add_speech_options(Command& command, SpeechOptions& options) {
  command.option("--engine", options.engine, "The method that turns letters into sounds")
      .choices(method_names());
  command
      .option("--variants", options.variants,
              "The variants to give, with commas; formal,informal if not named")
      .choices(variant_names.all)
      .comma_separated();
  command.option("--prefer", options.prefer, "The variant that comes first, for every word")
      .choices(variant_names.all);
}

}  // namespace akshara::cli
