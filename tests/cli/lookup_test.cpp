#include "support/lexicons.hpp"
#include "support/support.hpp"

namespace akshara::test {
namespace {

constexpr std::string_view english =
    R"(<lexeme><grapheme>New</grapheme><phoneme>nju</phoneme></lexeme>
<lexeme><grapheme> New   York </grapheme><alias>NY &amp; GNU</alias></lexeme>
<lexeme><grapheme>NY</grapheme><alias>never</alias></lexeme>
<lexeme><grapheme>G<!-- -->N<![CDATA[U]]></grapheme><alias prefer="true">x</alias><phoneme>gnu</phoneme></lexeme>
<lexeme><grapheme>read</grapheme><phoneme>rid</phoneme></lexeme>
<lexeme role="pos:PST"><grapheme>read</grapheme><phoneme prefer="true">rɛd</phoneme></lexeme>
<lexeme><grapheme>कम</grapheme><grapheme>東京</grapheme><phoneme alphabet="x-sampa">"k@m</phoneme></lexeme>)";

std::string look_up(const std::string& arguments) {
  const Sandbox box;
  box.write("en.pls", lexicon_of(english));
  return box.run("akshara lookup en.pls " + arguments).out;
}

}  // namespace

TEST_CASE("lookup: whole tokens and the longest run and case") {
  CHECK(look_up("'New  York, New new Newer कमी कम।' | cut -f1,2,4") ==
        "New York\tNY & "
        "GNU\ten.pls:3\nNew\tnju\ten.pls:2\nnew\t\t\nNewer\t\t\nकमी\t\t\nकम\t\"k@m\ten.pls:8\n");
  CHECK(look_up("東京へ | cut -f1,4") == "東京\ten.pls:8\nへ\t\n");
}

TEST_CASE("lookup: an alias resolves through phonemes only") {
  CHECK(has(look_up("'New York'"), "said as NY & /gnu/"));
}

TEST_CASE("lookup: preference and roles and recognisers") {
  CHECK(look_up("read | cut -f2") == "rɛd\n");
  CHECK(look_up("read --asr | cut -f2") == "rid\nrɛd\n");
  CHECK(look_up("read --asr --role pos:PST | cut -f2") == "rɛd\n");
  CHECK(look_up("read --role NOUN | cut -f2") == "rid\n");
  CHECK(has(look_up("read --role pst 2>&1"), "no lexeme has the role \"pst\"; its roles include"));
  CHECK(!has(look_up("read --role PST 2>&1"), "warning"));
}

TEST_CASE("lookup: SSML keeps users' text as text") {
  CHECK(has(
      look_up("'<कम> & New York' --format ssml"),
      R"(>&lt;<phoneme alphabet="x-sampa" ph="&quot;k@m">कम</phoneme>&gt; &amp; NY &amp; <phoneme alphabet="ipa" ph="gnu">GNU</phoneme></speak>)"));
  CHECK(has(look_up("NY --format ssml"), R"(<sub alias="never">NY</sub>)"));
}

TEST_CASE("lookup: a broken lexicon is refused with its place") {
  const Outcome outcome = Sandbox().run("akshara lookup - word", lexicon_of("<lexeme>"));
  CHECK(outcome.status == 2);
  CHECK(has(outcome.err, "<stdin>:2:1: error: "));
}

TEST_CASE("diff: lists what is said differently and nothing else") {
  const Sandbox box;
  const std::string old_text = lexicon_of(english);
  box.write("old.pls", old_text);
  box.write("same.pls",
            replace_all(replace_all(replace_all(old_text, "><", ">\n<"), "xmlns:pos", "xmlns:p"),
                        "pos:PST", "p:PST"));
  box.write("new.pls", replace_all(replace_all(old_text, "nju", "nu"), ">NY<", ">LA<"));
  box.write("same.pls", replace_all(box.read("same.pls"), "]]>\n", "]]>"));
  CHECK(box.run("akshara diff old.pls same.pls").out.empty());
  CHECK(box.run("akshara diff old.pls new.pls").out ==
        "added\tLA\t\t\talias never\nremoved\tNY\t\talias never\t\nchanged\tNew\t\tnju\tnu\n");
}

}  // namespace akshara::test
