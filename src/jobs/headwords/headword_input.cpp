#include "jobs/headwords/headword_input.hpp"

#include <fmt/core.h>

#include "input/parts_of_speech.hpp"
#include "input/prompts/prompt_reader.hpp"
#include "io/xml/xml_source.hpp"
#include "jobs/headwords/running_text.hpp"
#include "pls/reader.hpp"

namespace akshara {
namespace {

/// Returns how many phonemes and aliases it passed over.
std::size_t read_graphemes(InputFile file, HeadwordList& list, const Reporter& report) {
  std::size_t values = 0;
  const std::string name = file.name();
  const auto take = [&](const pls::Lexeme& lexeme) {
    values += lexeme.spoken.size();
    for (const std::string& grapheme : lexeme.graphemes) {
      list.add(name, {.text = grapheme,
                      .pos = lexeme.roles.empty() ? "" : find_pos(lexeme.roles.front().local),
                      .line = lexeme.position.line,
                      .text_column = lexeme.position.column,
                      .has_character_columns = false});
    }
  };
  try {
    pls::read_lexicon(std::move(file), take, report);
    return values;
  } catch (const Error& error) {
    if (error.cause().find("[wrong-root]") == std::string::npos) throw;
    throw Error(error.place(),
                "this XML is no PLS lexicon; to take the words of SSML or VoiceXML, add --text");
  }
}

}  // namespace

void read_headwords(const InputOptions& options, HeadwordList& list, const Reporter& report) {
  list.set_latin(options.latin);
  RunningText running_text(list, report);
  TextOptions text = options.text;
  text.wants_counts = text.wants_counts || options.top > 0 || options.min_count > 0;
  for (const std::string& path : options.files) {
    std::vector<std::string> said_of_file;
    const Reporter report_once = [&](const Message& message) {
      if (message.place.line == 0 && contains(said_of_file, message.text)) return;
      if (message.place.line == 0) said_of_file.push_back(message.text);
      report(message);
    };
    InputFile file = options.open(path);
    const std::string name = file.name();
    if (options.is_text) {
      read_prompts(
          std::move(file), text, options.column,
          [&](const Prompt& prompt) { running_text.add(name, prompt); }, report_once);
    } else if (options.text.font.empty() && looks_like_xml(file)) {
      const std::size_t values = read_graphemes(std::move(file), list, report);
      if (values > 0 && options.warns_of_unused_values) {
        report({Severity::warning,
                {name},
                fmt::format("only its words are read, and not its {}; to keep those, name it with "
                            "--base, or use akshara export",
                            counted(values, "pronunciation"))});
      }
    } else {
      read_headword_rows(
          std::move(file), text, options.column,
          [&](const HeadwordRow& row) { list.add(name, row); }, report_once);
    }
    const std::string unread = list.take_unread_text();
    if (options.text.font.empty()) hint_at_font(name, unread, report_once);
  }
  running_text.finish();
  list.keep_commonest(options.min_count, options.top);
  list.add_alias_words();
}

}  // namespace akshara
