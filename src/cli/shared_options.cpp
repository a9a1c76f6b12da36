#include "cli/shared_options.hpp"

#include "base/strings.hpp"

namespace akshara::cli {

void add_output_option(Command& command, std::string& path) {
  command.option("-o,--output", path, "The file to write; - is standard output").value_name("OUT");
}

void add_text_options(Command& command, TextOptions& options) {
  command
      .option("--encoding", options.encoding, "The input's encoding, if it is not Unicode or ISCII")
      .value_name("NAME");
  command
      .option("--font", options.font,
              "The input's legacy font: auto, krutidev, chanakya, walkman, shusha, preeti, tscii, "
              "bamini, anu, nudi, karthika, gujarati-ls or a base map's path")
      .value_name("NAME");
}

void add_table_options(Command& command, TextOptions& options) {
  add_text_options(command, options);
  command
      .option("--sheet", options.sheet,
              "The sheet of a workbook; the one with the most Hindi if not named")
      .value_name("NAME");
}

void add_store_option(Command& command, std::string& path) {
  command.option("--store", path, "The exception store; else $AKSHARA_STORE, else akshara.db")
      .value_name("PATH");
}

void add_voice_option(Command& command, std::string& voice) {
  command.option("--voice", voice, "The voice that the SSML names, as Azure needs")
      .value_name("NAME");
}

void add_latin_option(Command& command, LatinMode& mode) {
  command.option("--latin", mode, latin_mode_names,
                 "Whether words in Latin letters are said in Hindi");
}

void add_nuktas_option(Command& command, FrontendOptions& options) {
  command
      .option("--nuktas", options.nuktas,
              "How to say ज फ ड ढ with no nukta; restored if not named, but written for a "
              "published method")
      .choices(nuktas_names.all);
}

void add_frontend_options(Command& command, FrontendOptions& options) {
  add_nuktas_option(command, options);
  add_store_option(command, options.store);
  command.option("--engine", options.engine, "The method that turns letters into sounds")
      .choices(method_names);
  command.option("--lang", options.language, "The language; Hindi, or the model's, if not named")
      .value_name(join(language_codes(), "|"));
  command
      .option("--model", options.model, "A model from akshara train, in place of the built-in one")
      .value_name("FILE");
}

void add_input_options(Command& command, InputOptions& options, const std::string& with_no_file) {
  command.option("FILE", options.files, "Lists, CSV, .xlsx, .dic or PLS files; " + with_no_file);
  command.flag(
      "--text", options.is_text,
      "The files are prose or prompts, as akshara prompts reads them; take their distinct words");
  command
      .option("--column", options.column,
              "The column with the words: its heading, number or letter")
      .value_name("NAME");
  add_latin_option(command, options.latin);
  add_table_options(command, options.text);
}

void add_variant_options(Command& command, FrontendOptions& options) {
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

void add_target_options(Command& command, FormatOptions& options) {
  command.option("--format", options.format, format_names, "What to write");
  add_profile_options(command, options.profile, options.phone_map);
  command
      .option("--xml-lang", options.language_tag,
              "The lexicon's xml:lang, which DAISY needs to equal the text's")
      .value_name("TAG");
  command.flag("--needed", options.needed_only,
               "Write only what a speech engine is likely to get wrong by itself");
}

void add_profile_options(Command& command, std::string& profile, std::string& phone_map) {
  command.option("--profile", profile, "The processor or service that the lexicon is for")
      .choices(pls::profile_names());
  command.option("--phone-map", phone_map, "A table that replaces the service's built-in phones")
      .value_name("FILE");
}

}  // namespace akshara::cli
