#include "verbalize/number_words.hpp"

#include <charconv>

#include "base/data_table.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"

namespace akshara {
namespace {

std::string_view without_leading_zeros(std::string_view digits) {
  return digits.substr(std::min(digits.find_first_not_of('0'), digits.size()));
}

NumberWords::Currency currency_of(std::vector<std::string_view> spoken) {
  NumberWords::Currency currency{spoken.at(0), spoken.at(1), spoken.at(2), spoken.at(3), {}};
  spoken.erase(spoken.begin() + 2, spoken.begin() + 4);
  currency.names = std::move(spoken);
  return currency;
}

}  // namespace

std::size_t small_value(std::string_view digits) {
  digits = without_leading_zeros(digits);
  std::size_t value = 0;
  std::from_chars(digits.begin(), digits.end(), value);
  return digits.size() > 9 ? 1'000'000'000 : value;
}

NumberWords::NumberWords() {
  for (const DataRow& row : data_table("lexicon/numbers/cardinals.tsv")) {
    if (row[0].size() <= 2) {
      below_hundred_.push_back(row[1]);
    } else {
      powers_.insert(powers_.begin(), {row[0].size() - 1, row[1]});
    }
  }
  for (const DataRow& row : data_table("lexicon/numbers/units.tsv"))
    units[to_utf32(row[0])] = row[1];
  for (const DataRow& row : data_table("lexicon/numbers/words.tsv")) {
    const std::string_view role = row[0];
    if (role == "word") words_[row[1]] = row[2];
    if (role == "month") months_.push_back(row[2]);
    for (const std::string_view written : split_words(row[1])) {
      add_spelling(row, written);
    }
  }
}

void NumberWords::add_spelling(const DataRow& row, std::string_view written) {
  const std::string_view role = row[0];
  const std::u32string key = to_utf32(nfc(written));
  if (role == "currency") currencies[key] = currency_of(split_words(row[2]));
  if (role == "scale") scales[key] = row[2];
  if (role == "month") month_names[key] = months_.size();
  if (role == "weekday") weekdays[key] = row[2];
  if (role == "duration") durations[key] = split_words(row[2]);
  if (role == "before-number") before_numbers[key] = row[2];
  if (role == "phrase") phrases[key] = row[2];
  if (role == "english-ending") english_endings[key] = 1;
  if (role == "day-part") day_parts_[small_value(written)] = row[2];
  if (role == "ending") ordinal_endings[key] = 1;
  if (role == "ordinal") odd_ordinals[key] = row[2];
  if (role == "fraction") fractions[key.front()] = split_words(row[2]);
  if (role == "cue") cues[key] = row[2];
}

const NumberWords& number_words() {
  static const NumberWords words;
  return words;
}

std::string NumberWords::cardinal(std::string_view digits) const {
  std::string_view rest = without_leading_zeros(digits);
  if (rest.size() > powers_.front().first + 2) return digit_by_digit(digits);
  std::vector<std::string_view> words;
  for (const auto& [zeros, name] : powers_) {
    if (rest.size() <= zeros) continue;
    words.insert(words.end(),
                 {below_hundred_.at(small_value(rest.substr(0, rest.size() - zeros))), name});
    rest = without_leading_zeros(rest.substr(rest.size() - zeros));
  }
  if (!rest.empty() || words.empty()) words.push_back(below_hundred_.at(small_value(rest)));
  return join(words, " ");
}

std::string NumberWords::english_ordinal(const std::string& digits) const {
  const auto listed = [&](const std::string& number) -> std::string {
    for (const char32_t* ending : {U"st", U"nd", U"rd", U"th"}) {
      if (const std::string_view* name = odd_ordinals.find(to_utf32(number) + ending))
        return std::string(*name);
    }
    return {};
  };
  const std::string number(without_leading_zeros(digits));
  if (std::string name = listed(number); !name.empty()) return name;
  if (number.size() != 2) return cardinal(digits).append(word("ordinal"));
  return std::string(word("english-" + number.substr(0, 1) + "0")) + " " + listed(number.substr(1));
}

std::string NumberWords::english_cardinal(std::size_t value) const {
  const auto name = [&](std::size_t number) {
    return std::string(word("english-" + std::to_string(number)));
  };
  const std::size_t ones = value % 10;
  return value < 20 || ones == 0 ? name(value) : name(value - ones) + " " + name(ones);
}

bool NumberWords::is_day_part(std::string_view word) const {
  return std::ranges::any_of(day_parts_, [&](const auto& part) { return part.second == word; });
}

std::string NumberWords::digit_by_digit(std::string_view digits) const {
  std::vector<std::string_view> words;
  for (const char digit : digits) words.push_back(below_hundred_.at(digit - '0'));
  return join(words, " ");
}

std::string NumberWords::year(std::string_view digits) const {
  if (digits.size() != 4 || digits[0] == '0' || digits[1] == '0') return cardinal(digits);
  const std::string hundreds =
      cardinal(digits.substr(0, 2)).append(" ").append(powers_.back().second);
  return digits.ends_with("00") ? hundreds : hundreds + " " + cardinal(digits.substr(2));
}

}  // namespace akshara
