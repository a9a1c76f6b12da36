#include "base/unicode.hpp"
#include "support/support.hpp"
#include "verbalize/verbalizer.hpp"

namespace akshara::test {
namespace {

/// Without spaces, punctuation, and the differences of spelling that writers are free in.
std::string without_habits(std::string_view typed) {
  std::string text = nfd(typed);
  for (const char* habit : {"़=", "ँ=ं", "ॉ=ा", "ऑ=आ", "ी=ि", "ू=ु", "ई=इ", "ऊ=उ", "न्=ं", "म्=ं", "्=", " =",
                            "।=", ",=", ".=", ":=", "-="}) {
    const std::vector<std::string_view> sides = split(habit, '=');
    text = replace_all(text, sides[0], sides[1]);
  }
  return text;
}

struct PromptCase {
  std::string written;
  std::vector<std::string> spoken{""};

  explicit PromptCase(std::string_view marked) {
    for (const std::string marks =
             replace_all(replace_all(std::string(marked), "«", "\n"), "»", "\n");
         const std::string_view stretch : split(marks, '\n')) {
      const std::size_t arrow = stretch.find("→");
      written += stretch.substr(0, arrow);
      const std::string_view readings =
          arrow == std::string_view::npos ? stretch : stretch.substr(arrow + std::size("→") - 1);
      std::vector<std::string> longer;
      for (const std::string& start : spoken) {
        for (const std::string_view reading : split(readings, '|'))
          longer.push_back(start + without_habits(reading));
      }
      spoken = longer;
    }
  }
};

}  // namespace

TEST_CASE("prompts: each kind of number, code, sign and Latin word is said") {
  std::vector<PromptCase> all;
  std::string lines;
  for (const DataRow& row : cases("prompts.tsv")) lines += all.emplace_back(row[1]).written + '\n';
  const std::string out = Sandbox().run("akshara normalize --latin say", lines).out;
  const std::vector<std::string_view> said = split(out, '\n');
  REQUIRE(said.size() == all.size() + 1);
  for (std::size_t at = 0; at < all.size(); ++at) {
    CAPTURE(said[at]);
    CHECK(contains(all[at].spoken, without_habits(said[at])));
  }
}

TEST_CASE("prompts: normalize keeps Latin words unless it is asked to say them") {
  CHECK(Sandbox().run("akshara normalize", "OTP 4821 है").out == "OTP चार आठ दो एक है\n");
}

}  // namespace akshara::test
