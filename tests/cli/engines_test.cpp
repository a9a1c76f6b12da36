#include <fmt/core.h>

#include "base/unicode.hpp"
#include "support/lexicons.hpp"
#include "support/support.hpp"

namespace akshara::test {
namespace {

std::string random_words(std::size_t count) {
  Random random(21);
  std::string words;
  while (count-- > 0) words += random_word(random, 4) + '\n';
  return words;
}

/// What Festival prints as it says the text with entries.scm: any complaint, and then its phones.
std::string said_by_festival(const Sandbox& box, std::string_view text) {
  box.write("say.scm", fmt::format(R"((voice_hindi_NSK_diphone) (load "entries.scm")
    (mapcar (lambda (phone) (format t "%s " (item.name phone))) (utt.relation.items (utt.synth (Utterance Text "{}")) 'Segment)))",
                                   text));
  return replace_all(box.run("festival --batch say.scm 2>&1").out, "pau ", "");
}

}  // namespace

TEST_CASE("espeak-ng: it says our entries, and keeps its own") {
  if (lacks_program("espeak-ng")) return;
  const Sandbox box;
  REQUIRE(box.run("akshara generate --format espeak -o hi_extra && akshara espeak-data hi_extra -o "
                  "voice",
                  "फोन\nसड़कों\nनई दिल्ली\nOTP\nका\nबिंधा\n")
              .status == 0);
  CHECK(box.files() == "hi_extra voice");
  CHECK(!has(box.read("hi_extra"), "का\t"));
  const auto said = [&](std::string_view text) {
    return box.run("espeak-ng --path=voice -v hi -q --ipa", text).out;
  };
  CHECK(said("फोन\nसड़कों\nनई दिल्ली\nOTP\n") == nfd("fˈoːn\nsˈər.kõː\nnˈəi dˈɪlli\nˈoːʈˈiːpˈiː\n"));
  CHECK(said("घर 12") == box.run("espeak-ng -v hi -q --ipa", "घर 12").out);
  CHECK(
      box.run("akshara generate --format espeak | akshara espeak-data -o voice", random_words(500))
          .status == 0);
  CHECK(has(box.run("akshara espeak-data -o voice", "घर\tg\nजल\t@~\n").err, "<stdin>:2: error"));
  CHECK(has(box.run("akshara generate --format espeak", "1/2").err, "only words of letters"));
}

TEST_CASE("espeak-ng: capitals and function words keep the user's readings") {
  if (lacks_program("espeak-ng")) return;
  const Sandbox box;
  std::string body;
  for (const char* row : {"US juːeːs", "us əs", "Polish poːl", "polish paːl", "है ɦeː"}) {
    const auto cells = split_words(row);
    body += fmt::format("<lexeme><grapheme>{}</grapheme><phoneme>{}</phoneme></lexeme>", cells[0],
                        cells[1]);
  }
  const Outcome outcome =
      box.run("akshara export --format espeak - | akshara espeak-data -o voice", lexicon_of(body));
  CHECK(has(outcome.err, "cannot tell it from \"Polish\""));
  CHECK(replace_all(box.run("espeak-ng --path=voice -v hi -q --ipa", "US\nus\nहै\n").out, "ˈ", "") ==
        "juːeːs\nəs\nheː\n");
}

TEST_CASE("espeak-ng: a failure leaves no folder, and the command works for a long path") {
  if (lacks_program("espeak-ng")) return;
  const Sandbox box;
  CHECK(box.run("akshara espeak-data -o new/voice", "जल\t@~\n").status != 0);
  CHECK(box.files() == "");
  const std::string told =
      box.run("akshara espeak-data -o " + std::string(200, 'v'), "घर\tfo:n\n").err;
  const std::string command = replace_all(told.substr(told.find(": ") + 2), "TEXT", "-q --ipa घर");
  CHECK(has(box.run(command).out, "oːn"));
}

TEST_CASE("Festival: its Hindi voice loads the file and has every pair of phones") {
  if (lacks_program("festival")) return;
  const Sandbox box;
  REQUIRE(box.run("akshara generate --format festival-nsk -o entries.scm",
                  "लड़की\nदिखा\tIMP\nउत्थान\nअभ्यस्त\n")
              .status == 0);
  CHECK(said_by_festival(box, "लड़की") == "l a D k iy ");
  CHECK(said_by_festival(box, "उत्थान") == "uh th th h aa n ");
  box.write("words.txt", random_words(150));
  const std::string words = box.run(
                                   "akshara generate words.txt --format festival-nsk | tee "
                                   "entries.scm | grep add.entry | cut -d'\"' -f2")
                                .out;
  const std::string said = said_by_festival(box, replace_all(words, "\n", ", "));
  CHECK(split_words(said).size() > 500);
  CHECK(!has(said, "diphone"));
}

TEST_CASE("Festival: an entry is found beside a danda, a hyphen or its own dot") {
  if (lacks_program("festival")) return;
  const Sandbox box;
  REQUIRE(box.run("akshara generate --format festival-nsk -o entries.scm", "पेड़\nलड़की\nडॉ.\nडॉक्टर\n")
              .status == 0);
  const std::string tree = said_by_festival(box, "पेड़");
  CHECK(tree == "p eh D ");
  CHECK(said_by_festival(box, "पेड़।") == tree);
  CHECK(said_by_festival(box, "पेड़-लड़की") == tree + "l a D k iy ");
  CHECK(said_by_festival(box, "डॉ. पेड़") == said_by_festival(box, "डॉक्टर") + tree);
  CHECK(said_by_festival(box, "बड़ा।") == said_by_festival(box, "बडा"));
}

TEST_CASE("Festival: a homograph's usual entry comes last, where it wins") {
  for (const char* list : {"दिखा", "दिखा\nदिखा\tIMP"})
    CHECK(Sandbox()
              .run("akshara generate --format festival | cut -d' ' -f2", list)
              .out.ends_with("imp\nnil\n"));
}

TEST_CASE("respellings: only words that differ are written, the most used first") {
  const Sandbox box;
  CHECK(box.run("akshara generate --format sarvam", "घर\nजनपथ\nफोन\nहिंदी\nकवि\nमुख्य\nसत्तर\nOTP\n")
            .out ==
        "{\"pronunciations\": {\"hi-IN\": {\n  \"जनपथ\": \"जन्पथ\",\n  \"फोन\": \"फ़ोन\",\n  "
        "\"OTP\": \"ओटीपी\"\n}}}\n");
  box.run("akshara exceptions add pronunciation लखनऊ ləkʰnɔː");
  CHECK(has(box.run("akshara generate --profile alias", "लखनऊ").out, "<alias>लख्नौ</alias>"));
  const Outcome many =
      box.run("akshara generate --text --format sarvam",
              random_words(2000) + "जनपथ जनपथ जनपथ जनपथ जनपथ जनपथ जनपथ जनपथ जनपथ जनपथ");
  CHECK(count_occurrences(many.out, "\n  \"") == 100);
  CHECK(has(many.out, "जन्पथ"));
  CHECK(has(many.err, "Sarvam takes 100 words"));
}

TEST_CASE("respellings: a kept schwa that they cannot show is named") {
  const Sandbox box;
  box.run("akshara exceptions import", "कमला\tकम=ला\nसजा\tसजा\n");
  for (const char* command : {"akshara generate --format sarvam",
                              "akshara generate | akshara export - --profile alias"}) {
    const Outcome outcome = box.run(command, "कमला\nसजा\n");
    CHECK(has(outcome.err, "your reading of \"कमला\" keeps a short a"));
    CHECK(count_occurrences(outcome.err, "keeps a short a") == 1);
    CHECK(!has(outcome.err, "1 row skipped"));
  }
}

TEST_CASE("DAISY: the words of a phrase that has an entry are still listed") {
  const Sandbox box;
  box.run("akshara exceptions import", "कमला\tकम=ला\nकमला नगर\tकम=ला नगर\n");
  CHECK(has(box.run("akshara generate --text --profile daisy", "कमला नगर आ गया").out,
            ">ˈkə.mə.laː<"));
}

TEST_CASE("Google: the output is JSON, for a list and for each prompt") {
  if (lacks_program("python3")) return;
  const Sandbox box;
  const std::string first =
      " --format google | python3 -c \"import json,sys; o = json.load(sys.stdin); "
      "print(*o.get('input', o)['customPronunciations']['pronunciations'][0].values())\"";
  CHECK(box.run("akshara generate" + first, "फोन\nघर").out == "फोन PHONETIC_ENCODING_IPA foːn\n");
  CHECK(box.run("akshara prompts" + first, "घर का फोन 2").out ==
        "फोन PHONETIC_ENCODING_IPA foːn\n");
}

TEST_CASE("--needed keeps entries, aliases, nuktas and what the bare rule misreads") {
  const Sandbox box;
  box.run("akshara exceptions add pronunciation जल dʒəl");
  const Outcome outcome =
      box.run("akshara generate --needed --format tsv --variants formal | cut -f1",
              "घर\nकमला\nजल\nफोन\n2\nअसफलता\n");
  CHECK(outcome.out == "जल\nफोन\n2\nअसफलता\n");
  CHECK(has(outcome.err, "--needed kept 4 of 7 words"));
}

TEST_CASE("DAISY and Azure: each spelling has a lexeme, and the rest is refused") {
  const Sandbox box;
  for (const std::string profile : {"daisy", "azure"}) {
    CHECK(box.run(fmt::format("akshara generate --spellings --profile {0} | tee out.pls | akshara "
                              "validate --strict --profile {0}",
                              profile),
                  "हिंदी\nबहन\nचला\n")
              .status == 0);
    CHECK(count_occurrences(box.read("out.pls"), "<lexeme") ==
          count_occurrences(box.read("out.pls"), "<grapheme"));
  }
  CHECK(
      has(box.run("akshara generate --profile daisy --xml-lang hi", "घर").out, "xml:lang=\"hi\""));
  CHECK(box.run("akshara generate --xml-lang 'h i'", "घर").status == 2);
  const std::string findings =
      box.run("akshara generate --spellings --profile plain | akshara validate --profile daisy",
              "हिंदी\nबहन\nचला\nनई दिल्ली")
          .out;
  for (const char* rule :
       {"daisy-graphemes", "daisy-pronunciations", "daisy-phrase", "shadowed-grapheme"})
    CHECK(has(findings, rule));
  CHECK(has(
      box.run("akshara generate --lang bn --profile plain | akshara validate --profile polly", "ঘর")
          .out,
      "polly-language"));
}

TEST_CASE("aliases: their words keep their phonemes in SSML and in each part of a split lexicon") {
  const Sandbox box;
  REQUIRE(
      box.run("akshara generate --profile polly -o a.pls", "12\n" + random_words(1500) + "12 बजे\n")
          .status == 0);
  const std::string parts = box.run("grep -l '<alias>बारह' a*.pls").out;
  CHECK(split_words(parts).size() == 2);
  CHECK(box.run("grep -l '<grapheme>बारह<' a*.pls").out == parts);
  CHECK(has(box.run("akshara lookup a1.pls 12 --format ssml --voice v").out,
            "<voice name=\"v\"><phoneme alphabet=\"ipa\" ph=\"ˈba.ɾɛh\">बारह</phoneme>"));
}

}  // namespace akshara::test
