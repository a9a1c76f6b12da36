#include "base/unicode.hpp"
#include "similar/word_index.hpp"
#include "support/support.hpp"

namespace akshara::test {
namespace {

Cost distance(std::string_view query, std::string_view word, Unit unit = Unit::letter) {
  return WordDistance(unit)(symbols_of(query), symbols_of(word));
}

}  // namespace

TEST_CASE("similar: the trie returns exactly what a full scan does") {
  Random random(7);
  WordList list;
  for (int at = 0; at < 500; ++at)
    list.items.push_back({random_word(random, 4), 1 + random.below(50)});
  for (const Unit unit : {Unit::letter, Unit::akshara}) {
    const WordIndex index(list, WordDistance(unit));
    for (int round = 0; round < 120; ++round) {
      std::u32string letters =
          to_utf32(round % 2 == 0 ? random_word(random, 5) : random.pick(list.items).spelling);
      if (letters.size() > 2 && round % 3 == 0) std::swap(letters[1], letters[2]);
      const std::string query = to_utf8(letters);
      std::vector<Match> scan;
      for (std::uint32_t item = 0; item < list.items.size(); ++item) {
        const Cost cost = distance(query, list.items[item].spelling, unit);
        scan.push_back({cost + index.rarity(item), item, cost});
      }
      std::ranges::sort(scan);
      scan.resize(1 + random.below(8));
      CAPTURE(query);
      const std::size_t count = scan.size();
      REQUIRE(index.nearest(query, count) == scan);
      std::erase_if(scan, [limit = scan.front().rank + 40](const Match& match) {
        return match.rank > limit;
      });
      REQUIRE(index.nearest(query, count, 40) == scan);
    }
  }
}

TEST_CASE("similar: a word is the same in all nine scripts") {
  for (const char* word : {"কমল", "ਕਮਲ", "કમલ", "କମଲ", "கமல", "కమల", "ಕಮಲ", "കമല"})
    CHECK(distance("कमल", word) == 0);
}

TEST_CASE("similar: the words of Singh's figure 7 rank as a speller needs") {
  CHECK(distance("पिचली", "पिछली") < distance("पिचली", "बिजली"));
  CHECK(distance("पिचली", "बिजली") < distance("पिचली", "बिछाली"));
  CHECK(distance("संकठ", "संकट") < distance("संकठ", "संगठन"));
  CHECK(distance("फ्लेट", "प्लेट") < distance("फ्लेट", "फ्रेंच"));
  CHECK(distance("जूठा", "झूठा") < distance("जूठा", "जुटा"));
  CHECK(distance("जूठा", "जुटा") < distance("जूठा", "टूटा"));
  CHECK(distance("कलता", "करता") < distance("कलता", "कराता"));
  // The paper has धूम first here.
  CHECK(distance("तूम", "तुम") < distance("तूम", "धूम"));
}

TEST_CASE("similar: by akshara, a letter does not stray into its neighbour") {
  CHECK(distance("कर्म", "करम", Unit::akshara) > distance("कर्म", "करम"));
  CHECK(distance("दिन", "दीन", Unit::akshara) == distance("दिन", "दीन"));
}

}  // namespace akshara::test
