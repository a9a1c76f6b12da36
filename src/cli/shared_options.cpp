#include "cli/shared_options.hpp"

namespace akshara::cli {

void add_encoding_option(Command& command, std::string& encoding) {
  command.option("--encoding", encoding, "The input's encoding, if it is not Unicode")
      .value_name("NAME");
}

void add_store_option(Command& command, std::string& path) {
  command.option("--store", path, "The exception store; else $AKSHARA_STORE, else akshara.db")
      .value_name("PATH");
}

void add_speech_options(Command& command, SpeechOptions& options) {
  add_store_option(command, options.store);
  command.option("--engine", options.engine, "The method that turns letters into sounds")
      .choices(method_names);
  command.option("--lang", options.language, "The language; Hindi, or the model's, if not named")
      .choices(language_codes());
  command
      .option("--model", options.model, "A model from akshara train, in place of the built-in one")
      .value_name("FILE");
}

void add_input_options(Command& command, InputOptions& options) {
  command.option("FILE", options.files, "Headword lists; standard input if none, or -");
  add_encoding_option(command, options.encoding);
}

void add_variant_options(Command& command, SpeechOptions& options) {
  command
      .option("--variants", options.variants,
              "The variants to give, with commas; formal,informal if not named")
      .choices(variant_names.all)
      .comma_separated();
  command
      .option("--prefer", options.prefer,
              "The variant that comes first for every word, even if --variants lacks it")
      .choices(variant_names.all);
}

void add_profile_options(Command& command, pls::Profile& profile, std::string& phone_map) {
  command.option("--profile", profile, pls::profile_names,
                 "The processor or service that the lexicon is for");
  command.option("--phone-map", phone_map, "A table that replaces the service's built-in phones")
      .value_name("FILE");
}

}  // namespace akshara::cli
