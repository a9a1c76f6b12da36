#include <nlohmann/json.hpp>

#include "support/support.hpp"

namespace akshara::test {
namespace {

std::string many_words(std::size_t count) {
  Random random(7);
  std::string words;
  while (count-- > 0) words += random_word(random, 5) + (count % 9 == 0 ? " जी\n" : "\n");
  return words;
}

}  // namespace

TEST_CASE("formats: X-SAMPA and Festival and Kaldi") {
  const Sandbox box;
  CHECK(has(box.run("akshara generate --alphabet x-sampa", "पाँचवाँ").out, R"(>"pa~:tS.Pa~:<)"));
  CHECK(box.run("akshara generate --format festival", "दिखा").out ==
        "(\"दिखा\" imp (((d̪ ɪ) 0) ((kʰ aː) 1)))\n(\"दिखा\" nil (((d̪ ɪ) 1) ((kʰ aː) 0)))\n");
  CHECK(
      box.run("akshara generate --format festival --alphabet x-sampa --prefer formal", "टहल").out ==
      R"x(("टहल" nil ((("t`" @) 1) (("h\\" @ l) 0))))x"
      "\n");
  CHECK(box.run("akshara generate --format kaldi", "दिखा\tIMP\nदिखा\nख़त\nआ जा").out ==
        "दिखा\td̪ ɪ kʰ aː\nख़त\tx ə t̪\nख़त\tkʰ ə t̪\nआ_जा\taː dʒ aː\n");
}

TEST_CASE("formats: JSON has syllables and weights and stress") {
  const auto word =
      nlohmann::json::parse(Sandbox().run("akshara generate --format json", "किताब").out);
  CHECK(word.at("word") == "किताब");
  const auto& spoken = word.at("pronunciations").at(0);
  CHECK(spoken.at("ipa") == "kɪ.ˈt̪aːb");
  CHECK(spoken.at("syllables").at(1) ==
        nlohmann::json::parse(R"({"phones":["t̪","aː","b"],"weight":"S","stress":"primary"})"));
}

TEST_CASE("profiles: each takes only its own markup and phones") {
  const Sandbox box;
  const std::string plain = box.run("akshara generate --profile plain", "दिखा").out;
  CHECK(!has(plain, "ak:"));
  CHECK(has(plain, "role=\"pos:IMP\""));
  const Outcome polly = box.run("akshara generate --profile polly", "ग़ुसलख़ाना\nदिखा\nचाह");
  CHECK(has(polly.out, "<phoneme>ˈgʊ.səl.ˈkʰa.na</phoneme>"));
  CHECK(has(polly.out, "<phoneme>t͡ʃah</phoneme>"));
  CHECK(has(polly.err, "Left out 1 further reading"));
  CHECK(box.run("akshara generate --profile azure --format tsv").status == 2);
}

TEST_CASE("profiles: Azure's phrase gets a token that is no other word") {
  const std::string azure =
      Sandbox().run("akshara generate --profile azure", "कम ला\nकमला\nनई दिल्ली").out;
  CHECK(has(azure, "<grapheme>कम ला</grapheme>\n    <alias>कमलाऽ</alias>"));
  CHECK(has(azure, "<grapheme>नईदिल्ली</grapheme>\n    <phoneme>ˈnə.iː.ˈd̪ɪl.liː</phoneme>"));
}

TEST_CASE("profiles: a user's phone map replaces the built-in one") {
  const Sandbox box;
  const std::string map = read_file(source_path("lexicon/services/polly.tsv"));
  box.write("mine.tsv", replace_all(replace_all(map, "ɦ\th", "ɦ\tɦ"), "\n", "\r\n"));
  CHECK(
      has(box.run("akshara generate --profile polly --phone-map mine.tsv | tee out.pls", "हम").out,
          "ɦəm"));
  CHECK(box.run("akshara validate --profile polly out.pls").status == 1);
  CHECK(box.run("akshara validate --profile polly --phone-map mine.tsv out.pls").status == 0);
  box.write("short.tsv", "k\tk\n");
  CHECK(has(box.run("akshara generate --profile polly --phone-map short.tsv").err,
            "short.tsv: error: the phone map has no IPA for \"kʰ\""));
}

TEST_CASE("profiles: a large lexicon is split into files that are each valid") {
  for (const std::string profile : {"polly", "azure"}) {
    const Sandbox box;
    const Outcome outcome =
        box.run("akshara generate -o hi.pls --profile " + profile, many_words(4000));
    CHECK(box.files().starts_with("hi1.pls"));
    CHECK(has(outcome.err, "hi1.pls hi2.pls hi3.pls"));
    CHECK(has(outcome.err, "Polly takes 5") == (profile == "polly"));
    CHECK(box.run("akshara validate --strict *.pls --profile " + profile).status == 0);
    CHECK(has(box.run("akshara generate -o hi.pls --profile " + profile, "कमल").err,
              "hi1.pls: warning: "));
    const Outcome piped = box.run("akshara generate --profile " + profile, many_words(4000));
    CHECK(piped.status == 2);
    CHECK(piped.out.empty());
  }
}

TEST_CASE("profiles: a phrase too long for Polly is reported") {
  const std::string words = "कमल\n" + join(std::vector<std::string>(15, "समाचार"), " ");
  const Sandbox box;
  const Outcome outcome = box.run("akshara generate --profile polly --strict -o out.pls", words);
  CHECK(outcome.status == 1);
  CHECK(has(outcome.err, "<stdin>:2:1: error: "));
  CHECK(box.files().empty());
}

}  // namespace akshara::test
