#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/strings.hpp"

namespace akshara {

/// 0 to 9 for an ASCII or Devanagari digit.
std::optional<char> digit_of(char32_t character);

/// Runs of digits with single separators between them, such as 12/451 or 10:45.
struct NumberToken {
  std::size_t begin = 0;
  std::size_t end = 0;
  /// In ASCII digits, without the commas of Indian or Western grouping.
  std::vector<std::string> groups;
  /// One of . : / - for each gap between groups.
  std::string separators;
  bool has_commas = false;

  /// `at` must be at a digit.
  static NumberToken scan(std::u32string_view text, std::size_t at);
};

/// How a token is read. These are the paper's categories, with its dates and plain numbers told
/// apart further.
enum class NumberReading : std::uint8_t {
  count,
  decimal,
  year,
  clock,
  date,
  fraction,
  score,
  address,
  range,
  ratio,
  phone,
  pin
};
inline constexpr Names<NumberReading, 12> number_reading_names{
    {"count", "decimal", "year", "clock", "date", "fraction", "score", "address", "range", "ratio",
     "phone", "pin"}};

/// The readings that the token's digits allow, the likeliest first.
std::vector<NumberReading> possible_readings(const NumberToken& token);

/// Without "बजे" after a whole hour if `clock_word_follows`.
std::string read_number(const NumberToken& token, NumberReading reading,
                        bool clock_word_follows = false);

}  // namespace akshara
