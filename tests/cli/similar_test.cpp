#include "support/support.hpp"

namespace akshara::test {

TEST_CASE("similar: each kind of search") {
  const Sandbox box;
  box.write("list.txt", "हिन्दी\nहिंदी\nहंस\nहँस\nपरीक्षा\nहमला\nमाला\nगयी\nगई\nরাত\n");
  const auto found = [&](const std::string& arguments, std::string_view input = {}) {
    return box.run("akshara similar " + arguments + " --words list.txt | cut -f1,2", input).out;
  };
  CHECK(found("spelling --top 1", "परिक्षा\n") == "परिक्षा\tपरीक्षा\n");
  CHECK(found("variants हिंदी हंस हँस") == "हिंदी\tहिन्दी\n");
  CHECK(found("variants", "हिन्दी\n") == "हिन्दी\tहिंदी\n");
  CHECK(found("variants") == "गई\tगयी\nहिंदी\tहिन्दी\n");
  CHECK(found("rhymes कमला") == "कमला\tहमला\n");
  CHECK(found("cognates रात --top 1") == "रात\tরাত\n");
  CHECK(box.run("akshara similar spelling night --words list.txt").status == 1);
  CHECK(has(box.run("akshara review --words list.txt", "हिंदी\nपरिक्षा\n").err,
            "<stdin>:2:1: warning: \"परिक्षा\" is probably misspelt; the word list has \"परीक्षा\""));
}

TEST_CASE("similar: the commoner of two near words comes first") {
  const Sandbox box;
  box.write("list.txt", "काल\t2\nकुल\t9000\n");
  CHECK(box.run("akshara similar spelling कल --top 1 --words list.txt | cut -f2").out == "कुल\n");
}

TEST_CASE("generate --spellings adds variants, but no other word") {
  const Sandbox box;
  const std::string lexicon =
      box.run("akshara generate --spellings", "हिंदी\nपाँच\nगई\nज़मीन\nहँस\nराज़\nसंबंध\nसम्बन्ध\n").out;
  for (const std::string added : {"हिन्दी", "पांच", "गयी", "जमीन", "\u095Bमीन", "सम्बंध", "सम्बन्ध"})
    CHECK(count_occurrences(lexicon, ">" + added + "<") == 1);
  for (const std::string other : {"हंस", "राज"}) CHECK_FALSE(has(lexicon, ">" + other + "<"));
}

}  // namespace akshara::test
