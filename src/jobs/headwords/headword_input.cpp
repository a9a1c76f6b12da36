#include "jobs/headwords/headword_input.hpp"

#include <fmt/core.h>

#include "input/parts_of_speech.hpp"
#include "io/xml/xml_source.hpp"
#include "jobs/headwords/running_text.hpp"
#include "pls/reader.hpp"

namespace akshara {
namespace {

void read_graphemes(InputFile file, HeadwordList& list, const Reporter& report) {
  const std::string name = file.name();
  const auto take = [&](const pls::Lexeme& lexeme) {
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
  } catch (const Error& error) {
    if (error.cause().find("[wrong-root]") == std::string::npos) throw;
    throw Error(error.place(),
                "this XML is no PLS lexicon; to take the words of SSML or VoiceXML, add --text");
  }
}

}  // namespace

void read_headwords(const InputOptions& options, HeadwordList& list, const Reporter& report) {
  constexpr std::size_t most_shown = 10;
  LatinWords latin;
  for (const std::string& path : options.files) {
    InputFile file = options.open(path);
    const std::string name = file.name();
    const bool is_workbook = file.peek(4) == "PK\x03\x04";
    if (options.is_text) {
      read_running_text(std::move(file), options.text, list, latin, report);
    } else if (options.text.font.empty() && looks_like_xml(file)) {
      read_graphemes(std::move(file), list, report);
    } else {
      read_headword_rows(
          std::move(file), options.text, options.column,
          [&](const HeadwordRow& row) { list.add(name, row); }, report);
    }
    // A text file with no Hindi at all got its hint when it was opened.
    const std::string unread = list.take_unread_text();
    if (options.text.font.empty() && (is_workbook || !list.items().empty()))
      hint_at_font(name, unread, report);
  }
  if (latin.occurrences > 0) {
    const std::span<const std::string> shown =
        std::span(latin.distinct).first(std::min(latin.distinct.size(), most_shown));
    report({Severity::warning,
            {},
            fmt::format("left out {} ({} in all): {}{}; to have one said, give it an alias with "
                        "akshara exceptions add",
                        counted(latin.distinct.size(), "Latin word"), latin.occurrences,
                        join(shown, ", "), shown.size() < latin.distinct.size() ? ", …" : "")});
  }
  list.keep_commonest(options.min_count, options.top);
  list.add_alias_words();
}

}  // namespace akshara
