#include <array>
#include <string>
#include <vector>

#include "base/strings.hpp"
#include "support/support.hpp"

namespace akshara::test {
namespace {

std::string read_in_font(const std::string& font, const std::string& text) {
  return std::string(trim(Sandbox().run("akshara convert --font " + font, text).out));
}

}  // namespace

TEST_CASE("fonts: each script's glyphs come out in the order of Unicode") {
  const std::array<std::array<std::string, 3>, 7> lines{{
      {"tscii", "¦¸¡Î §Å¨Ä ¦¸ªÃÅõ", "கொடு வேலை கௌரவம்"},
      {"bamini", "nfsutk; nts;sk; Ch; J}f;fk; xsp", "கௌரவம் வெள்ளம் ஊர் தூக்கம் ஒளி"},
      {"anu", "ãÀ„=° \"³¶‹¬O Ì‚áì^Î~Œƒì^£ =ôO_È°", "ప్రేమ మోసం హైదరాబాద్ వుండు"},
      {"nudi", "PÀ£ÁðlPÀ ªÉÆzÀ®Ä ¹ÛçÃ ¨sÁμÉ AiÉÆÃUÀ", "ಕರ್ನಾಟಕ ಮೊದಲು ಸ್ತ್ರೀ ಭಾಷೆ ಯೋಗ"},
      {"karthika", "t{]-aw sFIyw Ah³ ssI s]m¶v", "പ്രേമം ഐക്യം അവൻ കൈ പൊന്ന്"},
      {"gujarati-ls", "7dvS im9 a;c gYjr2t6", "દિવસ ધર્મ એક ગુજરાતી"},
      {"preeti", "g]kfn km\"n lg0f{o @)&%", "नेपाल फूल निर्णय २०७५"},
  }};
  for (const auto& [font, typed, meant] : lines) {
    CHECK(read_in_font(font, typed) == meant);
    CHECK(read_in_font("auto", typed) == meant);
  }
}

TEST_CASE("fonts: Anu is read as bytes, and as Mac Roman text") {
  CHECK(read_in_font("anu", "`\xB3\x81\xB0Q\xAE\xB0") == "తెలుగు");
  CHECK(read_in_font("anu", "`≥Å∞QÆ∞") == "తెలుగు");
}

TEST_CASE("fonts: a document keeps its font unless a line clearly has another") {
  const std::string kruti = "vf/kdkjh us fQj i= fy[kk\n";
  const auto fonts = [&](const std::string& line) {
    return Sandbox()
        .run("akshara convert --font auto --show-font | cut -f1 | uniq",
             kruti + kruti + line + "\n")
        .out;
  };
  CHECK(fonts("iq=k") == "krutidev\n");
  CHECK(fonts("jkpo;ehl;by; cs;s kf;fs; midtUk; te;jhh;fs;") == "krutidev\nbamini\n");
  CHECK(fonts("Please read the notice") == "krutidev\nnone\n");
}

TEST_CASE("fonts: the rules of an English table are no font") {
  const std::string table = "| name | size |\n|---|---|\n|---|---|\n|---|---|\n| 1.5 | 20 |";
  CHECK(read_in_font("auto", table) == table);
}

TEST_CASE("fonts: a glyph with no reading is reported") {
  CHECK(read_in_font("krutidev", "Mhñ ,yñ ¼,u½") == "डी॰ एल॰ (एन)");
  const Outcome outcome = Sandbox().run("akshara convert --font krutidev", "deyÿ\nÿ\n");
  CHECK(outcome.out == "कमलÿ\nÿ\n");
  CHECK(count_occurrences(outcome.err, "U+00FF") == 1);
}

TEST_CASE("fonts: Latin words stay where the font cannot read them") {
  CHECK(read_in_font("krutidev", "vkidk OTP 1234 gS") == "आपका OTP 1234 है");
  CHECK(read_in_font("auto", "vkidk OTP 1234 gS") == "आपका OTP 1234 है");
  CHECK(read_in_font("krutidev", "¼PIN½ (SMS) www.india.gov.in Mobile") ==
        "(PIN) (SMS) www.india.gov.in Mobile");
  // These are English words too, but the font reads them well.
  CHECK(read_in_font("krutidev", "is in gal") == "पे पद हंस");
}

TEST_CASE("fonts: a line that has Unicode too is converted where it is clearly in the font") {
  const Outcome outcome =
      Sandbox().run("akshara convert --font krutidev",
                    "घर, जल - 5.5\nनमस्ते, vkidk uke D;k gS\nआपका bank OTP, 5 ml\n");
  CHECK(outcome.out == "घर, जल - 5.5\nनमस्ते, आपका नाम क्या है\nआपका bank OTP, 5 ml\n");
  CHECK(!has(outcome.err, "<stdin>:1:"));
  CHECK(has(outcome.err, "<stdin>:2: note: read \"vkidk uke D;k gS\""));
  CHECK(has(outcome.err, "<stdin>:3: warning: left \"bank"));
  CHECK(read_in_font("krutidev", "दवा 5 ml लें") == "दवा 5 ml लें");
  CHECK(read_in_font("auto", "नमस्ते vkidk uke D;k gS") == "नमस्ते आपका नाम क्या है");
}

TEST_CASE("fonts: generate speaks Tamil, and points to convert for other languages") {
  const Sandbox box;
  const std::string lexicon = box.run("akshara generate --lang ta --font tscii", "¾Á¢ú\n").out;
  CHECK(has(lexicon, "ta-IN"));
  CHECK(has(lexicon, "<grapheme>தமிழ்</grapheme>"));
  for (const std::string options : {"--lang te --font anu", "--font nudi", "--font preeti"}) {
    const Outcome outcome = box.run("akshara generate " + options, "x\n");
    CHECK(outcome.status == 2);
    CHECK(has(outcome.err, "cannot pronounce"));
    CHECK(has(outcome.err, "akshara convert"));
  }
}

TEST_CASE("fonts: 97% of each font's reference words are right") {
  if (lacks_shared_data()) return;
  for (const std::string font :
       {"tscii", "bamini", "anu", "nudi", "karthika", "gujarati-ls", "preeti"}) {
    const std::string pairs = read_file(shared_path("data/fonts/other-scripts/" + font + ".tsv"));
    std::string typed;
    std::vector<std::string_view> meant;
    for (const std::string_view row : split(trim(pairs), '\n')) {
      typed.append(split(row, '\t').front()) += '\n';
      meant.push_back(split(row, '\t').back());
    }
    const std::string text = read_in_font(font, typed);
    const std::vector<std::string_view> words = split(text, '\n');
    REQUIRE(words.size() == meant.size());
    std::size_t right = 0;
    for (std::size_t at = 0; at < words.size(); ++at) right += words[at] == meant[at] ? 1 : 0;
    CHECK_MESSAGE(right * 100 >= meant.size() * 97, font);
  }
}

}  // namespace akshara::test
