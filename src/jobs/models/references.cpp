#include "jobs/models/references.hpp"

#include <fmt/core.h>

#include <map>

#include "base/unicode.hpp"
#include "input/column_names.hpp"
#include "input/table_reader.hpp"
#include "io/xml/xml_source.hpp"
#include "pls/reader.hpp"
#include "script/repair.hpp"

namespace akshara {

namespace {

template <class Add>
void add_lexeme(const pls::Lexeme& lexeme, Add add) {
  for (const std::string& grapheme : lexeme.graphemes) {
    for (const pls::Spoken& spoken : lexeme.spoken) {
      if (!spoken.is_alias) add(grapheme, spoken.text, {}, lexeme.position.line);
    }
  }
}

/// A row's word with + between its parts: a respelling that has one, or else the third column.
std::string_view parts_of(const TableRow& row, const Place& place, const Reporter& report) {
  if (contains(row[1].text, '+')) return row[1].text;
  const std::string_view parts = row[2].text;
  if (contains(parts, '+') &&
      repair(replace_all(std::string(parts), "+", "")) != repair(row[0].text)) {
    report({Severity::warning, place,
            fmt::format("ignored the parts {}: they do not spell {}", quote(parts),
                        quote(row[0].text))});
  }
  return parts;
}

std::vector<Reference> read_rows(const std::vector<std::string>& files,
                                 const TextOptions& text_options, bool needs_pronunciation,
                                 const Reporter& report) {
  std::vector<Reference> references;
  for (const std::string& path : files) {
    InputFile file(path);
    const std::string name = file.name();
    std::map<std::string, std::size_t> seen;
    const auto add = [&](std::string_view word, std::string_view pronunciation,
                         std::string_view parts, std::size_t line) {
      const auto [found, is_new] = seen.try_emplace(nfc(word), references.size());
      if (is_new) references.push_back({found->first, {}, std::string(parts), {name, line, 1}});
      references[found->second].pronunciations.emplace_back(pronunciation);
    };
    if (looks_like_xml(file)) {
      const auto take = [&](const pls::Lexeme& lexeme) { add_lexeme(lexeme, add); };
      pls::read_lexicon(std::move(file), take, report);
      continue;
    }
    read_table(
        std::move(file), text_options,
        [&](const TableRow& row) {
          if (seen.empty() && find_column(row, "word") && find_column(row, "value")) return;
          if (row[0].text.empty() || (needs_pronunciation && row[1].text.empty())) {
            report({Severity::warning,
                    {name, row.line, 1},
                    "skipped the row: it needs a word, a tab and a pronunciation"});
          } else {
            add(row[0].text, row[1].text, parts_of(row, {name, row.line, 1}, report), row.line);
          }
        },
        report);
  }
  return references;
}

}  // namespace

std::vector<Reference> read_references(const std::vector<std::string>& files,
                                       const TextOptions& text_options, const Reporter& report) {
  return read_rows(files, text_options, true, report);
}

std::set<std::string> read_reference_words(const std::vector<std::string>& files,
                                           const TextOptions& text_options,
                                           const Reporter& report) {
  std::set<std::string> words;
  for (const Reference& reference : read_rows(files, text_options, false, report))
    words.insert(repair(reference.word));
  return words;
}

}  // namespace akshara
