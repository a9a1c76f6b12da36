#include <fmt/core.h>
#include <fnmatch.h>

#include <map>

#include "base/resource.hpp"
#include "base/unicode.hpp"
#include "input/parts_of_speech.hpp"
#include "phonology/notation.hpp"
#include "phonology/pattern.hpp"
#include "script/letter_kind.hpp"
#include "support/support.hpp"

namespace akshara::test {
namespace {

bool is_our_ipa(const Symbol& text) {
  return text == ipa().primary || text == ipa().secondary || text == ipa().syllable_break ||
         std::ranges::any_of(ipa().spellings,
                             [&](const auto& both) { return contains(both, text); });
}

/// Throws what is wrong with a cell.
void check_cell(const DataRow& row, std::size_t column, std::string_view type) {
  const std::string_view cell = row[column];
  const auto require = [&](bool holds, std::string_view what) {
    if (!holds) throw Error(fmt::format("{} is not {}", quote(cell), what));
  };
  if (type.ends_with('?')) {
    if (cell.empty()) return;
    type.remove_suffix(1);
  }
  if (cell.empty()) throw Error(fmt::format("column {} is empty", column + 1));
  require(trim(cell) == cell, "trimmed");
  if (type == "number") {
    row.number(column);
  } else if (type == "letters") {
    const auto fits = [](char32_t letter) { return letter == U' ' || is_devanagari(letter); };
    require(std::ranges::all_of(to_utf32(cell), fits), "Devanagari");
  } else if (type == "pos") {
    require(parse_pos(cell) == cell, "a tag");
  } else if (type == "phones") {
    phones().sequence(cell);
  } else if (type == "pattern") {
    require(Pattern(cell).size() > 0, "a pattern");
  } else if (type == "ipa") {
    require(is_our_ipa(Symbol(nfd(cell))), "one of our phones");
  } else if (type.starts_with('[')) {
    const std::vector<std::string_view> choices = split(type.substr(1, type.size() - 2), '|');
    for (const std::string_view word : split_words(cell)) require(contains(choices, word), type);
  } else {
    require(type == "text", "of a known type");
  }
}

std::vector<std::string> keys_of(const DataRow& row, std::string_view key) {
  std::vector<std::string> keys{""};
  for (const std::string_view column : split_words(key)) {
    const std::string_view cell = row[column.front() - '1'];
    std::vector<std::string_view> parts{cell};
    if (column.ends_with('+')) parts = split_words(cell);
    if (column.ends_with(',')) parts = split(cell, ',');
    for (const std::string& start : std::exchange(keys, {})) {
      for (const std::string_view part : parts) keys.push_back(start + " " + std::string(part));
    }
  }
  return keys;
}

/// A line for each fault, with its file and line.
std::string faults_of_table(const std::string& path, std::string_view text) {
  static const std::string formats_text = read_file(source_path("tests/base/table-formats.tsv"));
  static const std::vector<DataRow> formats = parse_data_table("table-formats.tsv", formats_text);
  const auto format = std::ranges::find_if(formats, [&](const DataRow& row) {
    return fnmatch(std::string(row[0]).c_str(), path.c_str(), FNM_PATHNAME) == 0;
  });
  if (format == formats.end()) return path + ": give it a row in tests/base/table-formats.tsv\n";
  const std::vector<std::string_view> types = split_words((*format)[1]);
  std::map<std::string, std::size_t> seen;
  std::string faults;
  for (const DataRow& row : parse_data_table(path, text)) {
    try {
      if (row.cells.size() > types.size())
        throw Error(fmt::format("the row has {} columns, not {}", row.cells.size(), types.size()));
      for (std::size_t column = 0; column < types.size(); ++column)
        check_cell(row, column, types[column]);
      for (const std::string& key : keys_of(row, (*format)[2])) {
        const auto [first, is_new] = seen.try_emplace(key, row.line);
        if (!is_new && !trim(key).empty())
          throw Error(fmt::format("{} is on line {} already", quote(trim(key)), first->second));
      }
    } catch (const Error& error) {
      faults += fmt::format("{}:{}: {}\n", path, row.line, error.cause());
    }
  }
  return faults;
}

}  // namespace

TEST_CASE("tables: every built-in table has its format") {
  std::size_t count = 0;
  for (const Resource& file : resources()) {
    if (!file.path.ends_with(".tsv")) continue;
    ++count;
    CHECK(faults_of_table(std::string(file.path), file.bytes) == "");
  }
  CHECK(count >= 40);
}

TEST_CASE("tables: a typo is reported with its file and line") {
  CHECK(has(faults_of_table("lexicon/hindi/letters.tsv", "# letters\nक\tk\nख\tkh\n"),
            "lexicon/hindi/letters.tsv:3: \"kh\" is not in"));
  CHECK(
      has(faults_of_table("lexicon/hindi/letters.tsv", "क\tk\nक\tq\n"), ":2: \"क\" is on line 1"));
  CHECK(has(faults_of_table("lexicon/hindi/letters.tsv", "क k\n"), ":1: "));
  CHECK(
      has(faults_of_table("lexicon/hindi/letters.tsv", "क\tk\tk\n"), ":1: the row has 3 columns"));
  CHECK(has(faults_of_table("lexicon/hindi/prefixes.tsv", "2\tप्र उप\n3\tवि उप\n"), ":2: \"उप\""));
  CHECK(has(faults_of_table("lexicon/hindi/clusters.tsv", "onsett\ts k\n"), ":1: \"onsett\""));
  CHECK(has(faults_of_table("lexicon/services/polly.tsv", "kh\tk\tk\n"), ":1: \"kh\""));
  CHECK(has(faults_of_table("lexicon/new.tsv", "a\n"), "give it a row"));
}

}  // namespace akshara::test
