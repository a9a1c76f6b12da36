#include "base/unicode.hpp"
#include "phonology/correspondence.hpp"
#include "support/voice.hpp"

namespace akshara::test {
namespace {

void require_consistent(const Pronunciation& sound) {
  const std::string written = ipa()(sound);
  const std::string labels = prosody(sound);
  CAPTURE(written);
  CAPTURE(labels);
  const std::size_t syllables =
      1 + count_occurrences(written, ".") + count_occurrences(written, " ");
  REQUIRE(split_words(labels).size() == syllables);
  REQUIRE(split_words(weights(sound)).size() == syllables);
  REQUIRE(count_occurrences(labels, "(") == count_occurrences(labels, ")"));
  REQUIRE(std::ranges::count_if(sound.segments, is_vowel, &Segment::phone) == syllables);
  REQUIRE(std::ranges::none_of(sound.segments, is_nasal_sign, &Segment::phone));
  for (const std::string_view word : split_words(written))
    REQUIRE(has(word, "ˈ") == has(word, "."));
}

void require_consistent(const Voice& voice, const std::string& text) {
  CAPTURE(text);
  for (const Sense& sense :
       voice.senses(text, {}, {Variant::formal, Variant::informal, Variant::frozen})) {
    REQUIRE(!sense.readings.empty());
    for (const Reading& reading : sense.readings) require_consistent(reading.sound);
  }
}

}  // namespace

TEST_CASE("property: any string gives a consistent result or a clear refusal") {
  for (const std::string_view engine : method_names) {
    const Voice voice(engine);
    Random random(3);
    std::size_t pronounced = 0;
    for (int round = 0; round < 20000; ++round) {
      const std::string text = random_jumble(random);
      if (const auto refusal = Headword().read(text)) {
        REQUIRE(refusal->column >= 1);
        REQUIRE(refusal->column <= std::max<std::size_t>(1, to_utf32(text).size()));
        REQUIRE(!refusal->reason.empty());
      } else {
        require_consistent(voice, text);
        ++pronounced;
      }
    }
    CHECK(pronounced > 2000);
  }
}

TEST_CASE("property: the default engine says the same whether or not it works out its confidence") {
  const learn::ModelFile model = language_named("hi").built_in_model();
  const auto thorough = make_method("default", model, true);
  const auto quick = make_method("default", model, false);
  Random random(5);
  for (int round = 0; round < 20000; ++round) {
    const Headword headword = Headword::parse(random_word(random, 7));
    const Word word = headword.word(0);
    Derivation first{word, underlying_form(word)};
    Derivation second = first;
    first.runners_up_wanted = round % 2 * std::size_t{3};
    CAPTURE(headword.spelling());
    REQUIRE(ipa()(thorough->derive(first)) == ipa()(quick->derive(second)));
  }
}

TEST_CASE("property: the quick ways of reading agree with the full ones") {
  Random random(6);
  std::size_t plain = 0;
  for (int round = 0; round < 20000; ++round) {
    const std::string text = round % 2 == 0 ? random_jumble(random) : random_word(random, 4);
    if (std::u32string letters; read_plain_word(text, letters)) {
      CAPTURE(text);
      // A space before it is only trimmed, but keeps it off the quick way.
      const Headword slow = Headword::parse(" " + text);
      REQUIRE((slow.is_one_word() && slow.letters() == letters && nfc(text) == text));
      ++plain;
    }
  }
  CHECK(plain > 2000);

  std::string prose;
  while (prose.size() < 1500) prose += random_word(random, 4) + (prose.size() % 7 == 0 ? "é" : " ");
  CHECK(find_invalid_utf8(prose) == std::string_view::npos);
  for (std::size_t at = 0; at < prose.size(); ++at) {
    for (const char byte : {'a', '\x85', '\xE0', '\xF4'}) {
      const std::string broken = std::string(prose).replace(at, 1, 1, byte);
      REQUIRE(find_invalid_utf8(broken) == to_utf8(to_utf32(broken)).find("\uFFFD"));
    }
  }
}

TEST_CASE("property: labels and weights and syllables agree in number") {
  for (const std::string_view engine : method_names) {
    const Voice voice(engine);
    Random random(4);
    for (int round = 0; round < 4000; ++round) {
      std::string text = random_word(random, round % 100 == 0 ? 40 : 6);
      if (round % 3 == 0)
        text.append(1, random.pick(std::string_view(" -+"))).append(random_word(random, 4));
      require_consistent(voice, text);
    }
  }
}

}  // namespace akshara::test
