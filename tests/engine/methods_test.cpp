#include "base/resource.hpp"
#include "base/unicode.hpp"
#include "engine/entries/listed_sound.hpp"
#include "engine/entries/respelling.hpp"
#include "engine/language.hpp"
#include "engine/training/reference.hpp"
#include "learn/bytes.hpp"
#include "phonology/correspondence.hpp"
#include "support/voice.hpp"

namespace akshara::test {

TEST_CASE("methods: each gives its paper's examples with no entries") {
  for (const DataRow& row : cases("papers.tsv")) {
    const Voice voice(row[0], {});
    CAPTURE(row[0]);
    CHECK((has(row[2], ".") ? voice.say(row[1]) : voice.sounds(row[1])) == nfd(row[2]));
  }
}

TEST_CASE("methods: an entry wins over every engine") {
  for (const std::string_view engine : method_names) {
    const Voice voice(engine, {entry(EntryKind::bindu, "अंत", "vowel"),
                               entry(EntryKind::compound, "समझना", "सम+झना"),
                               entry(EntryKind::output_to_output, "कमलों", "कमल+ओं")});
    CAPTURE(engine);
    CHECK(voice.sounds("अंत") == "ə̃t̪");
    CHECK(voice.sounds("समझना") == "səmdʒʱənaː");
    CHECK(voice.sounds("कमलों") == nfd("kəməlõː"));
  }
}

TEST_CASE("methods: a marked stem sounds as it does alone, in the engines that learn") {
  for (const char* engine : {"default", "forest"}) {
    const Voice voice(engine, {});
    for (const std::string stem : {"सायरन", "सालमन", "गरदन", "शबनम"}) {
      CAPTURE(engine);
      CHECK(voice.sounds(stem + "+ी") == voice.sounds(stem) + "iː");
    }
  }
}

TEST_CASE("methods: every causative stem has final stress as an imperative") {
  const Voice voice("default", {});
  for (const char* stem : {"बनवा", "खिलवा", "बता", "बना", "लगा", "समझा", "मुस्करा", "दोहरा", "छुआ"}) {
    const Pronunciation sound = voice.sound(stem, "IMP");
    CAPTURE(stem);
    CHECK(sound.vowel(sound.syllables.size() - 1).stress == Stress::primary);
  }
  for (const char* other : {"करना", "खाना", "चलिएगा", "देखो"})
    CHECK(ipa()(voice.sound(other, "IMP")) == voice.say(other));
}

TEST_CASE("methods: the respelling of any runner-up gives that runner-up") {
  const auto method = make_method("default");
  const Exceptions none;
  const Pronouncer pronouncer(*method, none);
  // The tables find morphemes in a respelling too, and must not overrule its marks.
  constexpr std::array starts{"", "", "", "अन", "अप", "अनं", "अवं", "सं", "सर्व", "राज"};
  constexpr std::array ends{"", "", "", "", "पुर", "स्थान", "राज", "ता"};
  Random random(10);
  std::size_t runners_up = 0;
  for (int round = 0; round < 3000; ++round) {
    std::string spelling(random.pick(starts));
    spelling += random_word(random, round % 2 == 0 ? 5 : 2);
    const Headword headword = Headword::parse(spelling.append(random.pick(ends)));
    const std::vector<Hypothesis> all = pronouncer.hypotheses(headword, {}, 3);
    REQUIRE(std::ranges::is_sorted(all, std::greater(), &Hypothesis::chance));
    for (const Hypothesis& hypothesis : all) {
      const Word word = headword.word(0);
      const Entry respelt = entry(EntryKind::pronunciation, headword.spelling(),
                                  respell(word, hypothesis.underlying));
      CAPTURE(respelt.word);
      CAPTURE(respelt.value);
      REQUIRE(same_sounds(comparable(listed_sound(respelt).segments),
                          comparable(speak({word, hypothesis.underlying}).segments)));
    }
    runners_up += all.size() - 1;
  }
  CHECK(runners_up > 1000);
}

TEST_CASE("methods: a respelling's marks hold where its parts meet") {
  const auto said = [](const std::string& word, const std::string& respelling) {
    return Voice("default", {entry(EntryKind::pronunciation, word, respelling)}).sounds(word);
  };
  CHECK(said("राजस्थान", "राज=स्थान") == "ɾaːdʒəst̪ʰaːn");
  CHECK(said("रामपुर", "राम=+पुर") == "ɾaːməpʊɾ");
  CHECK(said("दरअसल", "दर=+असल") == "d̪əɾəəsəl");
  CHECK(said("एमए", "एम+ए") == "eːmeː");
  CHECK(said("अपंगता", "अपङ्गता") == "əpəŋɡt̪aː");
}

TEST_CASE("methods: the built-in models are sound and the Hindi one is under 4 MB") {
  for (const std::string_view code : language_codes()) {
    const std::string path = "lexicon/models/" + std::string(code) + ".model";
    CHECK(learn::ModelFile::parse(path, std::string(resource(path))).part("language") == code);
  }
  CHECK(resource("lexicon/models/hi.model").size() < 4'000'000);
}

TEST_CASE("models: less trust on signs lowers the confidence of nasal signs alone") {
  const auto confidence = [](float trust, std::string_view spelling) {
    const learn::ModelFile built_in = language_named("hi").built_in_model();
    std::map<std::string, std::string> parts;
    for (const char* name : {"language", "network", "screen", "morphemes", "tallies", "trees"})
      parts[name] = built_in.part(name);
    learn::put(parts["sign-trust"], trust);
    const auto method =
        make_method("default", learn::ModelFile::parse("m", learn::ModelFile::write(parts)), true);
    const Headword headword = Headword::parse(spelling);
    Derivation derivation{headword.word(0), underlying_form(headword.word(0))};
    method->derive(derivation);
    return derivation.confidence;
  };
  CHECK(confidence(0.5F, "कांता") < confidence(1, "कांता"));
  CHECK(confidence(0.5F, "कमला") == confidence(1, "कमला"));
  for (const float trust : {0.0F, 2.0F, std::numeric_limits<float>::quiet_NaN()})
    CHECK(has(error_of([&] { confidence(trust, "कांता"); }), "damaged"));
}

}  // namespace akshara::test
