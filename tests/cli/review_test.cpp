#include <nlohmann/json.hpp>

#include "base/unicode.hpp"
#include "support/support.hpp"

namespace akshara::test {

TEST_CASE("review: the printed command chooses the runner-up, and the word is then sure") {
  const Sandbox box;
  box.write("words.txt", "घर\nपानी\nनई हिंगलाजपुरी\nबरकतउल्ला\nकिंकरमणि\n");
  for (int round = 0; round < 3; ++round) {
    const std::string ranking = box.run("akshara review words.txt").out;
    const std::vector<std::string_view> worst = split(split(ranking, '\n')[0], '\t');
    REQUIRE(worst.size() == 5);
    CHECK(box.run("cut -f2 | sort -c", ranking).status == 0);
    REQUIRE(box.run(std::string(worst[4])).status == 0);
    CHECK(
        trim(box.run("akshara generate --format tsv --variants formal | cut -f2", worst[0]).out) ==
        worst[3]);
  }
}

TEST_CASE("generate: JSON has the confidence and --alternatives adds likely runners-up") {
  const Sandbox box;
  CHECK(
      nlohmann::json::parse(box.run("akshara generate --format json", "घर").out).at("confidence") ==
      1);
  CHECK(nlohmann::json::parse(box.run("akshara generate --format json", "किंकरमणि").out)
            .at("confidence") < 1);
  const std::string words = "घर\nपानी\nरक्तपात\nभगवती\nअवकाश\nकिंकरमणि\n";
  const std::string plain = box.run("akshara generate --format kaldi", words).out;
  const std::string more = box.run("akshara generate --format kaldi --alternatives", words).out;
  CHECK(count_occurrences(more, "\n") > count_occurrences(plain, "\n"));
  CHECK(count_occurrences(more, "पानी") == 1);
  CHECK(box.run("akshara generate --alternatives --variants frozen", words).out ==
        box.run("akshara generate --variants frozen", words).out);
}

TEST_CASE("review: each printed command gives its word the runner-up") {
  const Sandbox box;
  // In the first three, another nasal also moves a schwa.
  box.write("words.txt", "मांडवी\nसैंधवी\nमांगलिकता\nइंतजार\nइज्जतदार\nगेंडा\nसॉफ्टवेयर\n");
  REQUIRE(box.run("akshara review words.txt > ranking && cut -f5 ranking | . /dev/stdin").status ==
          0);
  const std::string runners_up = box.run("cut -f1,4 ranking").out;
  CHECK(count_occurrences(runners_up, "\n") == 7);
  CHECK(box.run("cut -f1 ranking | akshara generate --format tsv --variants formal | cut -f1,2")
            .out == runners_up);
}

TEST_CASE(
    "review: under --nuktas written a letter that lacks its nukta keeps its sound, and is "
    "doubted") {
  const Sandbox box;
  const std::string ranking =
      box.run("akshara review --nuktas written | cut -f1,3-5", "फूल\nकाफी\nजाती\nलडकी\nरेडियो\n").out;
  CHECK(has(ranking,
            nfc("काफी\tˈkaː.pʰiː\tˈkaː.fiː\takshara exceptions add pronunciation काफी काफ़ी\n")));
  CHECK(has(ranking,
            nfc("लडकी\tˈləɖ.kiː\tˈləɽ.kiː\takshara exceptions add pronunciation लडकी लड़की\n")));
  CHECK(ranking.ends_with("फूल\tpʰuːl\t\t\nजाती\tˈdʒaː.t̪iː\t\t\nरेडियो\tˈɾeː.ɖɪ.joː\t\t\n"));
  CHECK(box.run("akshara generate --nuktas written --format tsv --variants formal --alternatives | "
                "cut -f2",
                "इज्जत")
            .out == "ˈɪdʒ.dʒət̪\nˈɪz.zət̪\n");
  CHECK(has(box.run("akshara explain --nuktas written काफी").out,
            nfc("the model thinks that काफ़ी is meant")));
  CHECK(!has(box.run("akshara explain काफ़ी").out, "nukta"));
}

TEST_CASE(
    "review: a fix with a nukta keeps the parts of a compound, and comes before other fixes") {
  const Sandbox box;
  CHECK(box.run("akshara review --nuktas written | cut -f4,5", "रोज+गार").out ==
        nfc("ˈɾoːz.ˈɡaːɾ\takshara exceptions add pronunciation रोजगार रोज़+गार\n"));
  CHECK(has(box.run("akshara review --nuktas written | cut -f4", "जिंदगी").out, "zɪn"));
}

TEST_CASE("generate: --alternatives varies each word of a phrase, but no listed phrase") {
  const Sandbox box;
  const std::string command =
      "akshara generate --nuktas written --alternatives --variants formal --format tsv | cut -f2";
  CHECK(box.run(command, "तेज हवा-साफ").out ==
        "t̪eːdʒ ˈɦə.ʋaː.ˈsaːpʰ\nt̪eːz ˈɦə.ʋaː.ˈsaːpʰ\nt̪eːdʒ ˈɦə.ʋaː.ˈsaːf\n");
  REQUIRE(box.run("akshara exceptions add pronunciation 'तेज हवा' 'तेज हवा'").status == 0);
  CHECK(box.run(command, "तेज हवा").out == "t̪eːdʒ ˈɦə.ʋaː\n");
}

TEST_CASE("generate: --alternatives leaves out the Persian forms of the training lists") {
  CHECK(Sandbox()
            .run("akshara generate --alternatives --variants formal --format tsv | cut -f2",
                 "खबर\nमहल")
            .out == "ˈkʰə.bəɾ\nˈmə.ɦəl\n");
}

}  // namespace akshara::test
