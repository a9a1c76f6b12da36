#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "support/lexicons.hpp"
#include "support/support.hpp"

namespace akshara::test {

TEST_CASE("validate: exit status and JSON") {
  const Sandbox box;
  box.write("odd.pls", lexicon_of("<lexeme><grapheme>a</grapheme><phoneme>/a/</phoneme></lexeme>"));
  box.write("bad.pls", lexicon_of("<lexeme/>"));
  CHECK(box.run("akshara validate --strict " + source_path("samples/hindi.pls")).status == 0);
  CHECK(box.run("akshara validate odd.pls").status == 0);
  CHECK(box.run("akshara validate --strict < odd.pls").status == 1);
  CHECK(box.run("akshara validate bad.pls odd.pls").out.starts_with("bad.pls:2:1: error: "));
  const Outcome outcome = box.run("akshara validate --format json bad.pls missing.pls odd.pls");
  CHECK(outcome.status == 2);
  const auto files = nlohmann::json::parse(outcome.out).at("files");
  CHECK(files.at(0).at("valid") == false);
  CHECK(files.at(0).at("findings").at(1).at("rule") == "no-pronunciation");
  CHECK(files.at(1).contains("failure"));
  CHECK(files.at(2).at("valid") == true);
  CHECK(files.at(2).at("findings").at(0).at("column") == 31);
}

TEST_CASE("reference: the verdict on each lexicon from the wild matches its index") {
  if (lacks_shared_data()) return;
  const std::string index = read_file(shared_path("data/pls/wild/INDEX.tsv"));
  const std::vector<DataRow> rows = parse_data_table("INDEX.tsv", index);
  CHECK(rows.size() == 39);
  for (const DataRow& row : std::span(rows).subspan(1)) {
    const Outcome outcome = Sandbox().run(
        fmt::format("akshara validate '{}/{}'", shared_path("data/pls/wild"), row[0]));
    CAPTURE(row[0]);
    CHECK(outcome.status == (row.cells.back() == "valid" ? 0 : 1));
    CHECK(!has(outcome.out, "[schema]"));
    CHECK(!has(outcome.out, "[not-well-formed]"));
  }
}

TEST_CASE("reference: each profile's lexicon of the aspell list is valid and within its limit") {
  if (lacks_shared_data() || lacks_program("aspell") || lacks_program("xmllint")) return;
  for (const char* profile : {"w3c", "plain", "polly", "polly --alphabet x-sampa", "azure"}) {
    const Sandbox box;
    CAPTURE(profile);
    REQUIRE(
        box.run(fmt::format("aspell -l hi dump master | akshara generate --profile {} -o hindi.pls",
                            profile))
            .status == 0);
    CHECK(box.run(fmt::format("akshara validate --strict --profile {} *.pls",
                              split_words(profile)[0]))
              .status == 0);
    CHECK(box.check_with_official_schema("*.pls").status == 0);
    CHECK(std::stoi(box.run("cat *.pls | grep -c '<lexeme'").out) > 83000);
  }
}

TEST_CASE("validate: a missing end tag is not blamed on every later lexeme") {
  const Sandbox box;
  const Outcome outcome =
      box.run("akshara generate | sed 6d | akshara validate 2>&1", "घर\nपानी\nकमल\nदिन\nरात\n");
  CHECK(count_occurrences(outcome.out, "[misplaced-element]") == 1);
}

}  // namespace akshara::test
