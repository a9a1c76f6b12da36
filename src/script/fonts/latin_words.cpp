#include "script/fonts/latin_words.hpp"

#include <algorithm>
#include <string>

#include "base/data_table.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "script/fonts/spelling_model.hpp"

namespace akshara {
namespace {

constexpr double cost_of_capital = 1.5;
constexpr double cost_of_inner_capital = 6;
constexpr double cost_of_all_capitals = 3;
constexpr double cost_of_acronym_letter = 3.2;
constexpr double cost_of_address_character = 2;

bool is_capital_letter(char32_t code) { return code - U'A' < 26; }
bool is_small_letter(char32_t code) { return code - U'a' < 26; }

}  // namespace

double english_cost(std::u32string_view word) {
  static const SpellingModel english("en", 0);
  if (is_latin_address(word)) return cost_of_address_character * static_cast<double>(word.size());
  std::u32string lower(word);
  double cost_of_case = 0;
  for (std::size_t at = 0; at < word.size(); ++at) {
    if (!is_capital_letter(word[at])) continue;
    lower[at] |= 0x20U;
    cost_of_case +=
        at > 0 && is_ascii_letter(word[at - 1]) ? cost_of_inner_capital : cost_of_capital;
  }
  const double cost = english.cost(lower);
  const auto capitals = static_cast<double>(std::ranges::count_if(word, is_capital_letter));
  if (capitals < 2 || std::ranges::any_of(word, is_small_letter)) return cost + cost_of_case;
  std::erase_if(lower, is_small_letter);
  return cost_of_all_capitals +
         std::min(cost, cost_of_acronym_letter * capitals + english.cost(lower));
}

bool is_acronym(std::u32string_view word) {
  return word.size() > 2 && std::ranges::all_of(word, is_capital_letter);
}

bool has_latin_shape(std::u32string_view word) {
  if (std::ranges::count_if(word, is_ascii_letter) < 2) return false;
  if (std::ranges::all_of(word, [](char32_t code) {
        return is_capital_letter(code) || code - U'0' < 10 || code == U'-' || code == U'.';
      }))
    return true;
  return std::ranges::all_of(word,
                             [](char32_t code) { return is_ascii_letter(code) || code == U'-'; });
}

bool is_latin_address(std::u32string_view word) {
  if (word.find(U'.') == std::u32string_view::npos ||
      std::ranges::any_of(word, [](char32_t code) { return code > U'~'; }))
    return false;
  static const std::vector<DataRow> rows = data_table("lexicon/fonts/addresses.tsv");
  const std::string text = ascii_lower(to_utf8(word));
  return std::ranges::any_of(rows, [&](const DataRow& row) {
    return row[1] == "start" ? text.starts_with(row[0])
                             : text.size() > row[0].size() + 2 && text.ends_with(row[0]);
  });
}

}  // namespace akshara
