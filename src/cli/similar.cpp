#include <fmt/core.h>
#include <unistd.h>

#include <memory>

#include "base/unicode.hpp"
#include "cli/commands.hpp"
#include "cli/print.hpp"
#include "cli/shared_options.hpp"
#include "similar/finder.hpp"
#include "similar/spelling_groups.hpp"

namespace akshara::cli {
namespace {

struct SimilarOptions {
  Likeness likeness = Likeness::spelling;
  Unit unit = Unit::letter;
  std::vector<std::string> queries;
  std::string words;
  std::string column;
  TextOptions text;
  FrontendOptions frontend{.variants = {"formal"}};
  std::size_t top = 5;
};

void print_match(std::string_view word, std::string_view match, Cost distance) {
  print_row({word, match, fmt::format("{:.2f}", distance / 100.0)});
}

void print_groups(const WordList& list, const Transcriber& hindi) {
  const std::vector<SpellingGroups::Group> groups = SpellingGroups(list, hindi).all();
  for (const SpellingGroups::Group& group : groups) {
    const std::string& standard = list.items[group.front()].spelling;
    for (const std::size_t item : std::span(group).subspan(1)) {
      const std::string& other = list.items[item].spelling;
      print_match(standard, other, WordDistance()(symbols_of(standard), symbols_of(other)));
    }
  }
  summarize(fmt::format("Found {} of spellings; each row starts with the standard one.",
                        counted(groups.size(), "group")));
}

int find_similar(const SimilarOptions& options) {
  if (options.words == "-" && options.queries.empty() && options.likeness != Likeness::variants)
    throw Error("the word list is standard input, so give the words as arguments");
  const WordList list(options.words, options.text, options.column, report);
  const Frontend frontend(options.frontend);
  InputFile standard_input("-");
  if (options.likeness == Likeness::variants && options.queries.empty() &&
      (options.words == "-" || isatty(STDIN_FILENO) != 0 || standard_input.peek(1).empty())) {
    print_groups(list, frontend.hindi());
    return exit_success;
  }
  const Finder find = make_finder(options.likeness, options.unit, list, frontend.hindi());
  int status = exit_success;
  const auto answer = [&](std::string_view word, const Place& place) {
    try {
      const std::vector<Match> matches = find(search_spelling(word), options.top);
      for (const Match& match : matches)
        print_match(word, list.items[match.item].spelling, match.distance);
      if (matches.empty())
        report({Severity::note, place, "the word list has no match for " + quote(word)});
    } catch (const Error& error) {
      report({Severity::error, place, error.cause()});
      status = exit_findings;
    }
  };
  const bool reads_input =
      options.queries.empty() || options.queries == std::vector<std::string>{"-"};
  if (!reads_input) {
    for (const std::string& word : options.queries) answer(word, {});
    return status;
  }
  TextSource input(std::move(standard_input), {}, report);
  while (const auto line = input.next()) {
    const std::string_view word = trim_blank(line->substr(0, line->find('\t')));
    if (!word.empty() && !word.starts_with('#')) answer(word, {input.name(), input.line(), 1});
  }
  return status;
}

}  // namespace

void add_similar(Command& root) {
  const auto options = std::make_shared<SimilarOptions>();
  Command command = root.add(
      "similar", "Find words that are spelt or said alike: word, match, distance",
      "akshara similar spelling परिक्षा\nakshara similar variants --words words.txt\nakshara "
      "similar rhymes कमला --top 5\nakshara similar cognates रात --words bengali.txt");
  command.option("KIND", options->likeness, likeness_names, "What to look for").required();
  command.option("WORD", options->queries,
                 "Standard input if none; variants with no word at all lists the groups");
  command
      .option("--words", options->words,
              "The list to search, perhaps with frequencies; else the installed hunspell list")
      .value_name("LIST");
  command.option("--top", options->top, 1, 1'000'000,
                 "The most matches for a word; 5 if not named");
  command.option("--by", options->unit, unit_names, "What to align");
  command
      .option("--column", options->column,
              "The list's column with the words: its heading, number or letter")
      .value_name("NAME");
  add_table_options(command, options->text);
  add_nuktas_option(command, options->frontend);
  add_store_option(command, options->frontend.store);
  command.runs([options] { return find_similar(*options); });
}

}  // namespace akshara::cli
