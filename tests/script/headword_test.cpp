#include "script/headword.hpp"

#include "base/unicode.hpp"
#include "support/support.hpp"

namespace akshara::test {
namespace {

std::string aksharas_of(std::string_view text) {
  const Headword headword = Headword::parse(text);
  std::vector<std::string> pieces;
  for (std::size_t at = 0; at < headword.word_count(); ++at) {
    const Word word = headword.word(at);
    if (at > 0) pieces.emplace_back(word.follows_hyphen ? "-" : "/");
    for (const Akshara& akshara : word.aksharas) {
      pieces.push_back(to_utf8(word.letters.substr(akshara.begin, akshara.end - akshara.begin)));
    }
  }
  return join(pieces, " ");
}

Refusal refusal_of(std::string_view text) { return Headword().read(text).value_or(Refusal{}); }

}  // namespace

TEST_CASE("aksharas: conjuncts and marks stay together") {
  CHECK(aksharas_of("स्त्रियाँ") == "स्त्रि याँ");
  CHECK(aksharas_of("\u095Bख़्मी") == "ज\u093C ख\u093C्मी");
  CHECK(aksharas_of("अर्थात्") == "अ र्था त्");
  CHECK(aksharas_of("ॐ नमः") == "ॐ / न मः");
  CHECK(aksharas_of("सोऽहम्") == "सोऽ ह म्");
  CHECK(aksharas_of("शक्\u200Dति-पीठ") == "श क्ति - पी ठ");
}

TEST_CASE("aksharas: a refusal names the column as typed and the cause") {
  CHECK(refusal_of("अाम x").column == 5);
  CHECK(has(refusal_of("आम x").reason, "Latin"));
  CHECK(has(refusal_of("ाम").reason, "no letter to belong to"));
  CHECK(has(refusal_of("क्").reason, "no vowel"));
  CHECK(has(refusal_of("क\xFF").reason, "UTF-8"));
  CHECK(has(refusal_of("-").reason, "no Devanagari word"));
}

TEST_CASE("aksharas: the limit is 256 characters") {
  CHECK(refusal_of(to_utf8(std::u32string(256, U'क'))).reason.empty());
  CHECK(has(refusal_of(to_utf8(std::u32string(257, U'क'))).reason, "over 256"));
}

TEST_CASE("aksharas: a + follows its letter through repairs") {
  const Headword headword = Headword::parse("लाेक+सभा");
  CHECK(headword.spelling() == "लोकसभा");
  REQUIRE(headword.marked_boundaries().size() == 1);
  CHECK(headword.marked_boundaries()[0] == 3);
}

}  // namespace akshara::test
