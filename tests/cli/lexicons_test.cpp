#include "support/lexicons.hpp"

#include <fmt/core.h>

#include "phonology/ipa_reader.hpp"
#include "phonology/notation.hpp"
#include "support/support.hpp"

namespace akshara::test {
namespace {

constexpr std::string_view hand_made =
    R"(<lexicon version="1.0" xmlns="http://www.w3.org/2005/01/pronunciation-lexicon" alphabet="ipa" xml:lang="hi-IN">
  <!-- mine -->
  <lexeme><grapheme>कमला</grapheme><phoneme>kəməlaː</phoneme><phoneme>kəmlaː</phoneme><example>e</example></lexeme>
  <lexeme><grapheme>खास</grapheme><grapheme>ख़ास</grapheme><phoneme>xaːs</phoneme></lexeme>
  <lexeme><grapheme>KG</grapheme><alias>कमला garden</alias></lexeme>
</lexicon>
)";

}  // namespace

TEST_CASE("fix: it writes only where it is told, and validate says what it mends") {
  const Sandbox box;
  const std::string broken = replace_all(std::string(hand_made), "KG", "K&G");
  box.write("a.pls", broken);
  CHECK(has(box.run("akshara validate a.pls").out, "(akshara fix mends this) [bare-ampersand]"));
  CHECK(box.run("akshara fix a.pls --dry-run").err.starts_with("a.pls:5: note: "));
  CHECK(box.run("akshara fix a.pls -o a.pls").status == 2);
  CHECK(box.read("a.pls") == broken);
  CHECK(box.run("akshara fix a.pls --in-place && akshara validate a.pls").status == 0);
  CHECK(box.run("akshara fix -", replace_all(broken, "alphabet=\"ipa\"", "")).status == 1);
}

TEST_CASE("validate: it offers fix only where fix succeeds") {
  const std::string out =
      Sandbox()
          .run("akshara validate",
               lexicon_of("<lexeme><grapheme>a</grapheme><phoneme>/a/, /b/</phoneme></lexeme>"))
          .out;
  CHECK(has(out, "[ipa-slashes]"));
  CHECK(!has(out, "mends this"));
}

TEST_CASE("validate: readings conflict by sound, canonical spelling and each role") {
  const auto conflicts = [](std::string_view first, std::string_view second) {
    const std::string body =
        fmt::format("<lexeme{}</phoneme></lexeme><lexeme{}</phoneme></lexeme>", first, second);
    return has(Sandbox().run("akshara validate", lexicon_of(body)).out, "[conflicting-readings]");
  };
  CHECK(conflicts(" role='pos:NOUN pos:VERB'><grapheme>a</grapheme><phoneme>a",
                  " role='pos:VERB'><grapheme>a</grapheme><phoneme>b"));
  CHECK(conflicts("><grapheme>\u095E</grapheme><phoneme>f",
                  "><grapheme>\u092B\u093C</grapheme><phoneme>p"));
  CHECK(!conflicts("><grapheme>a</grapheme><phoneme>ə",
                   "><grapheme>a</grapheme><phoneme alphabet='x-sampa'>@"));
}

TEST_CASE("merge: a conflict writes nothing, and validate warns of one inside a file") {
  const Sandbox box;
  box.write("a.pls", hand_made);
  box.write("b.pls", replace_all(std::string(hand_made), "xaːs", "kʰaːs"));
  CHECK(box.run("akshara merge a.pls b.pls -o c.pls").status == 1);
  CHECK(box.run("akshara merge a.pls b.pls --on-conflict keep -o b.pls").status == 2);
  CHECK(box.files() == "a.pls b.pls");
  CHECK(has(box.run("akshara merge a.pls b.pls --on-conflict both | akshara validate").out,
            "[conflicting-readings]"));
}

TEST_CASE("generate: a base keeps its values, and a lexicon as the input is warned of") {
  const Sandbox box;
  box.write("hand.pls", hand_made);
  const std::string out = box.run(
                                 "akshara generate --base hand.pls -o out.pls && akshara diff "
                                 "hand.pls out.pls | cut -f1,2",
                                 "कमला\nघर\n")
                              .out;
  CHECK(out == "added\tघर\n");
  CHECK(has(box.read("out.pls"), hand_made.substr(hand_made.find("  <!--"), 200)));
  CHECK(box.run("akshara generate --base hand.pls -o hand.pls", "घर").status == 2);
  CHECK(has(box.run("akshara generate --base hand.pls --profile polly", "घर").out, ">kəməla<"));
  CHECK(has(box.run("akshara generate hand.pls").err,
            "not its 4 pronunciations; to keep those, name it with --base"));
}

TEST_CASE("generate: no new phrase or spelling overrides a reading of the base") {
  const Sandbox box;
  box.write("hand.pls", replace_all(std::string(hand_made), "KG", "\u095Eल"));
  const Outcome outcome =
      box.run("akshara generate --base hand.pls --format tsv", "कमला नगर\n\u092B\u093Cल\n");
  CHECK(has(outcome.err, "listed \"कमला नगर\" in parts"));
  CHECK(!has(outcome.out, "कमला नगर"));
  CHECK(has(outcome.out, "\nनगर\t"));
  CHECK(has(outcome.out, "\u092B\u093Cल\tkəməlaː "));
  CHECK(has(box.run("akshara generate --lang bn --base hand.pls", "ঘর").err, "hand.pls:1: error"));
}

TEST_CASE("export: every output has the user's own values, and says what it left out") {
  const Sandbox box;
  box.write("hand.pls", hand_made);
  for (const std::string profile : {"w3c", "plain", "polly", "azure", "daisy", "alias"})
    CHECK(box
              .run(fmt::format(
                  "akshara export hand.pls --profile {0} | akshara validate --strict --profile {0}",
                  profile))
              .status == 0);
  const Outcome polly = box.run("akshara export hand.pls --profile polly");
  CHECK(has(polly.out, ">kʰas<"));
  CHECK(has(polly.err, "hand.pls:3:62: warning: left out \"kəmlaː\""));
  CHECK(has(polly.err, "1 <example> element, 1 comment"));
  const std::vector<std::array<std::string, 2>> outputs{
      {"tsv", "KG\tkəməlaː ˈɡaːɾ"},   {"json", "\"ipa\":\"xaːs\""},
      {"kaldi", "खास\tx aː s\n"},     {"festival", "((x aː s) 1)"},
      {"espeak", "खास\tx|'a:|s\n"},   {"festival-nsk", "((kh aa s) 1)"},
      {"sarvam", "\"खास\": \"ख़ास\""}, {"google", "\"pronunciation\":\"kəməlaː\""}};
  for (const auto& [format, part] : outputs)
    CHECK(has(box.run("akshara export hand.pls --format " + format).out, part));
  CHECK(has(box.run("akshara validate --profile polly hand.pls").out,
            "write \"kʰ\", its nearest, for \"x\""));
}

TEST_CASE("export: a lexicon in another language keeps its phones") {
  const Sandbox box;
  box.write("en.pls",
            replace_all(replace_all(std::string(hand_made), "hi-IN", "en-US"), "xaːs", "ˈθɪŋk"));
  box.write("phrase.pls", replace_all(box.read("en.pls"), "ˈθɪŋk", "nu ˈjɔɹk"));
  CHECK(has(box.run("akshara export phrase.pls --format kaldi").out, "\tn u j ɔ ɹ k\n"));
  const Outcome aliases = box.run("akshara export en.pls --profile alias");
  CHECK(has(aliases.out, "<alias>कमला garden</alias>"));
  CHECK(has(aliases.err, "skipped \"कमला\": this output takes no phonemes"));
  CHECK(has(box.run("akshara export en.pls --profile polly --alphabet x-sampa").out, ">\"TINk<"));
  CHECK(has(box.run("akshara export en.pls --format kaldi").out, "\tθ ɪ ŋ k\n"));
  CHECK(box.run("akshara export en.pls --format espeak").status == 2);
}

TEST_CASE("export: IPA to X-SAMPA and back changes nothing") {
  const Sandbox box;
  Random random(20);
  std::string words;
  for (int count = 0; count < 500; ++count) words += random_word(random, 4) + '\n';
  const Outcome outcome = box.run(
      "akshara generate -o a.pls && akshara export a.pls --alphabet x-sampa -o x.pls && "
      "akshara export x.pls --alphabet ipa -o b.pls && akshara diff a.pls b.pls",
      words);
  CHECK(outcome.status == 0);
  CHECK(outcome.out == "");
  CHECK(!has(box.read("x.pls"), "ə"));
}

TEST_CASE("import: IPA is read as Wiktionary, Polly, Azure and espeak-ng write it") {
  const auto read = [](std::string_view text, std::string_view alphabet = "ipa") {
    return ipa()(read_phones(text, alphabet));
  };
  CHECK(read("səd͡ːʒən") == "ˈsədʒ.dʒən");
  CHECK(read("bət͡ːʃɑː") == "ˈbətʃ.tʃaː");
  CHECK(read("ə t͡ʃːʰ ɑː") == "ˈətʃ.tʃʰaː");
  CHECK(read("lˈʌr.ki") == "ˈləɽ.kiː");
  CHECK(read("\"k@_om.lA_o", "x-sampa") == "ˈkəm.laː");
  CHECK(read("g_h@r", "x-sampa") == "ɡʱəɾ");
  const Sandbox box;
  box.write("hand.pls", hand_made);
  CHECK(has(box.run("akshara exceptions import hand.pls && akshara generate", "KG").out,
            "<alias>कमला गार्डन<"));
}

TEST_CASE("reference: every row of the Wiktionary training list is read") {
  if (lacks_shared_data()) return;
  const std::string text = read_file(shared_path("data/gold/wiktionary.train.tsv"));
  std::string unread;
  for (const DataRow& row : parse_data_table("list", text)) {
    unread += error_of([&] { read_ipa(row[1]); });
  }
  CHECK(unread == "");
}

TEST_CASE(
    "reference: the invalid lexicons from public projects become valid, and Azure's verdicts are "
    "ours") {
  if (lacks_shared_data() || lacks_program("xmllint")) return;
  const Sandbox box;
  CHECK(box.run(fmt::format("for f in '{}'/*.pls; do akshara fix $f --lang la --alphabet ipa -o "
                            "${{f##*/}} || exit; done",
                            shared_path("data/pls/wild")))
            .status == 0);
  CHECK(box.check_with_official_schema("*.pls").status == 0);
  const std::string verdicts = read_file(shared_path("data/pls/azure/EXPECTED.tsv"));
  for (const DataRow& row : parse_data_table("verdicts", verdicts))
    CHECK(box.run(fmt::format("akshara validate --profile azure '{}/{}'",
                              shared_path("data/pls/azure"), row[0]))
              .status == (row[1] == "valid" ? 0 : 1));
}

}  // namespace akshara::test
