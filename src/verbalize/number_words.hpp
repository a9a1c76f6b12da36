#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "base/data_table.hpp"
#include "base/trie.hpp"

namespace akshara {

/// The tables of lexicon/numbers. Numbers are strings of ASCII digits, so they have no largest.
class NumberWords {
 public:
  struct Currency {
    std::string_view many;
    std::string_view one;
    std::string_view hundredths;
    std::string_view hundredth;
    /// `many`, `one` and their other spellings.
    std::vector<std::string_view> names;
  };

  NumberWords();

  /// In Indian grouping up to शंख, and digit by digit beyond.
  std::string cardinal(std::string_view digits) const;
  std::string digit_by_digit(std::string_view digits) const;
  /// 1947 in hundreds; 2019 and 1005 as cardinals.
  std::string year(std::string_view digits) const;
  std::string_view month(std::size_t number) const { return months_.at(number - 1); }
  /// ट्वेंटी फ़र्स्ट for 21; over 99, the Hindi ordinal.
  std::string english_ordinal(const std::string& digits) const;
  /// Below a hundred.
  std::string english_cardinal(std::size_t value) const;
  /// सुबह, दोपहर, शाम or रात, for an hour from 0 to 23.
  std::string_view day_part(std::size_t hour) const {
    return std::prev(day_parts_.upper_bound(hour))->second;
  }
  bool is_day_part(std::string_view word) const;
  std::string_view word(std::string_view name) const { return words_.at(name); }

  Trie<Currency> currencies;
  Trie<std::string_view> units;
  /// In small letters. A Hindi one has no words, since it is said as it is typed.
  Trie<std::string_view> scales;
  /// In small letters, Hindi and English.
  Trie<std::size_t> month_names;
  /// By their short English names.
  Trie<std::string_view> weekdays;
  /// The words for one and many of a unit of time, and for the next smaller unit.
  Trie<std::vector<std::string_view>> durations;
  /// What an abbreviation stands for before a number, by what it stands for elsewhere.
  Trie<std::string_view> before_numbers;
  Trie<std::string_view> phrases;
  Trie<char> english_endings;
  Trie<char> ordinal_endings;
  /// By the digit and the ending as written.
  Trie<std::string_view> odd_ordinals;
  std::map<char32_t, std::vector<std::string_view>> fractions;
  Trie<std::string_view> cues;

 private:
  void add_spelling(const DataRow& row, std::string_view written);

  std::vector<std::string_view> below_hundred_;
  /// The largest first, each with its number of zeros.
  std::vector<std::pair<std::size_t, std::string_view>> powers_;
  std::vector<std::string_view> months_;
  /// By the hour at which each starts.
  std::map<std::size_t, std::string_view> day_parts_;
  std::map<std::string_view, std::string_view> words_;
};

const NumberWords& number_words();

/// Of up to nine digits; a longer number gives a billion.
std::size_t small_value(std::string_view digits);

}  // namespace akshara
