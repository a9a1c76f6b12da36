#include "base/unicode.hpp"
#include "support/voice.hpp"

namespace akshara::test {
namespace {

/// The case table leaves out what the scorer does not count: doubling before an approximant.
std::string without_gemination(std::string sounds) {
  for (const std::string next : {"j", "ɾ", "l", "ʋ"}) {
    for (const std::string stop : {"k", "ɡ", "t̪", "d̪", "p", "b"}) {
      for (const std::string breath : {"", "ʰ", "ʱ"}) {
        const std::string single = std::string(stop).append(breath).append(next);
        sounds = replace_all(sounds, std::string(stop).append(single), single);
      }
    }
  }
  return sounds;
}

}  // namespace

TEST_CASE("engine: the papers' stress examples are exact") {
  for (const std::string_view engine : {"default", "pandey"}) {
    const Voice voice(engine);
    for (const DataRow& row : cases("stress.tsv")) {
      CAPTURE(engine);
      CAPTURE(row[0]);
      const Pronunciation sound = voice.sound(row[0], row[1]);
      CHECK(ipa()(sound) == row[2]);
      CHECK(prosody(sound) == row[3]);
    }
  }
}

TEST_CASE("engine: the sounds of the hard examples") {
  const Voice voice;
  for (const DataRow& row : cases("sounds.tsv")) {
    const std::string sounds = without_gemination(voice.sounds(row[0]));
    const std::string expected = nfd(row[1]);
    CAPTURE(row[0]);
    CAPTURE(sounds);
    CHECK((sounds == replace_all(expected, "ᵊ", "") || sounds == replace_all(expected, "ᵊ", "ə")));
  }
}

TEST_CASE("engine: words as people type them") {
  const Voice voice;
  for (const DataRow& row : cases("everyday.tsv")) {
    CAPTURE(row[0]);
    CAPTURE(row[1]);
    CHECK(voice.sounds(row[1]) == nfd(row[2]));
  }
}

TEST_CASE("engine: variants and the details of formal speech") {
  const Voice voice;
  for (const DataRow& row : cases("variants.tsv"))
    CHECK(voice.say(row[0], parse_variant(row[1])) == nfd(row[2]));
}

TEST_CASE("engine: variants that sound alike are given once") {
  CHECK(Voice().senses("कमल")[0].readings.size() == 1);
  CHECK(Voice().senses("ख़बर")[0].readings.size() == 2);
}

TEST_CASE("pandey: fails where the paper says, and a hyphen mends it") {
  const Voice pandey("pandey", {});
  CHECK(pandey.sounds("लोकसभा") == "loːkəsbʱaː");
  CHECK(pandey.sounds("लोक-सभा") == "loːksəbʱaː");
  CHECK(pandey.sounds("खट-खटाना") == "kʰəʈkʰəʈaːnaː");
  CHECK(pandey.sounds("कसरती") == "kəsəɾt̪iː");
  CHECK(pandey.sounds("राज्य") == "ɾaːdʒj");
  CHECK(pandey.sounds("दुःसाहस") == "d̪ʊsaːɦəs");
  CHECK(pandey.sounds("कौआ") == "kəʊaː");
}

}  // namespace akshara::test
