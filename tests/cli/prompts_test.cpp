#include <fmt/core.h>

#include "akshara/akshara.h"
#include "akshara/akshara.hpp"
#include "support/support.hpp"

namespace akshara::test {
namespace {

/// "id=spoken;" for each prompt of a file.
std::string spoken_in(const std::string& name, std::string_view bytes) {
  const Sandbox box;
  std::string all;
  for (const SpokenPrompt& prompt : Engine().say_prompts(box.write(name, bytes)))
    all += prompt.id + "=" + prompt.spoken + ";";
  return all;
}

std::string sample_prompts() {
  return "akshara prompts '" + source_path("samples/prompts.csv") + "' ";
}

}  // namespace

TEST_CASE("prompts: only what is spoken is taken from each kind of file") {
  CHECK(spoken_in("a.txt", "घर 5\n\nजल\n") == "1=घर पाँच;3=जल;");
  CHECK(spoken_in("a.csv", "key,English,Hindi\nk1,Go home,\"घर, 2\"\n") == "k1=घर, दो;");
  CHECK(spoken_in("a.json", R"({"a":{"b":"\u0918\u0930 5"},"c":[{"id":"x","text":"जल"}],"n":3})") ==
        "a.b=घर पाँच;x=जल;");
  CHECK(spoken_in("strings.xml", R"(<resources><string name="a">घर %1$s\n<b>2</b></string>
    <string name="k" translatable="false">key</string></resources>)") == "a=घर %1$s दो;");
  CHECK(spoken_in("a.properties", "# note\na = \\u0918\\u0930 \\\n  जल {0}\n") == "a=घर जल {0};");
  CHECK(spoken_in(
            "a.po",
            "msgid \"\"\nmsgstr \"Language: hi\\n\"\n\nmsgid \"Home\"\nmsgstr \"घर \"\n\"जल\"\n") ==
        "Home=घर जल;");
  CHECK(spoken_in("a.srt", "7\n00:00:01,000 --> 00:00:02,000\n<i>घर</i>\nजल\n") == "7=घर जल;");
  CHECK(
      spoken_in(
          "a.ssml",
          R"(<speak><say-as interpret-as="digits">12</say-as> <sub alias="घर">H</sub></speak>)") ==
      "1=एक दो घर;");
  CHECK(
      spoken_in(
          "a.vxml",
          "<vxml><script>var a</script>\n<form><block><prompt>घर</prompt></block></form></vxml>") ==
      "2=घर;");
  CHECK(spoken_in("a.grxml",
                  "<grammar><rule id='r'><item>घर<tag>out=1</tag></item></rule></grammar>") ==
        "1=घर;");
}

TEST_CASE("prompts: a broken or too deep file is refused by name") {
  const Sandbox box;
  box.write("deep.json", std::string(5000, '['));
  box.write("cut.json", "{\n\"a\": \"घर");
  box.write("cut.ssml", "<speak>घर");
  for (const char* name : {"deep.json", "cut.json", "cut.ssml"}) {
    const Outcome outcome = box.run(std::string("akshara prompts ") + name);
    CHECK(outcome.status == 2);
    CHECK(outcome.err.starts_with(name));
  }
}

TEST_CASE("prompts: each prompt has its own reading, and doubts are marked and counted") {
  const Sandbox box;
  const std::string report = box.run(sample_prompts() + "--strict").out;
  CHECK(has(report, "ओटीपी चार आठ दो एक है"));
  CHECK(has(report, "चार हज़ार आठ सौ इक्कीस रुपए"));
  const Outcome unreadable = box.run("akshara prompts --strict", "घर жук\nजल\n");
  CHECK(unreadable.status == 1);
  CHECK(has(unreadable.out, "⟦жук⟧"));
  CHECK(has(unreadable.err, "2 prompts: 1 needs a look"));
  CHECK(box.run("akshara prompts", "घर жук").status == 0);
  CHECK(has(box.run("akshara prompts --format csv", "=1+1 घर").out, "'=1+1"));
}

TEST_CASE("prompts: SSML files are well formed, and stay in their folder") {
  if (lacks_program("xmllint")) return;
  const Sandbox box;
  box.write("in.json", R"({"../up": "फोन & OTP < 5"})");
  REQUIRE(box.run("akshara prompts in.json --format ssml --profile azure -o out && xmllint --noout "
                  "out/*")
              .status == 0);
  CHECK(box.files() == "in.json out");
  const std::string document = box.run("cat out/*").out;
  CHECK(has(document, "<voice name="));
  CHECK(has(box.run("akshara prompts in.json --format ssml --profile alias").out,
            "<sub alias=\"फ़ोन\">फोन</sub>"));
  CHECK(has(document, "ph=\"foːn\">फोन</phoneme>"));
  CHECK(has(document, "<sub alias=\"ओटीपी\">OTP</sub>"));
  CHECK(box.run(fmt::format("cd '{}' && xmllint --noout *.vxml *.ssml *.pls && ! grep -o ' "
                            "id=\"[^\"]*\"' menu.vxml | sort | uniq -d | grep .",
                            source_path("samples")))
            .status == 0);
}

TEST_CASE("prompts: a long prompt becomes one sound file") {
  if (lacks_program("espeak-ng")) return;
  const Sandbox box;
  REQUIRE(box.run("(echo कमला; yes कमला | head -200 | tr '\\n' ' ') | akshara prompts --audio out")
              .status == 0);
  CHECK(box.read("out/1.wav").starts_with("RIFF"));
  CHECK(box.read("out/2.wav").size() > 80 * box.read("out/1.wav").size());
}

TEST_CASE("prompts: the C function gives a line of JSON for each") {
  AksharaEngine* engine = akshara_open(nullptr);
  char* lines = akshara_say_prompts(engine, source_path("samples/prompts.csv").c_str(), nullptr);
  CHECK(lines == Sandbox().run(sample_prompts() + "--format json").out);
  akshara_free(lines);
  CHECK(akshara_say_prompts(engine, "missing.txt", nullptr) == nullptr);
  akshara_close(engine);
}

TEST_CASE("running text: an entry applies wherever its text stands") {
  const Sandbox box;
  for (const char* entry :
       {"alias 3A 'थर्ड एसी'", "alias Wi-Fi वाइफाय", "alias '*' तारा", "alias '#' चौखाना",
        "alias payment भुगतान", "pronunciation 'नई दिल्ली' 'nəiː d̪eːɦliː'"})
    REQUIRE(box.run(std::string("akshara exceptions add ") + entry).status == 0);
  const std::string text = "नई दिल्ली में 3A, Wi-Fi और payment के लिए * या # दबाएं";
  CHECK(
      has(box.run("akshara prompts", text).out, "में थर्ड एसी, वाइफाय और भुगतान के लिए तारा या चौखाना"));
  const std::string lexicon = box.run("akshara generate --text", text).out;
  for (const char* part : {"<alias>थर्ड एसी<", "<alias>वाइफाय<", "<alias>तारा<", "<alias>चौखाना<",
                           "<grapheme>नई दिल्ली<", "d̪eːɦ"})
    CHECK(has(lexicon, part));
}

TEST_CASE("running text: what a lexicon cannot hold is named") {
  const Sandbox box;
  const Outcome outcome =
      box.run("akshara generate --text '" + source_path("samples/prompts.csv") + "'");
  CHECK(has(outcome.err, "\"4821\" is"));
  CHECK(has(outcome.err, "fit only this text"));
  CHECK(!has(outcome.out, "<grapheme>welcome"));
  box.write("in.csv", "a,b\nघर,जल\n");
  CHECK(box.run("akshara generate --text in.csv --column b --format tsv | cut -f1").out == "जल\n");
}

TEST_CASE("input: numbers in a list are kept, and are no legacy font") {
  const Sandbox box;
  const auto first_words = [&](std::string_view list) {
    return box.run("akshara generate --format tsv --variants formal | cut -f1 | head -2", list).out;
  };
  CHECK(first_words("धारा 370\nसेक्टर 15\n") == "धारा 370\nसेक्टर 15\n");
  CHECK(first_words("१,२५०\n३,४००\n") == "१,२५०\n३,४००\n");
  CHECK(first_words("pos,नाम\nNOUN,घर\nNOUN,जल\n") == "घर\nजल\n");
  for (const char* text : {"12:30 12:45 13:00", "жук и муха"})
    CHECK(!has(box.run("akshara generate", text).err, "font"));
  CHECK(count_occurrences(box.run("akshara generate", "vkidk uke D;k gS").err, "Kruti Dev") == 1);
}

TEST_CASE("Latin words: a guess shows in explain and review, and its fix works") {
  const Sandbox box;
  CHECK(has(box.run("akshara generate", "payment").out, "<alias>पेमेंट</alias>"));
  CHECK(has(box.run("akshara explain payment").out, "% sure"));
  const std::string guessed = box.run("akshara generate", "Zorvath").out;
  REQUIRE(box.run("akshara review | grep ^Zorvath | cut -f5 | bash", "Zorvath").status == 0);
  CHECK(box.run("akshara generate", "Zorvath").out != guessed);
}

TEST_CASE("input: a workbook's dates and percentages are read as it shows them") {
  if (lacks_program("python3")) return;
  const Sandbox box;
  box.write("make.py", R"(
import zipfile
with zipfile.ZipFile('in.xlsx', 'w') as z:
    z.writestr('xl/workbook.xml', '<workbook xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"><sheets><sheet name="a" r:id="r1"/></sheets></workbook>')
    z.writestr('xl/_rels/workbook.xml.rels', '<Relationships><Relationship Id="r1" Target="s.xml"/><Relationship Id="r2" Type="x/styles" Target="styles.xml"/></Relationships>')
    z.writestr('xl/styles.xml', '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="9"/></cellXfs></styleSheet>')
    z.writestr('xl/s.xml', '<worksheet><sheetData><row r="1"><c r="A1" s="1"><v>45672</v></c></row><row r="2"><c r="A2" s="2"><v>0.25</v></c></row></sheetData></worksheet>')
)");
  const std::string lexicon = box.run("python3 make.py && akshara generate in.xlsx").out;
  CHECK(has(lexicon, "<alias>पंद्रह जनवरी दो हज़ार पच्चीस<"));
  CHECK(has(lexicon, "<alias>पच्चीस प्रतिशत<"));
}

}  // namespace akshara::test
