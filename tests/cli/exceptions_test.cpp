#include "store/database.hpp"
#include "support/lexicons.hpp"
#include "support/support.hpp"

namespace akshara::test {
namespace {

std::string said(const Sandbox& box, const std::string& word, const std::string& options = "") {
  return box.run("akshara generate --format tsv " + options + " | cut -f2,6", word).out;
}

}  // namespace

TEST_CASE("exceptions: one command fixes a word in every later lexicon") {
  const Sandbox box;
  const Outcome added =
      box.run("akshara exceptions add pronunciation कमला कम=ला --note 'in verse' --author Tester");
  CHECK(added.out ==
        "before: ˈkəm.laː (formal)\nafter:  ˈkə.mə.laː (formal)\nalso changes: कमले कमलों कमलाओं "
        "कमलाएँ कमलाएं कमलायें\n");
  CHECK(said(box, "कमला") == "ˈkə.mə.laː\tstore:pronunciation\n");
  CHECK(has(box.run("akshara generate", "कमला\nकमलाओं\nघर").err,
            "Applied 1 of the store's 1 entry and 0 built-in entries (store akshara.db)"));
  CHECK(has(box.run("akshara explain कमला").out, "store entry \"pronunciation कमला कम=ला\""));
  CHECK(box.run("akshara exceptions history | cut -f1,3-").out ==
        "1\tTester\tadded pronunciation कमला कम=ला\tin verse\n");
  CHECK(box.run("akshara exceptions remove pronunciation कमला").status == 0);
  CHECK(said(box, "कमला") == "ˈkəm.laː\trules\n");
  CHECK(box.run("akshara exceptions undo").status == 0);
  CHECK(has(said(box, "कमला"), "store"));
}

TEST_CASE("exceptions: which store is used and who makes it") {
  const Sandbox box;
  for (const char* command : {"generate", "explain घर", "exceptions list", "exceptions export",
                              "exceptions history", "exceptions check"}) {
    CHECK(box.run(std::string("akshara ") + command).status == 0);
    CHECK(has(box.run(std::string("AKSHARA_STORE=gone.db akshara ") + command).err,
              "gone.db: error: the store does not exist"));
  }
  CHECK(box.run("akshara exceptions add compound लोकसभा लोक+सभी").status == 2);
  CHECK(box.run("akshara exceptions remove compound घर").status == 2);
  CHECK(box.run("akshara exceptions import --dry-run", "alias\tx\tएक").status == 0);
  CHECK(box.files().empty());
  box.run(
      "export AKSHARA_STORE=env.db; akshara exceptions add alias x एक; akshara exceptions add "
      "alias x दो --store :memory:");
  CHECK(box.files() == ":memory: env.db");
  CHECK(box.run("akshara generate --store env.db -o env.db").status == 2);
  CHECK(box.run("akshara exceptions export --store env.db -o env.db").status == 2);
}

TEST_CASE("exceptions: the store overrides and switches off built-in entries") {
  const Sandbox box;
  box.run(
      "akshara exceptions add pronunciation पाण्डेय paːɳɖeːjə; akshara exceptions add pronunciation "
      "डॉ. डॉ");
  CHECK(said(box, "पाण्डेय") == "ˈpaːɳ.ˌɖeː.jə\tstore:pronunciation\n");
  CHECK(said(box, "डॉ.") == "ɖɔː\tstore:pronunciation\n");
  CHECK(has(box.run("akshara exceptions remove pronunciation यह").err,
            "switched the built-in pronunciation यह off"));
  CHECK(!has(said(box, "यह"), "jeː"));
  CHECK(box.run("akshara exceptions list यह --built-in | cut -f3").out == "off\n");
  box.run("akshara exceptions remove pronunciation यह");
  CHECK(has(said(box, "यह"), "jeː"));
}

TEST_CASE("exceptions: either way of typing a nukta finds the entry") {
  const Sandbox box;
  box.run("akshara exceptions add pronunciation \u095Bरा जरा");
  CHECK(said(box, "ज\u093Cरा").starts_with("ˈdʒə.ɾaː"));
  CHECK(box.run("akshara exceptions remove pronunciation ज\u093Cरा").status == 0);
}

TEST_CASE("exceptions: export and then import gives the same entries") {
  const Sandbox box;
  Database(box.path("akshara.db"), true)
      .execute(read_file(source_path("tests/store/version-1.sql")));
  const std::string entries = box.run("akshara exceptions export").out;
  for (const std::string file : {"out.tsv", "out.csv"}) {
    CHECK(box.run("f=" + file +
                  "; akshara exceptions export -o $f; akshara exceptions import $f --store $f.db; "
                  "akshara exceptions export --store $f.db")
              .out == entries);
  }
  CHECK(box.run("akshara exceptions list --kind pronunciation --variant informal | cut -f2").out ==
        "पाण्डेय\nयह\n");
}

TEST_CASE("exceptions: an import is all or nothing and reports conflicts") {
  const Sandbox box;
  box.run("akshara exceptions add alias x एक");
  box.write("bad.csv", "Word,Kind,Value\ny,alias,दो\nकमल,bindu,vowel\ny,alias,तीन\n");
  const Outcome bad = box.run("akshara exceptions import bad.csv");
  CHECK(bad.status == 1);
  CHECK(has(bad.err, "bad.csv:3:1: error: "));
  CHECK(has(bad.err, "bad.csv:4:1: error: conflict"));
  box.write("rival.tsv", "alias\tx\tदो\nalias\ty\tदो\n");
  const auto after = [&](const std::string& options) {
    return box
        .run("akshara exceptions import rival.tsv " + options +
             "; echo $?; akshara exceptions list | cut -f3")
        .out;
  };
  CHECK(after("") == "1\nएक\n");
  CHECK(after("--on-conflict replace --dry-run") == "0\nएक\n");
  CHECK(after("--on-conflict keep") == "0\nएक\nदो\n");
  CHECK(after("--on-conflict replace") == "0\nदो\nदो\n");
}

TEST_CASE("exceptions: an imported lexicon is said as it was") {
  const Sandbox box;
  const std::string words = source_path("samples/headwords.txt");
  for (const std::string alphabet : {"ipa", "x-sampa"}) {
    box.run("rm -f *.db; akshara generate --engine pandey --alphabet " + alphabet + " -o old.pls " +
            words);
    CHECK(box.run("akshara exceptions import old.pls").status == 0);
    CHECK(box.run("akshara generate --alphabet " + alphabet + " -o new.pls " + words +
                  " && akshara diff old.pls new.pls")
              .out.empty());
  }
  const Outcome crowded =
      box.run("akshara exceptions import",
              lexicon_of("<lexeme><grapheme>क</grapheme><phoneme>ka</phoneme><phoneme>ki</"
                         "phoneme><phoneme prefer='true'>ko</phoneme></lexeme>"));
  CHECK(has(crowded.err, "warning: left out \"ki\""));
  CHECK(said(box, "क").starts_with("koː"));
}

TEST_CASE("exceptions: a Polly lexicon keeps its long vowels") {
  const Sandbox box;
  box.run("akshara generate --profile polly | akshara exceptions import", "स्कूल\nमील\nपुल\n");
  CHECK(box.run("akshara generate --format tsv --variants formal | cut -f2,6", "स्कूल\nमील\nपुल\n")
            .out ==
        "skuːl\tstore:pronunciation\nmiːl\tstore:pronunciation\npʊl\tstore:pronunciation\n");
}

TEST_CASE("exceptions: add meets the usual slips") {
  const Sandbox box;
  for (const std::string swapped : {"compound लोक+सभा लोकसभा", "pronunciation कम=ला कमला"})
    CHECK(has(box.run("akshara exceptions add " + swapped).err, "the word comes first"));
  CHECK(box.files().empty());
  CHECK(has(box.run("akshara exceptions add compound हेल्पलाइन 'हेल्प लाइन'").err, "हेल्प+लाइन"));
  CHECK(has(box.run("akshara exceptions add pronunciation कमल kamal").err, "was read as IPA"));
  const Outcome list = box.run("akshara exceptions import", "घर\nकमल\nपानी\n");
  CHECK(count_occurrences(list.err, "\n") == 1);
  CHECK(has(list.err, "no row names the columns"));
}

TEST_CASE("exceptions: check finds needless and conflicting and invalid entries") {
  const Sandbox box;
  box.run("akshara exceptions import", "bindu\tअंत\tconsonant\npronunciation\tकमला\tकम=ला\n");
  const Outcome needless = box.run("akshara exceptions check");
  CHECK(needless.status == 0);
  CHECK(needless.out.starts_with("needless\tbindu अंत consonant\t"));
  CHECK(count_occurrences(needless.out, "\n") == 1);
  box.run("akshara exceptions add alias कमला विमला");
  Database(box.path("akshara.db"), false)
      .execute("INSERT INTO entries (word, kind, value) VALUES ('घर', 'pronunciation', 'θ')");
  const Outcome conflict = box.run("akshara exceptions check");
  CHECK(conflict.status == 1);
  CHECK(has(conflict.out, "conflict\tpronunciation कमला"));
  CHECK(has(conflict.out, "invalid\tpronunciation घर"));
  CHECK(has(box.run("akshara generate", "घर").err,
            "store entry \"pronunciation घर θ\" cannot be used"));
  Database(box.path("akshara.db"), false)
      .execute("UPDATE entries SET value = 'ाघ' WHERE value = 'θ'");
  CHECK(box.run("akshara exceptions import --on-conflict replace", "pronunciation\tघर\tɡʱəɾ\n")
            .status == 0);
  CHECK(said(box, "घर").starts_with("ɡʱəɾ"));
}

TEST_CASE("exceptions: adding an entry that overrules another, or is overruled, gets a warning") {
  const Sandbox box;
  CHECK(!has(box.run("akshara exceptions add bindu जांबाज vowel").err, "warning"));
  CHECK(has(box.run("akshara exceptions add pronunciation जांबाज जाँबाज").err,
            "warning: bindu जांबाज vowel: it is overruled by"));
  CHECK(has(box.run("akshara exceptions add compound जांबाज जां+बाज").err,
            "warning: compound जांबाज जां+बाज: it is overruled by"));
}

TEST_CASE("exceptions: add names the other forms that change, and --exact leaves them alone") {
  const Sandbox box;
  const std::string forms = "akshara generate --format tsv --variants formal | cut -f2";
  const Outcome spread = box.run("akshara exceptions add pronunciation जीना ज़ीना");
  CHECK(has(spread.out, " जीता "));
  CHECK(has(spread.err, "--exact"));
  CHECK(box.run(forms, "जीना\nजीता").out == "ˈziː.naː\nˈziː.t̪aː\n");
  const Outcome exact = box.run("akshara exceptions add pronunciation जीना ज़ीना --exact");
  CHECK(has(exact.out, " जीता "));
  CHECK(box.run(forms, "जीना\nजीता").out == "ˈziː.naː\nˈdʒiː.t̪aː\n");
  REQUIRE(box.run("akshara exceptions export | akshara exceptions import --store copy.db").status ==
          0);
  CHECK(has(box.run("akshara exceptions list --store copy.db").out, "(exact)"));
  box.run("akshara exceptions undo");
  CHECK(box.run(forms, "जीता").out == "ˈziː.t̪aː\n");
}

TEST_CASE("exceptions: an entry for a noun takes no verb endings") {
  const Sandbox box;
  const std::string sources = "akshara generate --format tsv --variants formal | cut -f6";
  box.run("akshara exceptions add pronunciation जीना ज़ीना --pos NOUN");
  CHECK(box.run(sources, "जीता\tNOUN\nजीनों\tNOUN").out == "rules\nstore:pronunciation\n");
  box.run("akshara exceptions add bindu रंग vowel");
  CHECK(box.run(sources, "रंगता\nरंगों").out == "rules\nstore:bindu\n");
  box.run("akshara exceptions add bindu रंग vowel --pos VERB");
  CHECK(box.run(sources, "रंगता\tVERB").out == "store:bindu\n");
}

}  // namespace akshara::test
