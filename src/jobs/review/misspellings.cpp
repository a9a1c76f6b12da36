#include "jobs/review/misspellings.hpp"

#include <fmt/core.h>
#include <tsl/robin_set.h>

#include "base/unicode.hpp"
#include "similar/spelling_groups.hpp"
#include "similar/word_index.hpp"

namespace akshara {

void report_misspellings(const HeadwordList& list, const WordList& good, const Reporter& report) {
  // About one wrong letter. A word further from all is more likely a name.
  constexpr Cost close = 75;
  const WordIndex index(good, WordDistance());
  const SpellingGroups groups(good, list.transcriber());
  tsl::robin_set<std::string_view> known;
  for (const WordList::Item& item : good.items) known.insert(item.spelling);
  for (const HeadwordList::Item& item : list.items()) {
    if (!item.alias().empty() || item.is_abbreviation || known.contains(item.spelling())) continue;
    for (const std::string_view word : split_words(item.spelling())) {
      if (known.contains(word) || !groups.others(std::string(word)).empty()) continue;
      const std::vector<Match> matches = index.nearest(word, 1);
      if (matches.front().distance > close) continue;
      report({Severity::warning, list.place(item),
              fmt::format("{} is probably misspelt; the word list has {}", quote(word),
                          quote(good.items[matches.front().item].spelling))});
    }
  }
}

}  // namespace akshara
