#include "pls/validator.hpp"

#include <fmt/core.h>

#include "pls/profile_checks.hpp"
#include "support/lexicons.hpp"
#include "support/support.hpp"

namespace akshara::test {
namespace {

constexpr std::string_view sound_lexeme =
    "<lexeme><grapheme>é</grapheme><phoneme>a</phoneme></lexeme>";

std::vector<Finding> findings_of(std::string bytes, const std::string& profile = "w3c") {
  std::vector<Finding> all;
  pls::validate(InputFile("test.pls", std::move(bytes)), {profile},
                [&](Finding finding) { all.push_back(std::move(finding)); });
  return all;
}

std::string rules_of(std::string bytes, const std::string& profile = "w3c") {
  std::vector<std::string> rules;
  for (const Finding& finding : findings_of(std::move(bytes), profile))
    rules.push_back(finding.rule);
  return join(rules, " ");
}

std::string repeated(std::string_view text, std::size_t times) {
  std::string out;
  while (times-- > 0) out += text;
  return out;
}

}  // namespace

TEST_CASE("validate: each fault has its rule and its exact place") {
  const std::string manual = read_file(source_path("docs/pls.md"));
  for (const DataRow& row : cases("findings.tsv")) {
    std::string content =
        replace_all(replace_all(std::string(row[1]), "IMP", "imp"), "IPA", "\x01");
    content = replace_all(replace_all(content, "G", "<grapheme>क</grapheme>"), "P",
                          "<phoneme>a</phoneme>");
    std::vector<std::string> found;
    CAPTURE(row[1]);
    for (const Finding& finding :
         findings_of(lexicon_of(replace_all(content, "\x01", "IPA")), std::string(row[0]))) {
      CHECK(finding.position.line == 2);
      CHECK(has(manual, fmt::format("`{}`", finding.rule)));
      found.push_back(fmt::format("{}:{}", finding.rule, finding.position.column));
    }
    CHECK(join(found, " ") == row[2]);
  }
}

TEST_CASE("validate: faults of the file as a whole") {
  const std::string sound = lexicon_of(sound_lexeme);
  CHECK(rules_of("") == "not-xml");
  CHECK(rules_of("कमल\tkəməl\n") == "not-xml");
  CHECK(has(findings_of("{\"a\": 1}")[0].message, "JSON"));
  CHECK(rules_of("<html><body/></html>") == "wrong-root");
  CHECK(rules_of(R"(<lexeme xmlns="http://www.w3.org/2005/01/pronunciation-lexicon"/>)") ==
        "wrong-root");
  CHECK(rules_of(R"(<lexicon version="2"><lexeme/></lexicon>)") ==
        "wrong-namespace bad-version missing-attribute missing-attribute no-grapheme "
        "no-pronunciation");
  CHECK(rules_of("\n<?xml version=\"1.0\"?>" + sound) == "misplaced-declaration");
  CHECK(rules_of(sound.substr(0, sound.size() - 25)) == "truncated");
  CHECK(rules_of(replace_all(sound, "é", "\x01")) == "bad-character");
  CHECK(
      rules_of(replace_all(
          lexicon_of(
              R"(<lexeme><grapheme>a</grapheme><phoneme ak:weight="L">a</phoneme></lexeme>)"),
          " version",
          R"( xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="a http://www.w3.org/TR/2007/pls.xsd" version)")) ==
      "draft-schema");
}

TEST_CASE("validate: a cut at any byte is an error") {
  const std::string sound = lexicon_of(sound_lexeme);
  for (std::size_t length = 0; length + 1 < sound.size(); ++length) {
    const std::vector<Finding> found = findings_of(sound.substr(0, length));
    CAPTURE(length);
    REQUIRE(std::ranges::count(found, Severity::error, &Finding::severity) == 1);
  }
}

TEST_CASE("validate: places stay exact far into a file with any line ends") {
  std::string content;
  for (int count = 0; count < 5000; ++count)
    content += fmt::format("<lexeme><grapheme>क{}</grapheme><alias>a</alias></lexeme>\n", count);
  for (const char* line_end : {"\n", "\r\n", "\r"}) {
    const auto found = findings_of(
        replace_all(lexicon_of(content + "<!--कमल--><lexeme\n  x='1'/>"), "\n", line_end));
    REQUIRE(!found.empty());
    CHECK((found[0].position == Position{5002, 11}));
  }
}

TEST_CASE("validate: encodings") {
  const Sandbox box;
  const auto saved = [&](const std::string& declared, const std::string& actual,
                         const std::string& mark) {
    return box
        .run("iconv -f UTF-8 -t " + actual, fmt::format("{}<?xml version='1.0' encoding='{}'?>{}",
                                                        mark, declared, lexicon_of(sound_lexeme)))
        .out;
  };
  for (const char* mark : {"", "\uFEFF"}) {
    CHECK(rules_of(saved("utf-8", "UTF-8", mark)).empty());
    CHECK(rules_of(saved("UTF-16", "UTF-16LE", mark)).empty());
    CHECK(rules_of(saved("UTF-16", "UTF-16BE", mark)).empty());
  }
  CHECK(rules_of(saved("windows-1252", "CP1252", "")).empty());
  CHECK(rules_of(saved("UTF-8", "CP1252", "")) == "encoding");
  CHECK(rules_of(saved("UTF-8", "UTF-16LE", "\uFEFF")) == "encoding");
  CHECK(rules_of(saved("UTF-16", "UTF-8", "")) == "encoding");
  CHECK(rules_of(saved("US-ASCII", "UTF-8", "")) == "encoding");
  CHECK(rules_of(saved("klingon", "UTF-8", "")) == "encoding");
}

TEST_CASE("validate: entities expand, but none is loaded and none may explode") {
  const Sandbox box;
  const auto with = [](const std::string& declarations, const std::string& use) {
    return rules_of(fmt::format(
        "<!DOCTYPE lexicon [{}]>{}", declarations,
        lexicon_of("<lexeme><grapheme>a</grapheme><phoneme>" + use + "</phoneme></lexeme>")));
  };
  CHECK(with("<!ENTITY e 'X'>", "&e;&e;") == "not-ipa");
  CHECK(with("<!ENTITY e SYSTEM '" + box.write("outside", "a") + "'>", "&e;") == "external-entity");
  CHECK(rules_of("<!DOCTYPE lexicon SYSTEM '" + box.write("broken.dtd", "<!oops") + "'>" +
                 lexicon_of(sound_lexeme))
            .empty());
  std::string bomb = "<!ENTITY e0 'aaaaaaaaaa'>";
  for (int level = 1; level < 10; ++level)
    bomb += fmt::format("<!ENTITY e{} '{}'>", level, repeated(fmt::format("&e{};", level - 1), 10));
  CHECK(with(bomb, "&e9;") == "entity-limit");
  CHECK(with("<!ENTITY e '" + std::string(50000, 'a') + "'>", repeated("&e;", 50000)) ==
        "entity-limit");
  CHECK(with("<!ENTITY e '&e;'>", "&e;") == "entity-limit");
}

TEST_CASE("validate: limits") {
  CHECK(rules_of(lexicon_of("<metadata>" + repeated("<a>", 100000))) == "nesting-limit");
  CHECK(rules_of(lexicon_of("<metadata>" + std::string(9'000'000, 'a') + "</metadata>")) ==
        "size-limit");
  std::string attributes;
  for (int count = 0; count < 200000; ++count) attributes += fmt::format(" a{}=''", count);
  CHECK(rules_of(lexicon_of("<metadata><a" + attributes + "/></metadata>")) == "size-limit");

  const auto padded = [](std::size_t characters) {
    return lexicon_of("<!--" + repeated("क", characters - lexicon_of("<!---->").size()) + "-->");
  };
  CHECK(rules_of(padded(40000), "polly").empty());
  CHECK(rules_of(padded(40001), "polly") == "polly-size");
  CHECK(rules_of(padded(40000), "azure") == "azure-empty azure-size");
  CHECK(rules_of(lexicon_of("<lexeme><grapheme>a</grapheme><alias>" + repeated("a", 101) +
                            "</alias></lexeme>"),
                 "polly") == "polly-length");
}

TEST_CASE("profiles: a row of the table is all that a new service needs") {
  const std::vector<pls::Profile> rows = pls::parse_profiles(parse_data_table(
      "new.tsv", "acme\tAcme\tAcme\thi\tipa\t\t@role\t<example>\t500 bytes\t\t\t\tone-reading"));
  std::string rules;
  pls::Findings findings([&](const Finding& finding) { rules += finding.rule + " "; });
  pls::ProfileChecks checks(rows.front(), {}, findings);
  checks.check(pls::Tag::example, {});
  checks.check(XmlTotals{.bytes = 501});
  findings.flush();
  CHECK(rules == "acme-element acme-size ");
  CHECK(!rows.front().takes_attribute("@role"));
  CHECK(rows.front().takes_attribute("@prefer"));
  CHECK(has(
      error_of([] { pls::parse_profiles(parse_data_table("new.tsv", "\na\t\t\t\t\t\t\t\t5 KB")); }),
      "new.tsv:2: "));
}

}  // namespace akshara::test
