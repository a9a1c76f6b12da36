#include "base/unicode.hpp"
#include "support/support.hpp"

namespace akshara::test {

TEST_CASE("nuktas: they are restored, and the grapheme stays as typed") {
  const Sandbox box;
  const std::string first = " --format tsv --variants formal | cut -f1,2";
  CHECK(box.run("akshara generate" + first, "फोन").out == "फोन\tfoːn\n");
  CHECK(box.run("akshara generate --engine rules" + first, "फोन").out == "फोन\tfoːn\n");
  for (const char* option : {"--nuktas written", "--engine pandey", "--engine forest"})
    CHECK(box.run("akshara generate " + std::string(option) + first, "फोन").out == "फोन\tpʰoːn\n");
  CHECK(has(box.run("akshara explain फोन").out, nfc("फ is read with a nukta, as in फ़ोन")));
}

TEST_CASE("nuktas: review puts true pairs first, and its fix gives the written sound") {
  const Sandbox box;
  const std::string ranking = box.run("akshara review | cut -f1,3,4", "फोन\nकमला\nसजा").out;
  CHECK(ranking.starts_with("सजा\tˈsə.zaː\tˈsə.dʒaː\n"));
  CHECK(has(ranking, "फोन\tfoːn\tpʰoːn\n"));
  REQUIRE(box.run("akshara review | cut -f5 | bash", "फोन").status == 0);
  CHECK(box.run("akshara generate --format tsv | cut -f2", "फोन\nफोनों").out ==
        nfd("pʰoːn\nˈpʰoː.nõː\n"));
}

TEST_CASE("broadcast: an output that takes one reading has it, unless something says otherwise") {
  const Sandbox box;
  const auto azure = [&](const std::string& options) {
    return box.run("akshara generate --profile azure " + options, "कहना").out;
  };
  CHECK(has(azure(""), ">ˈkɛɦ.naː<"));
  CHECK(has(azure("--prefer formal"), ">ˈkəɦ.naː<"));
  CHECK(has(box.run("akshara generate --format festival", "स्टेशन").out, "((s ʈ eː) 1)"));
  CHECK(!has(box.run("akshara generate", "कहना").out, "broadcast"));
  CHECK(
      box.run("akshara generate --variants broadcast | akshara validate --strict", "कहना").status ==
      0);
  box.run("akshara exceptions add pronunciation कहना kəɦnaː");
  CHECK(has(azure(""), ">ˈkəɦ.naː<"));
  box.run("akshara exceptions add pronunciation कहना कैना --variant broadcast");
  CHECK(has(azure(""), ">ˈkɛː.naː<"));
  box.run("akshara exceptions add pronunciation कहना केना --variant informal --prefer");
  CHECK(has(azure(""), ">ˈkeː.naː<"));
}

}  // namespace akshara::test
