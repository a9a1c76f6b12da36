#include "script/fonts/spelling_model.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <tuple>
#include <vector>

#include "base/resource.hpp"
#include "script/letter_kind.hpp"

namespace akshara {
namespace {

constexpr std::size_t longest_run = 5;
constexpr std::size_t cell_count = std::size_t{1} << 17U;
constexpr std::size_t most_runs = cell_count * 3 / 4;
/// A cell is two bytes of the run's hash, and then its cost in these steps, plus one.
constexpr std::size_t cell_size = 3;
constexpr double cost_step = 0.1;

constexpr double cost_of_shorter_run = 1.5;
constexpr double cost_of_unknown_letter = 12;
/// Punctuation, digits and glyphs that the font lacks.
constexpr double cost_of_other_character = 7;

/// Up to five symbols, a byte each, the latest lowest.
using Run = std::uint64_t;
constexpr Run word_edge = 0xFF;

Run last_of(Run run, std::size_t length) { return run & ((Run{1} << 8 * length) - 1); }

/// Calls visit(run, its length) for each letter of each word, and for each word's end.
template <class Visit>
void for_each_run(std::u32string_view text, Visit visit) {
  Run run = word_edge;
  std::size_t length = 1;
  for (std::size_t at = 0; at <= text.size(); ++at) {
    const bool is_letter = at < text.size() && letter_kind(text[at]) != LetterKind::other;
    if (!is_letter && run == word_edge) continue;
    length = std::min(length + 1, longest_run);
    run = last_of(run << 8U | (is_letter ? text[at] - letter::first + 1 : word_edge), length);
    visit(run, length);
    if (!is_letter) std::tie(run, length) = std::pair{word_edge, 1};
  }
}

/// The offset of the run's cell, or of the free one where it would go.
std::size_t find_cell(std::string_view table, Run run, std::string& check) {
  const std::uint64_t hash = run * 0x9E3779B97F4A7C15U;
  check = {static_cast<char>(hash >> 24U), static_cast<char>(hash >> 32U)};
  std::size_t at = (hash >> 40U) % cell_count * cell_size;
  while (table[at + 2] != 0 && table.substr(at, 2) != check) at = (at + cell_size) % table.size();
  return at;
}

}  // namespace

double spelling_cost(std::u32string_view text) {
  static const std::string_view table = resource("lexicon/models/letters.weights");
  double cost = 0;
  for (const char32_t character : text) {
    if (character > U' ' && letter_kind(character) == LetterKind::other)
      cost += cost_of_other_character;
  }
  std::string check;
  for_each_run(text, [&](Run run, std::size_t length) {
    for (; length > 0; --length, cost += cost_of_shorter_run) {
      const auto steps =
          static_cast<unsigned char>(table[find_cell(table, last_of(run, length), check) + 2]);
      if (steps == 0) continue;
      cost += cost_step * (steps - 1);
      return;
    }
    cost += cost_of_unknown_letter;
  });
  return cost;
}

std::string train_spelling_model(const std::map<std::u32string, double>& words) {
  std::map<Run, double> counts;
  std::map<Run, double> counts_as_context;
  for (const auto& word : words) {
    for_each_run(word.first, [&](Run run, std::size_t length) {
      for (; length > 0; --length) {
        counts[last_of(run, length)] += word.second;
        counts_as_context[last_of(run, length) >> 8U] += word.second;
      }
    });
  }
  std::vector<std::pair<Run, double>> commonest(counts.begin(), counts.end());
  std::ranges::stable_sort(commonest, std::greater(), &std::pair<Run, double>::second);
  commonest.resize(std::min(commonest.size(), most_runs));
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

}  // namespace akshara
