#include "script/fonts/spelling_model.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <tuple>
#include <vector>

#include "base/resource.hpp"
#include "base/unicode.hpp"
#include "script/letter_kind.hpp"

namespace akshara {
namespace {

constexpr std::size_t hindi_run = 5;
constexpr std::size_t hindi_cells = std::size_t{1} << 17U;
constexpr std::size_t small_run = 4;
constexpr std::size_t small_cells = std::size_t{1} << 15U;
/// A cell is two bytes of the run's hash, and then its cost in these steps, plus one.
constexpr std::size_t cell_size = 3;
constexpr double cost_step = 0.1;

constexpr double cost_of_shorter_run = 1.5;
constexpr double cost_of_unknown_letter = 12;
constexpr double cost_of_digit = 3;
constexpr double cost_of_common_mark = 3;
constexpr double cost_of_other_mark = 7;
constexpr double cost_of_foreign_character = 13;

/// Up to five symbols, a byte each, the latest lowest.
using Run = std::uint64_t;
constexpr Run word_edge = 0xFF;

Run last_of(Run run, std::size_t length) { return run & ((Run{1} << 8 * length) - 1); }

bool is_letter_of(char32_t first, char32_t character) {
  if (character - first >= letter::block_size) return false;
  if (first == 0) return is_ascii_letter(character);
  // Between these stand the digits and symbols, and past them Malayalam's chillus.
  return first == letter::first ? letter_kind(character) != LetterKind::other
                                : character - first < 0x64 || character - first >= 0x7A;
}

/// What a character that is no letter costs, by whether letters stand before and after it.
double cost_of_non_letter(char32_t character, char32_t first, bool follows, bool precedes) {
  const auto is_one_of = [&](std::u32string_view list) {
    return list.find(character) != std::u32string_view::npos;
  };
  if (character - U'0' < 10 || (first != 0 && character - first - 0x66 < 10))
    return follows || precedes ? cost_of_other_mark : cost_of_digit;
  if ((is_one_of(U".,।॰?!:;)’”'\"") && !precedes) || (is_one_of(U"(‘“'\"") && !follows) ||
      is_one_of(U"-–—"))
    return cost_of_common_mark;
  if (character == U'।' && !follows) return cost_of_foreign_character;
  const bool is_known =
      (character <= U'~' && !is_ascii_letter(character)) || is_one_of(U"।॥॰‘’“”…•₹");
  return is_known ? cost_of_other_mark : cost_of_foreign_character;
}

/// Calls visit(run, its length) for each letter of each word, and for each word's end.
template <class Visit>
void for_each_run(std::u32string_view text, char32_t first, std::size_t longest_run, Visit visit) {
  Run run = word_edge;
  std::size_t length = 1;
  for (std::size_t at = 0; at <= text.size(); ++at) {
    const bool is_letter = at < text.size() && is_letter_of(first, text[at]);
    if (!is_letter && run == word_edge) continue;
    length = std::min(length + 1, longest_run);
    run = last_of(run << 8U | (is_letter ? text[at] - first + 1 : word_edge), length);
    visit(run, length);
    if (!is_letter) std::tie(run, length) = std::pair{word_edge, 1};
  }
}

/// The offset of the run's cell, or of the free one where it would go.
std::size_t find_cell(std::string_view table, Run run, std::string& check) {
  const std::uint64_t hash = run * 0x9E3779B97F4A7C15U;
  check = {static_cast<char>(hash >> 24U), static_cast<char>(hash >> 32U)};
  std::size_t at = (hash >> 40U) % (table.size() / cell_size) * cell_size;
  while (table[at + 2] != 0 && table.substr(at, 2) != check) at = (at + cell_size) % table.size();
  return at;
}

std::string train_runs(const std::map<std::u32string, double>& words, std::size_t longest_run,
                       std::size_t cell_count) {
  std::map<Run, double> counts;
  std::map<Run, double> counts_as_context;
  for (const auto& word : words) {
    if (word.first.empty()) continue;
    const char32_t first = longest_run == hindi_run
                               ? letter::first
                               : word.first.front() / letter::block_size * letter::block_size;
    for_each_run(word.first, first, longest_run, [&](Run run, std::size_t length) {
      for (; length > 0; --length) {
        counts[last_of(run, length)] += word.second;
        counts_as_context[last_of(run, length) >> 8U] += word.second;
      }
    });
  }
  std::vector<std::pair<Run, double>> commonest(counts.begin(), counts.end());
  std::ranges::stable_sort(commonest, std::greater(), &std::pair<Run, double>::second);
  commonest.resize(std::min(commonest.size(), cell_count * 3 / 4));
  std::string table(cell_count * cell_size, '\0');
  std::string check;
  for (const auto& [run, count] : commonest) {
    // One more in the context leaves some chance for what was never seen after it.
    const double cost = std::log((counts_as_context[run >> 8U] + 1) / count);
    const std::size_t at = find_cell(table, run, check);
    table.replace(at, cell_size, check + static_cast<char>(1 + std::lround(cost / cost_step)));
  }
  return table;
}

}  // namespace

SpellingModel::SpellingModel()
    : table_(resource("lexicon/models/letters.weights")),
      first_(letter::first),
      longest_run_(hindi_run) {}

SpellingModel::SpellingModel(std::string_view language, char32_t first)
    : table_(resource("lexicon/fonts/" + std::string(language) + ".weights")),
      first_(first),
      longest_run_(small_run) {}

double SpellingModel::cost(std::u32string_view text) const {
  double cost = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] <= U' ' || is_letter_of(first_, text[at])) continue;
    cost += cost_of_non_letter(text[at], first_, at > 0 && is_letter_of(first_, text[at - 1]),
                               at + 1 < text.size() && is_letter_of(first_, text[at + 1]));
  }
  std::string check;
  for_each_run(text, first_, longest_run_, [&](Run run, std::size_t length) {
    for (; length > 0; --length, cost += cost_of_shorter_run) {
      const auto steps =
          static_cast<unsigned char>(table_[find_cell(table_, last_of(run, length), check) + 2]);
      if (steps == 0) continue;
      cost += cost_step * (steps - 1);
      return;
    }
    cost += cost_of_unknown_letter;
  });
  return cost;
}

std::string train_spelling_model(const std::map<std::u32string, double>& words) {
  return train_runs(words, hindi_run, hindi_cells);
}

std::string train_small_spelling_model(const std::map<std::u32string, double>& words) {
  return train_runs(words, small_run, small_cells);
}

}  // namespace akshara
