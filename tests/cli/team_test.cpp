#include "base/unicode.hpp"
#include "io/encoding.hpp"
#include "support/support.hpp"

namespace akshara::test {
namespace {

/// A sheet in which a colleague has accepted फोन, and respelt कमला and Router.
std::string filled_sheet(const Sandbox& box) {
  box.write("words.txt", "फोन\nकमला\nRouter\nघर\n");
  return box
      .run(
          "akshara review words.txt --format csv | awk -F, -v OFS=, "
          "'$1 == \"फोन\" { $5 = \"ठीक\" } $1 == \"कमला\" { $6 = \"कम=ला\" } $1 == \"Router\" { $6 "
          "= \"राउटर\" } 1'")
      .out;
}

}  // namespace

TEST_CASE("teams: a review sheet comes back however Excel saved it") {
  const std::string sheet = filled_sheet(Sandbox());
  CHECK(sheet.starts_with("\uFEFFword,"));
  const std::string unicode_text =
      encode(replace_all(sheet, ",", "\t"), "UTF-16LE", [](char32_t) { return Error("unused"); });
  for (const std::string& saved : {sheet, replace_all(sheet.substr(3), ",", ";"), unicode_text}) {
    const Sandbox box;
    box.write("sheet.csv", saved);
    CHECK(box.run("akshara exceptions import sheet.csv --author मीरा").status == 0);
    CHECK(box.run("akshara exceptions export --reviews | tail -n +2 | cut -f1-3,7").out ==
          "alias\tRouter\tराउटर\t\npronunciation\tकमला\tकम=ला\t\naccepted\tफोन\tfoːn\tमीरा\n");
  }
}

TEST_CASE("teams: a sheet's conflicts are reported") {
  const Sandbox box;
  box.write("sheet.csv", filled_sheet(box));
  box.run(
      "akshara exceptions add pronunciation कमला काम्ला; akshara exceptions add pronunciation फोन "
      "फोन");
  CHECK(box.run("akshara exceptions import sheet.csv").status == 1);
  CHECK(has(box.run("akshara exceptions import sheet.csv --on-conflict keep").err,
            "was accepted as \"foːn\", but here it is said as pʰoːn"));
  CHECK(!has(box.run("akshara exceptions export --reviews").out, "accepted"));
  CHECK(has(box.run("akshara exceptions import", "word,verdict,say\nघर,गलत,\n").err, "stays open"));
}

TEST_CASE("teams: ok in the wrong column is no respelling, and a copied reading is one") {
  const Sandbox box;
  CHECK(has(box.run("akshara exceptions import",
                    "word,verdict,say\nघर,,ठीक\nजल,,ok\nसजा,,सज़ा (sazaa)\nshi,गलत,सही\n")
                .err,
            "it belongs under verdict"));
  CHECK(box.run("akshara exceptions export --reviews | tail -n +2 | cut -f1-3").out ==
        "alias\tshi\tसही\npronunciation\tसजा\tसज़ा\naccepted\tघर\tɡʱəɾ\naccepted\tजल\tdʒəl\n");
}

TEST_CASE("teams: acceptances are joined, and lapse when the reading changes") {
  const Sandbox box;
  box.run("akshara exceptions import --store a.db", "word,verdict,say\nफोन,ok,\n");
  box.run("akshara exceptions import", "word,verdict,say\nघर,OK,\n");
  REQUIRE(box.run("akshara exceptions export --reviews --store a.db | akshara exceptions import")
              .status == 0);
  CHECK(box.run("akshara review | cut -f1", "फोन\nघर\nजल").out == "जल\n");
  CHECK(has(box.run("akshara review --nuktas written", "फोन\nघर").out, "फोन"));
  CHECK(!has(box.run("akshara exceptions export").out, "accepted"));
}

}  // namespace akshara::test
