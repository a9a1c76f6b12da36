#include "phonology/ipa_reader.hpp"

#include "support/voice.hpp"

namespace akshara::test {

TEST_CASE("IPA: common spellings become ours") {
  CHECK(ipa()(read_ipa("/kita:b/")) == "kɪ.ˈt̪aːb");
  CHECK(ipa()(read_ipa("t͡ʃɑ̃ːd̪")) == "tʃa\u0303ːd̪");
  CHECK(ipa()(read_ipa("'gʰoɽa")) == "ˈɡʱoː.ɽaː");
  CHECK(ipa()(read_ipa("pətʰːər")) == "ˈpət̪.t̪ʰəɾ");
  CHECK(ipa()(read_ipa("k ə m l aː")) == "ˈkəm.laː");
  CHECK(ipa()(read_ipa("gəi:")) == "ˈɡə.iː");
  CHECK(ipa()(read_ipa("bʱəija:")) == "ˈbʱəɪ.jaː");
  CHECK(ipa()(read_ipa("\u00F5ː")) == "o\u0303ː");
}

TEST_CASE("IPA: given breaks and stress are kept") {
  const Pronunciation word = read_ipa("kə.ˈmlaː");
  CHECK(ipa()(word) == "kə.ˈmlaː");
  CHECK(prosody(word) == "w (s)");
}

TEST_CASE("IPA: what cannot be read is named") {
  CHECK(has(error_of([] { read_ipa("kəθ"); }), "\"θ\" (U+03B8)"));
  CHECK(has(error_of([] { read_ipa("kə.m.laː"); }), "no vowel"));
  CHECK(has(error_of([] { read_ipa("ˌkəm.laː"); }), "no main stress"));
  CHECK(has(error_of([] { read_ipa(" "); }), "empty"));
}

TEST_CASE("IPA: what we write reads back the same") {
  const Voice voice;
  Random random(2);
  for (int round = 0; round < 3000; ++round) {
    const std::string written =
        voice.say(random_word(random, 5), round % 2 == 0 ? Variant::formal : Variant::informal);
    REQUIRE(ipa()(read_ipa(written)) == written);
  }
}

}  // namespace akshara::test
