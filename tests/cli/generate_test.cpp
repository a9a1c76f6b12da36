#include <fmt/core.h>

#include <csignal>

#include "support/support.hpp"

namespace akshara::test {

TEST_CASE("generate: writes the lexemes of the design") {
  const Outcome outcome = Sandbox().run("akshara generate", "# a comment\nख़बर\n\nदिखा\tIMP\n");
  CHECK(outcome.status == 0);
  CHECK(outcome.out == R"xml(<?xml version="1.0" encoding="UTF-8"?>
<lexicon version="1.0" alphabet="ipa" xml:lang="hi-IN" xmlns="http://www.w3.org/2005/01/pronunciation-lexicon" xmlns:ak="urn:akshara:pls:1" xmlns:pos="urn:akshara:pos:1">
  <lexeme>
    <grapheme>ख़बर</grapheme>
    <phoneme prefer="true" ak:variant="formal" ak:prosody="(s) x" ak:weight="L H">ˈxə.bəɾ</phoneme>
    <phoneme ak:variant="informal" ak:prosody="(s) x" ak:weight="L H">ˈkʰə.bəɾ</phoneme>
  </lexeme>
  <lexeme role="pos:IMP">
    <grapheme>दिखा</grapheme>
    <phoneme prefer="true" ak:variant="formal" ak:prosody="w (s)" ak:weight="L H">d̪ɪ.ˈkʰaː</phoneme>
  </lexeme>
</lexicon>
)xml");
}

TEST_CASE("generate: the sample lexicon is what the sample list gives") {
  CHECK(Sandbox().run("akshara generate --strict " + source_path("samples/headwords.txt")).out ==
        read_file(source_path("samples/hindi.pls")));
}

TEST_CASE("generate: keeps each typed spelling and merges repeats") {
  const Outcome outcome =
      Sandbox().run("akshara generate", "अाम\nलोक+सभा\nअाम\nआाम\nदिखा\nदिखा\tIMP\n");
  CHECK(has(outcome.out,
            "<grapheme>अाम</grapheme>\n    <grapheme>आाम</grapheme>\n    <grapheme>आम</grapheme>"));
  CHECK(has(outcome.out, "<grapheme>लोकसभा</grapheme>\n    <phoneme"));
  CHECK(count_occurrences(outcome.out, "<lexeme") == 4);
  CHECK(has(outcome.err, "2 repeats merged"));
}

TEST_CASE("generate: TSV has a row for each pronunciation with the preferred first") {
  const Sandbox box;
  CHECK(box.run("akshara generate --format tsv --prefer informal", "भाषा\nयह\n").out ==
        "भाषा\tˈbʱaː.ʃaː\tinformal\t\t(s) x\trules\n"
        "भाषा\tˈbʱaː.ʂaː\tformal\t\t(s) x\trules\n"
        "यह\tjeː\tinformal\t\t(s)\tbuilt-in:pronunciation\n"
        "यह\tjəɦ\tformal\t\t(s)\tbuilt-in:pronunciation\n");
  CHECK(box.run("akshara generate --format tsv --variants frozen,formal - | cut -f3", "कमला").out ==
        "formal\nfrozen\n");
  CHECK(box.run("akshara generate --format tsv | cut -f3", "पाण्डेय").out == "informal\nformal\n");
}

TEST_CASE("generate: a bad row is reported and counted; --strict then leaves the output alone") {
  const Sandbox box;
  box.write("words.txt", "कमल\n  कमx\nघर\tHOUSE\n");
  box.write("out.pls", "old");
  const Outcome strict = box.run("akshara generate words.txt -o out.pls --strict");
  CHECK(strict.status == 1);
  CHECK(has(strict.err, "words.txt:2:5: error: "));
  CHECK(has(strict.err, "words.txt:3:4: error: "));
  CHECK(box.read("out.pls") == "old");
  const Outcome lenient = box.run("akshara generate words.txt -o out.pls");
  CHECK(lenient.status == 0);
  CHECK(has(lenient.err, "2 rows skipped"));
  CHECK(has(box.read("out.pls"), "कमल"));
  CHECK(box.files() == "out.pls words.txt");
}

TEST_CASE("generate: wrong usage and failed input or output exit 2") {
  const Sandbox box;
  box.write("words.txt", "कमल\n");
  for (const char* arguments :
       {"", "frobnicate", "generate missing.txt", "generate .", "generate words.txt -o words.txt",
        "generate words.txt -o no/such/out", "generate words.txt >/dev/full",
        "generate --format doc", "generate --jobs 0", "generate --wrong", "explain", "explain жук",
        "explain घर >/dev/full"}) {
    const Outcome outcome = box.run(std::string("akshara ") + arguments);
    CAPTURE(arguments);
    CHECK(outcome.status == 2);
    CHECK(has(outcome.err, ": error: "));
  }
  CHECK(box.read("words.txt") == "कमल\n");
}

TEST_CASE("output: Ctrl-C or a closed pipe in the middle leaves no partial file") {
  const Sandbox box;
  for (const auto& [signal, number] : {std::pair{"INT", SIGINT}, {"PIPE", SIGPIPE}}) {
    box.write("out.pls", "old");
    // Input that never ends holds the program between opening its output and committing it. With
    // job control, a background job does not ignore Ctrl-C.
    const Outcome outcome = box.run(fmt::format(
        "set -m; akshara normalize -o out.pls < <(yes घर) & job=$!; until compgen -G '.akshara*' "
        ">/dev/null || ! kill -0 $job; do :; done; kill -{} $job; wait $job",
        signal));
    CAPTURE(outcome.err);
    CHECK(outcome.status == 128 + number);
    CHECK(box.files() == "out.pls");
    CHECK(box.read("out.pls") == "old");
  }
}

TEST_CASE("generate: a slip in the arguments loses nothing and is explained") {
  const Sandbox box;
  box.write("words.txt", "घर\n");
  box.run("akshara generate words.txt -o hindi.pls");
  CHECK(box.run("akshara generate hindi.pls -o words.txt").status == 2);
  CHECK(box.read("words.txt") == "घर\n");
  CHECK(has(box.run("akshara generate words.txt out.pls").err, "put -o first"));
  CHECK(has(box.run("akshara generate कमला").err, "not a word"));
  CHECK(has(box.run("akshara generate words.txt -o").err, "--output needs a value"));
  CHECK(has(box.run("akshara generate", "वह घर गया।").err, "add --text"));
  CHECK(has(box.run("akshara generate --latin skip", "home").err, "the lexicon is empty"));
  CHECK(has(box.run("akshara generate", "\"घर\n").err, "add the closing one"));
  CHECK(box.run("akshara help generate").out == box.run("akshara generate --help").out);
}

TEST_CASE("generate: the same bytes for any number of threads") {
  const Sandbox box;
  Random random(5);
  std::string words;
  for (int count = 0; count < 9000; ++count) words += random_word(random, 5) + "\n";
  const std::string alone = box.run("akshara generate --jobs 1", words).out;
  CHECK(count_occurrences(alone, "<lexeme") > 6000);
  CHECK((box.run("akshara generate --jobs 7", words).out == alone));

  // The pause lets a spare thread write the first words, which the last rows then change.
  box.write("words.txt", "दिखा\nकमल\nक\u093Cलम\nलोकसभा\nघर\tNOUN\nबड़ा घर\n" + words);
  box.write("late.txt", "दिखा\tIMP\nकम+ल\n\u0958लम\nघर\nबड़ाघर\nकमल\tNOUN\n");
  for (const std::string options : {"", "--top 5000", "--format kaldi", "--profile azure"}) {
    const auto generate = [&](const std::string& jobs) {
      const Outcome outcome =
          box.run("(cat words.txt; sleep 0.2; cat late.txt) | akshara generate -o out.pls " +
                  options + jobs + " && cat out*.pls && rm out*.pls");
      REQUIRE(outcome.status == 0);
      return outcome.out + outcome.err;
    };
    CHECK_MESSAGE((generate(" --jobs 1") == generate(" --jobs 2")), options);
  }

  REQUIRE(box.run("akshara generate --format tsv | cut -f1 | sort -u | sed 's/$/\\tpʊl/' | "
                  "akshara exceptions import",
                  words)
              .status == 0);
  const std::string stored = box.run("akshara generate --jobs 1", words).out;
  CHECK(count_occurrences(stored, ">pʊl<") > 6000);
  CHECK((box.run("akshara generate --jobs 7", words).out == stored));
}

TEST_CASE("explain: names each stage and the rule or entry behind it") {
  const Sandbox box;
  const std::string paper = box.run("akshara explain कमला --engine pandey").out;
  for (const char* part :
       {"kəməlaː", "kə.mə.laː", "L L H", "<laː>", "(s w) x", "rule 23", "rule 24", "ˈkəm.laː"})
    CHECK(has(paper, part));
  const std::string listed = box.run("akshara explain लाेकसभाओं").out;
  CHECK(has(listed, "ा and े typed for ो"));
  CHECK(has(listed, "built-in entry \"compound लोकसभा लोक+सभा\""));
}

}  // namespace akshara::test
