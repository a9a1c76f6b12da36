#include <nlohmann/json.hpp>

#include "io/encoding.hpp"
#include "support/support.hpp"

namespace akshara::test {
namespace {

/// Runs `prompts --strict` on a file, or on standard input if the name is -. The outcome's `out`
/// is "id=field;" for each prompt, and SSML has no root.
Outcome read_prompt_file(const std::string& name, std::string_view bytes,
                         const std::string& options = {}, const std::string& field = "spoken") {
  const Sandbox box;
  if (name != "-") box.write(name, bytes);
  Outcome outcome =
      box.run("akshara prompts --strict --format json " + name + " " + options, bytes);
  const std::string lines = std::exchange(outcome.out, {});
  for (const std::string_view line : split(lines, '\n')) {
    if (line.empty()) continue;
    const nlohmann::json prompt = nlohmann::json::parse(line);
    std::string text = prompt.at(field);
    if (field == "ssml") text = text.substr(0, text.rfind('<')).substr(text.find('>') + 1);
    outcome.out += prompt.at("id").get<std::string>() + "=" + text + ";";
  }
  return outcome;
}

std::string said_in(const std::string& name, std::string_view bytes,
                    const std::string& options = {}) {
  return read_prompt_file(name, bytes, options).out;
}

Outcome ssml_for(const std::string& name, std::string_view bytes, const std::string& options = {}) {
  return read_prompt_file(name, bytes, options, "ssml");
}

}  // namespace

TEST_CASE("prompt files: a legacy font converts only what is spoken") {
  for (const char* font : {"--font krutidev", "--font auto"}) {
    CAPTURE(font);
    const auto check = [&](const char* name, std::string_view bytes, std::string_view said) {
      CHECK(said_in(name, bytes, font) == said);
      CHECK(said_in("-", bytes, font) == said);
    };
    check("a.properties", "# note\nwelcome.text=vkidk Lokxr gS\nlocale=hi\n",
          "welcome.text=आपका स्वागत है;");
    check("a.srt", "7\n00:00:01,000 --> 00:00:02,000\n<i>vkidk uke</i> D;k gS\\\n",
          "7=आपका नाम क्या है?;");
    check("a.json",
          R"({"hello":"vkidk Lokxr gS","l":[{"id":"a1","text":"/kU;okn","en":"Thanks"}]})",
          "hello=आपका स्वागत है;a1=धन्यवाद;");
    check("a.csv", "id,prompt,english\nhello,vkidk Lokxr gS,Welcome\nbye,\"fy, /kU;okn\",Thanks\n",
          "hello=आपका स्वागत है;bye=लिए धन्यवाद;");
    check("a.csv", "welcome,D;k vkidk Lokxr gS\ngoodbye,/kU;okn\n",
          "welcome=क्या आपका स्वागत है;goodbye=धन्यवाद;");
    check("a.xml", R"(<resources><string name="a">vkidk <b>Lokxr</b> gS</string></resources>)",
          "a=आपका स्वागत है;");
    check("a.ssml", R"(<speak>vkidk <sub alias="Lokxr">x</sub> gS</speak>)", "1=आपका स्वागत है;");
    check("a.po", "msgid \"Hello\"\nmsgstr \"vkidk Lokxr gS\"\n", "Hello=आपका स्वागत है;");
  }
  const std::string kruti = "--font krutidev";
  CHECK(said_in("a.txt", "ueLrs {name} %1$s [NAME] <city> {0}A le;&le; ij [kkuk] {ks=", kruti) ==
        "1=नमस्ते {name} %1$s [NAME] <city> {0}। समय-समय पर खाना, क्षेत्र;");
  CHECK(said_in("-", "i= fy[kk\nfe= vk;k\n", kruti) == "1=पत्र लिखा;2=मित्र आया;");
  CHECK(said_in("a.csv", "key,lans'k\nhello,ueLrs\n", kruti + " --column संदेश") == "hello=नमस्ते;");
}

TEST_CASE("prompt files: text in a font that is not named fails --strict") {
  for (const char* text : {"vkidk uke D;k gS\n", "घर\nvkidk uke D;k gS\n", "घर vkidk uke D;k gS",
                           "id,prompt\nhello,vkidk Lokxr gS\n", R"({"a":"vkidk Lokxr gS"})"}) {
    const Outcome outcome = read_prompt_file("-", text);
    CHECK_MESSAGE(outcome.status == 1, text);
    CHECK(count_occurrences(outcome.err, "--font krutidev") == 1);
  }
  for (const char* text : {"Please enter your PIN\n", "aapka khata band hai\n", "घर ka kiraya do"})
    CHECK_MESSAGE(read_prompt_file("-", text).status == 0, text);
}

TEST_CASE("prompt files: SSML that changes no word passes through") {
  for (const std::string body :
       {R"(<prosody rate="slow">घर <emphasis level="strong">जल</emphasis></prosody>)",
        R"(घर <mark name="m"/><audio src="a.wav?a=1&amp;b=2">जल</audio>)",
        R"(<audio src="a.wav"/>)", R"(घर <lang xml:lang="en-US">Hello 5</lang>)",
        R"(घर <say-as interpret-as="expletive">फोन</say-as>)",
        R"(<amazon:effect name="whispered">घर</amazon:effect>)", R"(<voice name="x">घर</voice>)"}) {
    CHECK(ssml_for("a.ssml", "<speak>" + body + "</speak>").out == "1=" + body + ";");
    CHECK(ssml_for("a.txt", body).out == "1=" + body + ";");
  }
  CHECK(
      ssml_for(
          "a.ssml",
          "<speak><prosody rate='slow'>\n<s>घर</s><break time='1s'/>\n<s>जल</s></prosody></speak>")
          .out == R"(2=<prosody rate="slow">घर</prosody>;)"
                  R"(3=<prosody rate="slow"><break time="1s"/>जल</prosody>;)");
  CHECK(ssml_for("a.txt", "<emphasis>घर <name> &amp; जल</emphasis>").out ==
        R"(1=<emphasis>घर &lt;name&gt; <sub alias="और">&amp;</sub> जल</emphasis>;)");
  CHECK(ssml_for("a.ssml", "<speak><voice name='x'>घर</voice></speak>", "--profile azure").out ==
        R"(1=<voice name="x">घर</voice>;)");
}

TEST_CASE("prompt files: a tag does not part a number from its context") {
  CHECK(said_in("a.txt", "ओटीपी <prosody rate='slow'>4821</prosody> है") ==
        "1=ओटीपी चार आठ दो एक है;");
  CHECK(ssml_for("a.txt", "₹<emphasis>2</emphasis> दें").out ==
        R"(1=<emphasis><sub alias="दो रुपए">₹2</sub></emphasis> दें;)");
  CHECK(said_in("a.txt", "₹<b>2</b><br>घर") == "1=दो रुपए घर;");
}

TEST_CASE("prompt files: markup that cannot pass is reported") {
  CHECK(has(ssml_for("a.txt", "घर\n<b>जल</b>").err, "a.txt:2: warning: <b> cannot be passed on"));
  CHECK(has(ssml_for("a.ssml", "<speak><lexicon uri='a'/><s>घर</s></speak>").err, "<lexicon>"));
  CHECK(has(ssml_for("a.txt", "घर <break time='5'/>").err, "the time \"5\" of <break>"));
  CHECK(has(ssml_for("a.txt", "घर <voice name='x'>जल</voice>", "--profile azure").err, "<voice>"));
  const Outcome unclosed = ssml_for("a.txt", "<prosody rate='slow'>घर");
  CHECK(unclosed.status == 1);
  CHECK(has(unclosed.err, "not well-formed"));
}

TEST_CASE("prompt files: Google gets the pauses, and an alias profile no phoneme") {
  const Sandbox box;
  CHECK(has(box.run("akshara prompts --format google", "घर <break time='1s'/> 2").out,
            R"("input":{"ssml":"<speak>घर <break time=\"1s\"/> दो</speak>")"));
  CHECK(has(box.run("akshara prompts --format google", "घर 2").out, R"({"text":"घर दो")"));
  CHECK(ssml_for("a.txt", "<phoneme ph='foːn'>फोन</phoneme>", "--profile alias").out ==
        R"(1=<sub alias="फ़ोन">फोन</sub>;)");
  const Outcome unknown =
      ssml_for("a.txt", "<phoneme alphabet='ups' ph='G R'>घर</phoneme>", "--profile alias");
  CHECK(unknown.out == "1=घर;");
  CHECK(has(unknown.err, "<phoneme> cannot be passed on"));
}

TEST_CASE("prompt files: a tag that nothing closes is a placeholder") {
  CHECK(said_in("a.txt", "<name> जी <ग्राहक का नाम> <token> <link>घर</link>") ==
        "1=<name> जी <ग्राहक का नाम> <token> घर;");
}

TEST_CASE("prompt files: entities are read as their characters") {
  const std::string text = "राम &amp; श्याम 5&#37; &#2344;&#x92E;क";
  const std::string said = "राम और श्याम पाँच प्रतिशत नमक;";
  CHECK(said_in("a.txt", text) == "1=" + said);
  CHECK(said_in("a.ssml", "<speak><![CDATA[" + text + "]]></speak>") == "1=" + said);
  CHECK(said_in("a.xml", "<resources><string name='a'><![CDATA[" + text +
                             "]]></string></resources>") == "a=" + said);
  CHECK(read_prompt_file("a.txt", "घर&nbsp;जल&hellip;").status == 0);
  CHECK(read_prompt_file("a.txt", "घर &nosuch;").status == 1);
}

TEST_CASE("prompt files: a table or properties are known without their ending") {
  const std::string both = "hello=घर, दो;bye=जल;";
  const std::string excel = encode("\uFEFFkey\tHindi\r\nhello\t\"घर, 2\"\r\nbye\tजल\r\n",
                                   "utf-16le", [](char32_t) { return Error("no such character"); });
  CHECK(said_in("a.txt", excel) == both);
  for (const char* text :
       {"id,prompt\nhello,\"घर, 2\"\nbye,जल\n", "id;prompt\nhello;घर, 2\nbye;जल\n",
        "hello,\"घर, 2\"\nbye,जल\n", "hello\tघर, 2\nbye\tजल\n", "hello=घर, 2\nbye=जल\n",
        "! note\nhello : घर, \\\n  2\nbye = \\u091c\\u0932\n"})
    CHECK_MESSAGE(said_in("-", text) == both, text);
  CHECK(said_in("-", "hello=घर") == "hello=घर;");
  CHECK(said_in("-", "संदेश, घर\nजल, घर\n") == "1=संदेश, घर;2=जल, घर;");
  CHECK(said_in("-", "1,000 घर\n2,000 घर\n") == "1=एक हज़ार घर;2=दो हज़ार घर;");
  CHECK(said_in("-", "OTP: घर\nSMS: जल\n") == "1=ओटीपी: घर;2=एसएमएस: जल;");
}

TEST_CASE("prompt files: what exports and pasting leave behind is not spoken") {
  using namespace std::string_view_literals;
  CHECK(said_in("a.txt", "\x1B[32mघर\x1B[0m\u00A0जल\0\n"sv) == "1=घर जल;");
  CHECK(said_in("-", "// exported\n{\"a\":\"घर\"}") == "a=घर;");
  CHECK(read_prompt_file("-", "```json\n{\"a\":\"घर\"}\n```").err.starts_with("<stdin>:1:"));
  CHECK(said_in("-", "id,prompt\n").empty());
  CHECK(said_in("-", "घोषणा|\nघर| जल|\n") == "1=घोषणा|;2=घर| जल|;");
  CHECK(said_in("a.json", R"({"a":"<?xml version='1.0'?><speak>घर</speak>"})") == "a=घर;");
  CHECK(has(read_prompt_file("a.csv", "id\nhello\n").err, "only a column of ids"));
  CHECK(has(read_prompt_file("a.properties", "a=घर\nb=\n").err,
            "a.properties:2: warning: left out \"b\""));
}

TEST_CASE("prompt files: a row that a comma cuts fails --strict") {
  for (const char* text : {"id,prompt\nk,जल\nm,घर, जल\n", "id,prompt,note\nk,जल,\nm,घर, जल,\n",
                           "k,जल\nl,जल\nm,घर, जल\n", "id,prompt\nk,जल\nm,घर ₹1,250\n"}) {
    const Outcome outcome = read_prompt_file("a.csv", text);
    CHECK_MESSAGE(outcome.status == 1, text);
    CHECK(has(outcome.err, "a.csv:3: warning"));
  }
  CHECK(read_prompt_file("a.csv", "id,prompt\nk,जल,\nm,\"घर, जल\",\n").status == 0);
}

TEST_CASE("prompt files: Android's percent signs and untranslated text are read") {
  const auto said = [](const std::string& text) {
    return said_in("a.xml", "<resources xmlns:xliff='urn:x'><string name='a'>" + text +
                                "</string></resources>");
  };
  CHECK(said("50%% छूट") == "a=पचास प्रतिशत छूट;");
  CHECK(said("<xliff:g id='n'>%1$d%%</xliff:g> छूट") == "a=%1$d प्रतिशत छूट;");
  CHECK(said("<xliff:g id='n'>SMS 2</xliff:g> <xliff:g>%1$tB</xliff:g>") == "a=एसएमएस दो %1$tB;");
}

TEST_CASE("prompt files: each form of an ICU message is a prompt") {
  CHECK(said_in("a.json",
                R"({"m":"{n, plural, =0{कोई नहीं} other{# {g, select, f{आईं} other{आए}}}}।"})") ==
        "m.=0=कोई नहीं।;m.other.f={n} आईं।;m.other.other={n} आए।;");
  CHECK(said_in("a.properties", "m={0,choice,0#घर|1<{0} घर}") == "m.1=घर;m.2={0} घर;");
  std::string many;
  for (int count = 0; count < 7; ++count) many += "{g, select, f{घर} other{जल}}";
  for (const std::string& text : {std::string("{n, plural, one{घर}}"), many}) {
    const Outcome outcome = read_prompt_file("a.txt", text);
    CHECK(outcome.status == 1);
    CHECK(has(outcome.err, "a.txt:1: warning"));
  }
}

TEST_CASE("prompt files: a grammar in ABNF gives its phrases") {
  CHECK(said_in("-", R"(#ABNF 1.0 UTF-8;
language hi-IN; root $main; tag-format <semantics/1.0>; meta "a" is "b;c"; // note
public $main = [कृपया] मुझे $city जाना है {out=1;} | /2.5/ "नई दिल्ली"!hi-IN <0-1> $<x.gram#a>;
$city = पटना /* note */ | $NULL;)") ==
        "main.1=कृपया;main.2=मुझे $city जाना है;main.3=नई दिल्ली;city.1=पटना;");
  CHECK(said_in("a.gram", "#ABNF 1.0;\nmode dtmf;\n$key = 1 | 2;").empty());
  for (const char* rule : {"$a = घर", "$a = घर {x;", "$a = घर $b = जल;"})
    CHECK(read_prompt_file("a.gram", std::string("#ABNF 1.0;\n") + rule)
              .err.starts_with("a.gram:2:"));
}

TEST_CASE("prompt files: a JSON record with no text is named, and settings are not spoken") {
  const Outcome records = read_prompt_file("a.json", R"([{"id":"a","hi":"घर"},
      {"id":"b","en":"Home"},
      {"id":"c","hi":null}])",
                                           "--column hi");
  CHECK(records.out == "a=घर;");
  CHECK(has(records.err, "a.json:2: warning: left out the record \"b\""));
  CHECK(has(records.err, "a.json:3: warning: left out the record \"c\""));
  CHECK(has(read_prompt_file("a.json", R"({"a":{"hi":"घर"},"b":{"en":"Home"}})", "--column hi").err,
            "the record \"b\""));
  const Outcome settings = read_prompt_file(
      "a.json",
      R"({"locale":"hi-IN","version":"1.0","help":"https://a.in/b","a":"SMS","language":"भाषा"})");
  CHECK(settings.out == "a=एसएमएस;language=भाषा;");
  CHECK(has(settings.err, R"("locale", "version", "help")"));
}

TEST_CASE("prompt files: a prompt that gets no sound file is named") {
  if (lacks_program("espeak-ng")) return;
  const Sandbox box;
  const Outcome outcome =
      box.run("akshara prompts --audio out >report && ls out", "menu.a-b/c=घर\nempty={name}\n");
  CHECK(outcome.out == "menu.a-b_c.wav\n");
  CHECK(has(outcome.err, "<stdin>:2: warning: the prompt \"empty\" has no word"));
}

}  // namespace akshara::test
