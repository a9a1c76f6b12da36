#include "support/support.hpp"

namespace akshara::test {
namespace {

/// The words and parts of speech that generate takes from a file.
std::string taken(const Sandbox& box, const std::string& arguments) {
  return box
      .run("akshara generate --format tsv --variants formal " + arguments +
           " | cut -f1,4 | tr '\\t\\n' ': '")
      .out;
}

/// A workbook whose one sheet has this XML, which is a Python expression.
void write_workbook(const Sandbox& box, const std::string& sheet) {
  box.write("make.py", R"(import zipfile
with zipfile.ZipFile('in.xlsx', 'w', zipfile.ZIP_DEFLATED) as z:
    z.writestr('xl/workbook.xml', '<workbook xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"><sheets><sheet name="A" r:id="r1"/></sheets></workbook>')
    z.writestr('xl/_rels/workbook.xml.rels', '<Relationships><Relationship Id="r1" Target="worksheets/sheet1.xml"/><Relationship Id="r2" Type="x/sharedStrings" Target="sharedStrings.xml"/></Relationships>')
    z.writestr('xl/sharedStrings.xml', '<sst><si><t>Word</t></si><si><r><t>कम</t></r><r><t>ला</t></r></si></sst>')
    z.writestr('xl/worksheets/sheet1.xml', '<worksheet><sheetData>' + )" +
                           sheet + " + '</sheetData></worksheet>')\n");
  REQUIRE(box.run("python3 make.py").status == 0);
}

}  // namespace

TEST_CASE("input: every shape of table gives the same words") {
  const Sandbox box;
  for (const char* table : {"कमला\tPROPN\r\nघर\tNOUN\r\n", "Word,POS\nकमला,PROPN\n\n\"घर\",NOUN\n",
                            "मेरी सूची\nक्रम;शब्द;पद\n1; कमला ;PROPN\n2;घर;NOUN\n",
                            "id,word,pos\n#N/A,कमला,PROPN\n2,घर,NOUN\n",
                            "\xEF\xBB\xBFWORD\tPOS\rकमला\tpropn\rघर\u200B\tnoun\r"}) {
    CAPTURE(table);
    box.write("in.csv", table);
    CHECK(taken(box, "in.csv") == "कमला:PROPN घर:NOUN ");
  }
  CHECK(has(box.run("akshara generate", "क्रम,शब्द,पद\n1,,आदेश\n").err, "no word in its column"));
  box.write("in.csv", "सूची,,\nक्र.सं.,स्टेशन का नाम,राज्य\n1,कानपुर,उत्तर प्रदेश\n");
  CHECK(taken(box, "in.csv") == "कानपुर: ");
  box.write("in.csv", "क्रम,शब्द,पद\n");
  CHECK(taken(box, "in.csv").empty());
}

TEST_CASE("input: encodings, dictionaries, frequency lists and lexicons") {
  const Sandbox box;
  box.write("in.txt", "कमला\nघर\n");
  for (const std::string make :
       {"iconv -f UTF-8 -t UTF-16 in.txt", "iconv -f UTF-8 -t UTF-16BE in.txt",
        "iconv -f UTF-8 -t UTF-32LE in.txt", "akshara convert --to iscii in.txt",
        "akshara generate in.txt", "printf '2\\nकमला/AB\\nघर\\n'", "printf 'कमला 90\\nघर 12\\n'"}) {
    CAPTURE(make);
    box.run(make + " > other");
    CHECK(taken(box, "other") == "कमला: घर: ");
  }
}

TEST_CASE("input: --column picks among columns of Hindi") {
  const Sandbox box;
  box.write("in.csv", "शब्द,अर्थ\nजल,पानी\n");
  for (const std::string column : {"अर्थ", "2", "B"})
    CHECK(taken(box, "in.csv --column " + column) == "पानी: ");
  CHECK(has(box.run("akshara generate in.csv --column x1").err, "there is no column"));
}

TEST_CASE("input: Hindi that a spreadsheet destroyed is named as such") {
  const Sandbox box;
  for (const char* lost : {"word\n????\n??\n?????\n", "à¤•à¤®à¤²à¤¾\nà¤˜à¤°\n"}) {
    const Outcome outcome = box.run("akshara generate", lost);
    CHECK(outcome.status == 2);
    CHECK(has(outcome.err, "UTF-8"));
  }
}

TEST_CASE("input: a workbook is read, and a zip bomb refused") {
  if (lacks_program("python3")) return;
  const Sandbox box;
  write_workbook(
      box,
      R"('<row r="1"><c r="B1" t="s"><v>0</v></c></row><row r="2"><c r="B2" t="s"><v>1</v></c></row><row r="4"><c r="B4" t="inlineStr"><is><t>घर</t></is></c></row>')");
  CHECK(taken(box, "in.xlsx") == "कमला: घर: ");
  write_workbook(
      box,
      R"('<row><c t="s"><v>1</v></c></row><row><c><f>B1</f></c></row><row><c t="e"><v>#N/A</v></c></row><row><c t="str"><f>B2</f><v/></c></row>')");
  const Outcome formulas = box.run("akshara generate in.xlsx");
  CHECK(has(formulas.err, "in.xlsx:2:1: error: skipped \"=\": the cell has a formula"));
  CHECK(has(formulas.err, "error value"));
  CHECK(has(formulas.err, "2 rows skipped"));
  CHECK(!has(formulas.err, "font"));
  std::string damaged = box.read("in.xlsx");
  damaged[damaged.find("sheet1.xml") + 40] ^= 1;
  box.write("in.xlsx", damaged);
  CHECK(has(box.run("akshara generate in.xlsx").err, "damaged"));
  write_workbook(box, "' ' * 300_000_000");
  const Outcome bomb = box.run("akshara generate in.xlsx");
  CHECK(bomb.status == 2);
  CHECK(has(bomb.err, "in.xlsx"));
}

TEST_CASE("input: running text gives its distinct words, and says or reports the Latin ones") {
  const Sandbox box;
  box.write("in.ssml", "<speak>घर <break/>जल, घर। OK 12</speak>");
  CHECK(taken(box, "--text in.ssml --latin skip") == "घर: जल: 12: बारह: ");
  CHECK(taken(box, "--text in.ssml") == "घर: जल: OK: 12: ओके: बारह: ");
  CHECK(taken(box, "--text in.ssml --top 1") == "घर: ");
  CHECK(taken(box, "--text in.ssml --min-count 2") == "घर: ");
  const Outcome outcome = box.run("akshara generate --text --latin skip in.ssml");
  CHECK(has(outcome.out, "<alias>बारह</alias>"));
  CHECK(has(outcome.err, "1 Latin word"));
}

TEST_CASE("input: the numbers of a numbered list are not words") {
  const Sandbox box;
  const std::string words = "akshara generate --format tsv --variants formal | cut -f1";
  const Outcome outcome = box.run(words, "1. कमल\n२.नदी\n(3) घर\n4) पानी\n5. जलx\n");
  CHECK(outcome.out == "कमल\nनदी\nघर\nपानी\n");
  CHECK(has(outcome.err, "left out the numbers"));
  CHECK(has(outcome.err, "<stdin>:5:6: error"));
  CHECK(box.run(words, "1.5 लाख\n2.5 लाख\n").out.starts_with("1.5 लाख\n2.5 लाख\n"));
}

TEST_CASE("input: font text is converted, identified or hinted at") {
  const Sandbox box;
  const std::string kruti = "Hkkjr ljdkj dk f'k{kk foHkkx dk;Z djrk gS\n";
  const std::string hindi = "भारत सरकार का शिक्षा विभाग कार्य करता है\n";
  CHECK(box.run("akshara convert --font devlys", kruti).out == hindi);
  CHECK(box.run("akshara convert --font auto", kruti + "The meeting is on the first floor\n").out ==
        hindi + "The meeting is on the first floor\n");
  CHECK(box.run("akshara convert --font walkman", "osQ iQy").out == "के फल\n");
  // Sister fonts are told apart by the Hindi that they give, and by the rest of the file.
  CHECK(box.run("akshara convert --font auto", "iq=k dk i=k osQ\n").out == "पुत्र का पत्र के\n");
  CHECK(box.run("akshara convert --font auto", "ikuh\n?kj\nnw/k\njksVh\n").out ==
        "पानी\nघर\nदूध\nरोटी\n");
  CHECK(count_occurrences(box.run("akshara generate --font auto", "ikuh\n?kj\nnw/k\njksVh\n").err,
                          "as Kruti Dev") == 1);
  CHECK(box.run("akshara convert --font auto", "fe= dk i=\n").out == "मित्र का पत्र\n");
  CHECK(box.run("akshara convert --font auto --show-font | cut -f1 | uniq",
                "?kj osQ ikl\nikuh vkSj nky\nmlosQ iQy vkSj iwQy\n")
            .out == "walkman\n");
  CHECK(box.run("akshara convert --font shusha", "Baart").out == "भारत\n");
  CHECK(has(box.run("akshara generate --text", kruti).err, "--font"));
  box.write("mine.tsv", "k\tक\tfull\ni\tि\tleft\nR\tर्\ttop\n");
  CHECK(box.run("akshara convert --font mine.tsv", "kikR").out == "कर्कि\n");
}

TEST_CASE("input: scripts and IT3 go there and back") {
  const Sandbox box;
  CHECK(box.run("akshara convert --from gurmukhi", "ਪੰਜਾਬ ਸਿੱਖ").out == "पंजाब सिक्ख\n");
  CHECK(box.run("akshara convert --from malayalam", "അവൻ").out == "अवन्\n");
  CHECK(box.run("akshara convert --to gurmukhi", "कृपा").out == "ਕ੍ਰਿਪਾ\n");
  CHECK(box.run("akshara convert --to it3 | akshara convert --from it3", "डॉक्टर").out == "डोक्टर\n");
  CHECK(box.run("akshara normalize", "डा० शर्मा").out == "डॉक्टर शर्मा\n");
  CHECK(box.run("akshara convert --to bengali", "भारत").out == "ভারত\n");
  for (const std::string form : {"it3", "iscii", "telugu"})
    CHECK(box.run("akshara convert --to " + form + " | akshara convert --from " + form,
                  "भारत की शिक्षा\n")
              .out == "भारत की शिक्षा\n");
}

TEST_CASE("input: the reference news text loses no word") {
  if (lacks_shared_data()) return;
  const Sandbox box;
  CHECK(box.run("akshara generate --text --strict -o news.pls " +
                shared_path("data/text/news-sentences.txt") + " && akshara validate news.pls")
            .status == 0);
}

}  // namespace akshara::test
