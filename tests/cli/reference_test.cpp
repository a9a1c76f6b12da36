#include <fmt/core.h>

#include "support/support.hpp"

namespace akshara::test {
namespace {

/// The lists have no one habit on plurals, so those are left out of them.
double score(const std::string& reference, const std::string& measure,
             const std::string& options = "") {
  const Outcome outcome = Sandbox().run(
      fmt::format("awk -F'\\t' 'FILENAME ~ /cases/ || $1 !~ /(ों|ें)$/' '{}' > list.tsv && cut -f1 "
                  "list.tsv | akshara generate --format tsv {} > out.tsv && '{}' list.tsv out.tsv",
                  shared_path(reference), options, shared_path("tools/score")));
  REQUIRE(has(outcome.out, measure + "="));
  return std::stod(outcome.out.substr(outcome.out.find(measure + "=") + measure.size() + 1));
}

double checked_share(const std::string& kind, const std::string& list) {
  const Outcome outcome =
      Sandbox().run(fmt::format("AKSHARA=$(command -v akshara) '{}' {} '{}'",
                                shared_path("tools/check"), kind, shared_path(list)));
  REQUIRE(has(outcome.out, "right="));
  return std::stod(outcome.out.substr(outcome.out.find("right=") + 6));
}

}  // namespace

TEST_CASE("reference: accuracy on the development lists") {
  if (lacks_shared_data()) return;
  CHECK(score("cases/sounds.tsv", "word") == 100);
  CHECK(score("data/gold/dictionary.dev.tsv", "word", "--nuktas written") >= 97);
  CHECK(score("data/gold/wiktionary.dev.tsv", "word", "--nuktas written") >= 97.5);
  CHECK(score("data/gold/names.dev.tsv", "word", "--nuktas written") >= 94.5);
  CHECK(score("data/gold/dictionary.dev.tsv", "word") >= 96.6);
  CHECK(score("data/gold/wiktionary.dev.tsv", "word") >= 96.9);
  CHECK(score("data/gold/names.dev.tsv", "word") >= 94.3);
}

TEST_CASE("reference: words as people type them") {
  if (lacks_shared_data()) return;
  CHECK(checked_share("nuktas", "data/typed/nuktas.dev.tsv") >= 97.5);
  CHECK(checked_share("sounds", "cases/everyday-sounds.tsv") == 100);
  CHECK(checked_share("latin", "data/typed/english.dev.tsv") >= 96);
  CHECK(checked_share("prompts", "cases/prompts.tsv") == 100);
}

TEST_CASE("reference: no word of a development list stands in the training tables") {
  if (lacks_shared_data()) return;
  const Outcome shared_words = Sandbox().run(fmt::format(
      "cut -f1 '{0}'/gold/*.dev.tsv '{0}'/typed/english.dev.tsv > dev.txt && find '{1}' -name "
      "'*.tsv' -exec cut -f1 {{}} + | grep "
      "-v '^#' | tr ' ' '\\n' > "
      "own.txt "
      "&& test -s own.txt && awk 'NR == FNR {{ dev[$0]; next }} $0 in dev' dev.txt own.txt",
      shared_path("data"), source_path("training")));
  CHECK(Sandbox()
            .run(fmt::format("tr ' ' '\\n' < '{}' | grep -xFf <(tr '\\t' '\\n' < '{}')",
                             source_path("training/nuktas/words.tsv"),
                             shared_path("data/typed/nuktas.dev.tsv")))
            .status == 1);
  CHECK(shared_words.status == 0);
  CHECK(shared_words.out == "");
}

TEST_CASE("reference: evaluate agrees with the scorer, and the other languages reach their marks") {
  if (lacks_shared_data()) return;
  const auto evaluated = [](const std::string& list, const std::string& options) {
    return std::stod(
        Sandbox()
            .run("akshara evaluate " + shared_path(list) + options + " | awk '{print $2}'")
            .out);
  };
  CHECK(std::abs(evaluated("data/gold/dictionary.dev.tsv", "") -
                 score("data/gold/dictionary.dev.tsv", "word")) < 0.2);
  CHECK(evaluated("data/gold/bengali.dev.tsv", " --lang bn") >= 86);
  CHECK(evaluated("data/gold/tamil.dev.tsv", " --lang ta") >= 96.5);
}

TEST_CASE("reference: the aspell list gives a lexicon that the official schema accepts") {
  if (lacks_shared_data() || lacks_program("aspell") || lacks_program("xmllint")) return;
  const Sandbox box;
  const Outcome outcome =
      box.run("aspell -l hi dump master | tee words.txt | akshara generate -o hindi.pls");
  const std::size_t words = count_occurrences(box.read("words.txt"), "\n");
  const std::size_t skipped = count_occurrences(outcome.err, ": error: ");
  CHECK(words > 80000);
  CHECK(skipped * 200 <= words);
  CHECK(count_occurrences(box.read("hindi.pls"), "<grapheme>") >= words - skipped);
  CHECK(box.check_with_official_schema("hindi.pls").status == 0);
}

}  // namespace akshara::test
