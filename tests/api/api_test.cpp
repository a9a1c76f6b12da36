#include <thread>

#include "akshara/akshara.h"
#include "akshara/akshara.hpp"
#include "support/support.hpp"

namespace akshara::test {

TEST_CASE("library: one engine serves several threads") {
  const Sandbox box;
  const std::string words = box.write("words.txt", "ख़बर\nжук\n1947\n");
  const Engine engine;
  std::array<std::string, 4> said;
  {
    std::vector<std::jthread> threads(said.size());
    for (std::size_t at = 0; at < said.size(); ++at) {
      threads[at] = std::jthread([&, at] {
        const WrittenLexicon written = engine.write_lexicon(words, box.path(std::to_string(at)));
        said.at(at) = engine.pronounce("ख़बर").back().ipa + engine.pronounce("2").front().ipa +
                      std::to_string(written.diagnostics.at(0).line) +
                      std::to_string(validate_lexicon(written.files.at(0)).size());
      });
    }
  }
  for (const std::string& text : said) CHECK(text == "ˈkʰə.bəɾd̪oː20");
  CHECK_THROWS_AS(engine.pronounce("жук"), std::runtime_error);
}

TEST_CASE("library: the C header gives results, statuses and messages") {
  const Sandbox box;
  CHECK(akshara_open(box.path("s.db").c_str()) == nullptr);
  CHECK(has(akshara_messages(), "does not exist"));
  box.run("akshara exceptions add pronunciation कमला कम=ला --store s.db");
  AksharaEngine* engine = akshara_open(box.path("s.db").c_str());
  char* said = akshara_pronounce(engine, "कमला", nullptr);
  CHECK(std::string(said) == "ˈkə.mə.laː\tformal\t\n");
  akshara_free(said);
  CHECK(akshara_pronounce(engine, nullptr, nullptr) == nullptr);
  const std::string lexicon = box.path("out.pls");
  CHECK(akshara_write_lexicon(engine, box.write("in.txt", "घर\n").c_str(), lexicon.c_str(),
                              nullptr) == 0);
  CHECK(akshara_validate(lexicon.c_str(), nullptr) == 0);
  CHECK(akshara_validate(lexicon.c_str(), "other") == 2);
  CHECK(akshara_validate(box.write("bad.pls", "<a>").c_str(), nullptr) == 1);
  CHECK(has(akshara_messages(), "bad.pls:1:"));
  akshara_close(engine);
}

}  // namespace akshara::test
