#include "support/support.hpp"

namespace akshara::test {

TEST_CASE("manual: completion knows commands, options and their values") {
  const auto complete = [](const std::string& words) {
    return Sandbox()
        .run("source <(akshara manual bash); COMP_WORDS=(akshara " + words +
             "); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _akshara; echo \"${COMPREPLY[*]}\"")
        .out;
  };
  CHECK(complete("gen") == "generate\n");
  CHECK(complete("generate in.txt --pro") == "--profile\n");
  CHECK(complete("generate --profile p") == "plain polly\n");
  CHECK(complete("exceptions add co") == "compound\n");
}

TEST_CASE("manual: every command has an example") {
  const std::string page = Sandbox().run("akshara manual man").out;
  CHECK(has(page, ".SS akshara exceptions undo"));
  CHECK(count_occurrences(page, ".nf\n\\&  ") == count_occurrences(page, ".SS "));
}

}  // namespace akshara::test
