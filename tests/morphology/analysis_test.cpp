#include "morphology/analysis.hpp"

#include "base/unicode.hpp"
#include "morphology/spelt_boundaries.hpp"
#include "support/support.hpp"

namespace akshara::test {
namespace {

/// = after a member of a compound, > after a prefix, < before an ending.
std::string parts(std::string_view text) {
  const Headword headword = Headword::parse(text);
  Cuts cuts = find_boundaries(headword.word(0));
  std::ranges::sort(cuts, std::greater(), &Cut::letter);
  std::u32string letters(headword.letters());
  for (const Cut& cut : cuts)
    letters.insert(cut.letter, 1, U" <<>="[static_cast<int>(cut.boundary)]);
  return to_utf8(letters);
}

}  // namespace

TEST_CASE("morphemes: prefixes, compounds, echo words and endings") {
  CHECK(parts("प्रगति") == "प्र>गति");
  CHECK(parts("अनुकरण") == "अनु>करण");
  CHECK(parts("विजयनगर") == "विजय=नगर");
  CHECK(parts("ग्रामसभाओं") == "ग्राम=सभा<ओं");
  CHECK(parts("खटखटाना") == "खट=खटा<ना");
  CHECK(parts("गड़बड़ी") == "गड़=बड़ी");
  CHECK(parts("समझेंगे") == "समझ<ेंगे");
  CHECK(parts("निकलकर") == "निकल<कर");
}

TEST_CASE("morphemes: the spelling shows acronyms and parts that start with a vowel") {
  const auto count = [](std::string_view text) {
    return find_spelt_boundaries(Headword::parse(text).word(0)).size();
  };
  CHECK(count("एनईएफ़टी") == 3);
  CHECK(count("ओटीपी") == 2);
  CHECK(count("प्रिंटआउट") == 1);
  for (const char* whole : {"सीटी", "आरती", "बढ़ई", "रुपए", "सआदत", "बंबइया"})
    CHECK(count(whole) == 0);
}

TEST_CASE("morphemes: a root that only looks prefixed stays whole") {
  CHECK(parts("बेचना") == "बेच<ना");
  CHECK(parts("कमल") == "कमल");
  CHECK(parts("परिवार") == "परि>वार");
  CHECK(parts("जनता") == "जन<ता");
}

}  // namespace akshara::test
