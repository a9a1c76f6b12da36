#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "learn/bytes.hpp"
#include "learn/model_file.hpp"
#include "support/support.hpp"

namespace akshara::test {

TEST_CASE("train: a user's lexicon teaches a model, the same for the same seed") {
  const Sandbox box;
  std::string lexicon;
  for (const std::string first : {"क", "ग", "च", "ज", "त", "द", "प", "ब", "स", "ह"}) {
    for (const std::string last : {"ला", "ली", "ले"})
      lexicon += first + "म" + last + "\t" + first + "म=" + last + "\n";
  }
  box.write("mine.tsv", lexicon + "abc\tə\nघर\tkʰəɾ\n");
  const Outcome trained = box.run(
      "akshara train mine.tsv -o a.model; akshara train mine.tsv -o b.model; akshara train "
      "mine.tsv -o c.model --seed 2");
  CHECK(has(trained.err, "mine.tsv:31:1: warning: "));
  CHECK(has(trained.err, "learnt from 30 words, 2 unusable"));
  CHECK((box.read("a.model") == box.read("b.model")));
  CHECK((box.read("a.model") != box.read("c.model")));
  CHECK(box.run("akshara generate --model a.model --format tsv | cut -f2", "नमला").out ==
        "ˈnə.mə.laː\n");
  CHECK(box.run("akshara generate --format tsv | cut -f2", "नमला").out == "ˈnəm.laː\n");
  CHECK(has(box.run("akshara generate --model a.model --lang ta").err, "the model is for \"hi\""));
  CHECK(has(box.run("akshara generate --model mine.tsv").err, "not an akshara model"));
  CHECK(has(box.run("akshara train mine.tsv --exclude mine.tsv -o d.model").err,
            "no word could be learnt"));
}

TEST_CASE("train: a new model and the built-in one both temper their doubt of nasal signs") {
  const Sandbox box;
  REQUIRE(box.run("akshara train -o m", "कांता\tkaːnt̪aː\n").status == 0);
  for (const std::string& path : {box.path("m"), source_path("lexicon/models/hi.model")}) {
    const learn::ModelFile model = learn::ModelFile::load(path);
    CHECK(learn::ByteReader(model.part("sign-trust")).get<float>() == 0.75F);
  }
}

TEST_CASE("train: one word does not overrule the rules in others") {
  const Sandbox box;
  REQUIRE(box.run("akshara train -o m", "कमला\tkəməlaː\n").status == 0);
  const std::string words = "करना\nलड़का\nकपड़े\nगमला\n";
  CHECK(box.run("akshara generate --model m", words).out ==
        box.run("akshara generate --engine rules", words).out);
}

TEST_CASE("train: a plain list of words can be excluded") {
  const Sandbox box;
  box.write("test.txt", "कमला\n");
  const Outcome trained =
      box.run("akshara train -o m --exclude test.txt", "कमला\tkəməlaː\nघर\tɡʱəɾ\n");
  CHECK(has(trained.err, "learnt from 1 word, 0 unusable, 1 excluded"));
  CHECK(!has(trained.err, "warning"));
}

TEST_CASE("train: a pronunciation can show a nukta that the spelling lacks") {
  const Sandbox box;
  std::string lexicon;
  for (const auto& [letter, sound] : {std::pair{"क", "k"},
                                      {"ग", "ɡ"},
                                      {"न", "n"},
                                      {"म", "m"},
                                      {"ल", "l"},
                                      {"स", "s"},
                                      {"ब", "b"},
                                      {"प", "p"}})
    lexicon += fmt::format("फो{0}\tfoː{1}\nफू{0}\tpʰuː{1}\n", letter, sound);
  CHECK(has(box.run("akshara train -o m", lexicon).err, "learnt from 16 words, 0 unusable"));
  CHECK(box.run("akshara review --model m --nuktas written | cut -f1,4", "फूर\nफोर").out ==
        "फोर\tfoːɾ\nफूर\t\n");
}

TEST_CASE("train: parts that do not spell their word get a warning") {
  const Outcome trained = Sandbox().run("akshara train -o m",
                                        "जलपरी\tdʒəlpəɾiː\tजल+परी\nलोकसभा\tloːksəbʱaː\tलोक+सभी\n");
  CHECK(has(trained.err, "<stdin>:2:1: warning: ignored the parts \"लोक+सभी\""));
  CHECK(count_occurrences(trained.err, "warning") == 1);
  CHECK(has(trained.err, "learnt from 2 words"));
}

TEST_CASE("train: it learns from words whose spelling shows their parts") {
  CHECK(has(Sandbox().run("akshara train -o m", "स्टार्टअप\tsʈaːɾʈəp\nएसएमएस\teːseːmeːs\n").err,
            "learnt from 2 words, 0 unusable"));
}

TEST_CASE("train: known words show the parts of compounds that it has not seen") {
  const Sandbox box;
  Random random(3);
  const std::array<std::string, 12> letters{"क", "ग", "च", "ज", "त", "द",
                                            "प", "ब", "स", "ल", "म", "र"};
  std::array<std::string, 2> lists;
  std::string known;
  for (std::size_t at = 0; at < 1200; ++at) {
    // Only the list of words tells the two kinds apart.
    const std::string first = random.pick(letters) + "ो";
    const std::string initial = random.pick(letters);
    const std::string rest =
        random.pick(letters) + "ू" + random.pick(letters) + "ै" + random.pick(letters);
    const bool is_compound = at % 2 == 0;
    if (is_compound) known.append(initial).append(rest).append("\n");
    lists.at(at < 1000 ? 0 : 1) +=
        fmt::format("{0}{1}{2}\t{0}{1}{3}{2}\n", first, initial, rest, is_compound ? "=" : "्");
  }
  box.write("train.tsv", lists[0]);
  box.write("test.tsv", lists[1]);
  box.write("known.txt", known);
  const auto share_right = [&](const std::string& option) {
    return std::stod(box.run("akshara train train.tsv -o m " + option +
                             " && akshara evaluate test.tsv --model m | sed -n 's/^word *//p'")
                         .out);
  };
  CHECK(share_right("") < 70);
  CHECK(share_right("--words known.txt") > 90);
}

TEST_CASE("models: a Hindi model of an earlier version says what it said, and is as sure") {
  const Sandbox box;
  for (const std::string version : {"1", "2", "3"}) {
    box.write(version + ".gz",
              read_file(source_path("tests/learn/version-" + version + ".model.gz")));
    REQUIRE(box.run("gunzip " + version + ".gz").status == 0);
  }
  for (const DataRow& row : cases("earlier-models.tsv")) {
    CAPTURE(row[0]);
    CAPTURE(row[1]);
    const auto said = nlohmann::json::parse(
        box.run(fmt::format("akshara generate --model {} --nuktas written --format json", row[0]),
                row[1])
            .out);
    CHECK(said.at("pronunciations").at(0).at("ipa").get<std::string>() == row[2]);
    CHECK(said.at("confidence").get<double>() == doctest::Approx(row.number(3)).epsilon(0.002));
  }
}

TEST_CASE("train: another language from a small list") {
  const Sandbox box;
  CHECK(box.run("akshara train --lang ta -o ta.model",
                "கல்\tk a l\nபல்\tp a l\nகால்\tk aː l\nபால்\tp aː l\nபல\tp a l a\n")
            .status == 0);
  CHECK(box.run("akshara generate --model ta.model --format kaldi", "காப").out ==
        "காப\tk aː p a\n");
  CHECK(has(box.run("akshara generate --model ta.model", "கம").err, "<stdin>:1:2: error: "));
}

TEST_CASE("languages: Tamil ஃப is f, in words that the model has not seen") {
  CHECK(Sandbox().run("akshara generate --lang ta --format kaldi | cut -f2", "ஃபீல்டு\nகிஃப்ட்").out ==
        "f iː l ɖ ʊ\nk ɪ f ʈ\n");
}

TEST_CASE("languages: Bengali and Tamil give valid PLS with no Hindi stress or variants") {
  const Sandbox box;
  const std::string bengali =
      box.run("akshara generate --lang bn | tee bn.pls", "বাংলা\nআমার দেশ\nकमल").out;
  CHECK(has(bengali, "xml:lang=\"bn-IN\""));
  CHECK(has(bengali, "<phoneme prefer=\"true\">baŋla</phoneme>"));
  CHECK(count_occurrences(bengali, "<lexeme") == 2);
  CHECK(has(box.run("akshara generate --lang ta | tee ta.pls", "தமிழ்").out, "xml:lang=\"ta-IN\""));
  CHECK(box.run("akshara validate --strict bn.pls ta.pls").status == 0);
  CHECK(box.run("akshara generate --lang ta --variants informal").status == 2);
  CHECK(has(box.run("akshara generate", "বাংলা").err, "--lang"));
}

TEST_CASE("languages: explain shows a letter that has two halves as one") {
  const Sandbox box;
  CHECK(has(box.run("akshara explain --lang ta கோயில் | tr -s ' '").out, "\nோ oː\n"));
  CHECK(has(box.run("akshara explain --lang bn বাড়ি | tr -s ' '").out, "\nড\u09BC r\n"));
}

TEST_CASE("evaluate: counts errors by kind") {
  const Outcome outcome =
      Sandbox().run("akshara evaluate --engine rules --errors 9 | tr -s ' '",
                    "कमला\tk ə m ə l aː\nअंत\tə̃t\nघर\tgʰər\nराज्य\tɾ aː dʒ j ᵊ\n");
  CHECK(has(outcome.out, "word 50.00% 2 of 4"));
  CHECK(has(outcome.out, "schwa 75.00%"));
  CHECK(has(outcome.out, "nasal 0.00% 0 of 1"));
  CHECK(has(outcome.out, " 1 schwa wrongly dropped\n 1 nasal vowel or consonant\n"));
  CHECK(has(Sandbox().run("akshara evaluate", "पानी\tkʊt̪t̪aː\n").out, "1  another sound"));
}

TEST_CASE("generate: what first users tripped on") {
  const Sandbox box;
  box.write("good.pls", "old");
  CHECK(box.run("akshara generate --latin skip -o good.pls", "hello").status == 2);
  CHECK(box.run("akshara generate --text --latin skip -o good.pls", "hello").status == 2);
  CHECK(box.read("good.pls") == "old");
  CHECK(has(box.run("akshara explain ₹2").out, "दो रुपए"));
  CHECK(has(box.run("akshara review", "पांच").out, "\t0.91"));
  CHECK(has(box.run("akshara exceptions add pronunciation कमला कम=ला; akshara generate | "
                    "akshara exceptions import",
                    "कमला")
                .err,
            "1 unchanged"));
  CHECK(box.run("akshara generate --format tsv | cut -f4", "दिखा\tIMP\nदिखा").out == "\nIMP\n");
  CHECK(has(box.run("akshara generate", "कमला NOUN").err, "needs a tab"));
  CHECK(has(box.run("akshara exceptions add pronunciation शाम shaam").err, "respell"));
  CHECK(box.run("akshara exceptions add alias C++ सी").status == 2);
  CHECK(has(box.run("akshara exceptions import", "word,value,varient\nनमक,नम्क,informal").err,
            "\"varient\" is not imported"));
  CHECK(box.run("akshara exceptions add alias अ आ --note kept >&2; akshara exceptions add alias अ "
                "ई >&2; akshara exceptions list --kind alias | cut -f6")
            .out == "kept\n");
  CHECK(box.run("akshara generate --profile polly | akshara exceptions import; echo दूध | akshara "
                "generate --format tsv | cut -f2",
                "दूध")
            .out == "d̪uːd̪ʱ\n");
}

}  // namespace akshara::test
