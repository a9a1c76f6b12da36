#include "verbalize/number_token.hpp"

#include <fmt/core.h>

#include <utility>

#include "verbalize/number_words.hpp"

namespace akshara {
namespace {

using enum NumberReading;

constexpr std::size_t most_groups = 8;

std::string digits_at(std::u32string_view text, std::size_t& at) {
  std::string digits;
  for (; at < text.size(); ++at) {
    const auto digit = digit_of(text[at]);
    if (!digit) break;
    digits += static_cast<char>('0' + *digit);
  }
  return digits;
}

/// 1,23,456 and 123,456 are one number, and 1,2 is two.
void take_grouped_digits(std::u32string_view text, std::size_t& at, NumberToken& token) {
  std::string& digits = token.groups.emplace_back(digits_at(text, at));
  if (digits.size() > 3 || digits.front() == '0') return;
  std::string pending;
  for (std::size_t next = at, count = 0; next < text.size() && text[next] == U',' && count < 12;
       ++count) {
    const std::string more = digits_at(text, ++next);
    if (more.size() != 2 && more.size() != 3) return;
    pending += more;
    if (more.size() == 2) continue;
    digits += std::exchange(pending, {});
    token.has_commas = true;
    at = next;
  }
}

bool is_within(const std::string& digits, std::size_t least, std::size_t most) {
  return digits.size() <= 4 && small_value(digits) >= least && small_value(digits) <= most;
}
bool has_leading_zero(const std::string& digits) {
  return digits.size() > 1 && digits.front() == '0';
}
bool is_day(const std::string& digits) { return digits.size() <= 2 && is_within(digits, 1, 31); }
bool is_month(const std::string& digits) { return digits.size() <= 2 && is_within(digits, 1, 12); }
bool is_year(const std::string& digits) {
  return digits.size() == 4 && is_within(digits, 1000, 2999);
}

bool is_clock(const std::vector<std::string>& groups) {
  return groups.size() <= 3 && groups[0].size() <= 2 && is_within(groups[0], 0, 24) &&
         std::all_of(groups.begin() + 1, groups.end(), [](const std::string& part) {
           return part.size() == 2 && is_within(part, 0, 59);
         });
}

std::vector<NumberReading> readings_of_one(const std::string& digits) {
  if (has_leading_zero(digits)) return {phone};
  if (digits.size() == 6) return {count, pin};
  if (digits.size() == 10 && digits.front() >= '6') return {phone, count};
  if (digits.size() > 4) return {count, phone};
  if (digits.size() < 3 || digits.size() > 4) return {count};
  std::vector<NumberReading> all{count, phone, address};
  if (is_within(digits, 1100, 2099))
    all.insert(all.begin() + (digits.starts_with("19") ? 0 : 1), year);
  if (digits.size() == 4 && is_clock({digits.substr(0, 2), digits.substr(2)})) all.push_back(clock);
  return all;
}

/// 2020-2024, 2024-25 and 2024/25.
bool is_span_of_years(const std::string& left, char separator, const std::string& right) {
  if (!is_year(left)) return false;
  if (separator == '-') return right.size() == 2 || is_year(right);
  return right.size() == 2 && small_value(right) == (small_value(left) + 1) % 100;
}

std::vector<NumberReading> readings_of_two(const std::string& left, char separator,
                                           const std::string& right) {
  const bool may_be_clock = is_clock({left, right});
  const bool has_zero = has_leading_zero(left) || has_leading_zero(right);
  const bool may_be_date = is_day(left) && is_month(right);
  if (separator == ':') return may_be_clock ? std::vector{clock, ratio} : std::vector{ratio};
  if (separator == '.') {
    if (has_leading_zero(left) && right.size() >= 6) return {phone};
    return may_be_clock ? std::vector{decimal, clock} : std::vector{decimal};
  }
  if ((has_zero && may_be_date) ||
      (is_month(left) && is_year(right) && (has_zero || separator == '-')))
    return {date};
  // A card's last month: 09/28.
  if (separator == '/' && has_leading_zero(left) && is_month(left) && right.size() == 2)
    return {date};
  if (is_span_of_years(left, separator, right)) return {year};
  std::vector<NumberReading> all{fraction, score, address};
  if (separator == '-') {
    if (left.size() + right.size() >= 8 &&
        (has_zero || left.size() != right.size() || !left.ends_with('0') || !right.ends_with('0')))
      return {phone};
    all = small_value(left) < small_value(right) ? std::vector{range, score}
                                                 : std::vector{score, range};
  } else if (!is_within(right, 0, 10)) {
    std::erase(all, score);
  }
  if (may_be_date) all.push_back(date);
  return all;
}

std::string join_groups(const NumberToken& token, std::string_view between) {
  std::vector<std::string> words;
  words.reserve(token.groups.size());
  for (const std::string& group : token.groups) words.push_back(number_words().cardinal(group));
  return join(words, between.empty() ? " " : fmt::format(" {} ", number_words().word(between)));
}

std::string read_before_clock_word(std::size_t hour, const std::string& minutes) {
  const NumberWords& words = number_words();
  const auto name = [&](std::size_t number) { return words.cardinal(std::to_string(number)); };
  if (hour < 1 || hour > 12 || small_value(minutes) % 15 != 0)
    return name(hour) + " " + words.cardinal(minutes);
  if (minutes == "30" && hour <= 2) return std::string(words.word(fmt::format("{}:30", hour)));
  return fmt::format("{} {}", words.word(":" + minutes),
                     name(minutes == "45" ? hour % 12 + 1 : hour));
}

std::string read_clock(std::vector<std::string> groups, bool clock_word_follows) {
  const NumberWords& words = number_words();
  if (groups.size() == 1) groups = {groups[0].substr(0, 2), groups[0].substr(2)};
  const bool has_seconds = groups.size() > 2 && small_value(groups[2]) > 0;
  std::string out = words.cardinal(groups[0]);
  if (small_value(groups[1]) == 0 && !has_seconds)
    return clock_word_follows ? out : fmt::format("{} {}", out, words.word("o'clock"));
  // "दस बजकर तीस मिनट बजे" is not Hindi.
  if (clock_word_follows && !has_seconds)
    return read_before_clock_word(small_value(groups[0]), groups[1]);
  out += fmt::format(" {} {} {}", words.word("past"), words.cardinal(groups[1]),
                     words.word("minutes"));
  return has_seconds
             ? fmt::format("{} {} {}", out, words.cardinal(groups[2]), words.word("seconds"))
             : out;
}

std::string read_date_groups(std::vector<std::string> groups) {
  const NumberWords& words = number_words();
  if (groups.size() == 2 && !is_month(groups[1]))
    return fmt::format("{} {}", words.month(small_value(groups[0])), words.year(groups[1]));
  if (is_year(groups[0])) std::swap(groups.front(), groups.back());
  // Only the American order can have a second number over twelve.
  if (!is_month(groups[1])) std::swap(groups[0], groups[1]);
  const std::string day =
      fmt::format("{} {}", words.cardinal(groups[0]), words.month(small_value(groups[1])));
  return groups.size() == 2 ? day : day + " " + words.year(groups[2]);
}

}  // namespace

std::optional<char> digit_of(char32_t character) {
  if (character >= U'0' && character <= U'9') return static_cast<char>(character - U'0');
  if (character >= U'०' && character <= U'९') return static_cast<char>(character - U'०');
  return std::nullopt;
}

NumberToken NumberToken::scan(std::u32string_view text, std::size_t at) {
  NumberToken token{.begin = at};
  take_grouped_digits(text, at, token);
  while (at + 1 < text.size() && digit_of(text[at + 1]) &&
         contains(std::u32string_view(U".:/-–"), text[at]) && token.groups.size() < most_groups) {
    const char separator = text[at] == U'–' ? '-' : static_cast<char>(text[at]);
    // 10:45-12:30 and 1.5-2.5 are two numbers with a dash between, and 4.5/5 two with a slash.
    if (separator == '/' && token.separators == ".") break;
    if (separator == '-' && token.separators.find_first_of(".:/") != std::string::npos) break;
    std::size_t next = at + 1;
    NumberToken longer = token;
    take_grouped_digits(text, next, longer);
    if (separator == '-' && next + 1 < text.size() &&
        contains(std::u32string_view(U".:"), text[next]) && digit_of(text[next + 1]))
      break;
    token = std::move(longer);
    token.separators += separator;
    at = next;
  }
  token.end = at;
  return token;
}

std::vector<NumberReading> possible_readings(const NumberToken& token) {
  const std::vector<std::string>& groups = token.groups;
  if (groups.size() == 1) return token.has_commas ? std::vector{count} : readings_of_one(groups[0]);
  if (groups.size() == 2)
    return token.has_commas && token.separators == "-"
               ? std::vector{range}
               : readings_of_two(groups[0], token.separators[0], groups[1]);
  if (token.separators == "::") return {is_clock(groups) ? clock : ratio};
  if (groups.size() == 3 && token.separators[0] == token.separators[1]) {
    const bool ends_in_year = is_year(groups[2]) || groups[2].size() == 2;
    const bool has_day_and_month =
        is_day(groups[0]) && is_day(groups[1]) && (is_month(groups[0]) || is_month(groups[1]));
    if ((ends_in_year && has_day_and_month) ||
        (is_year(groups[0]) && is_month(groups[1]) && is_day(groups[2])))
      return {date};
    if (token.separators == ".." && is_clock(groups)) return {clock};
  }
  if (token.separators.front() == '-') return {join(groups, "").size() >= 7 ? phone : score};
  return {token.separators.front() == '.' ? decimal : address};
}

std::string read_number(const NumberToken& token, NumberReading reading, bool clock_word_follows) {
  const NumberWords& words = number_words();
  const std::vector<std::string>& groups = token.groups;
  switch (reading) {
    case decimal: {
      std::string out = words.cardinal(groups[0]);
      for (std::size_t at = 1; at < groups.size(); ++at) {
        out += fmt::format(
            " {} {}", words.word(groups.size() == 2 ? "point" : "dot"),
            groups.size() == 2 ? words.digit_by_digit(groups[at]) : words.cardinal(groups[at]));
      }
      return out;
    }
    case year:
      // A financial year, 2024-25, is said with no word between.
      if (groups.size() == 2 && groups[1].size() == 2 &&
          (small_value(groups[0]) + 1) % 100 == small_value(groups[1]))
        return fmt::format("{} {}", words.year(groups[0]), words.cardinal(groups[1]));
      return groups.size() == 1 ? words.year(groups[0])
                                : fmt::format("{} {} {}", words.year(groups[0]), words.word("to"),
                                              words.year(groups[1]));
    case clock: return read_clock(groups, clock_word_follows);
    case date: return read_date_groups(groups);
    case score: return join_groups(token, token.separators == "/" ? "for" : "");
    case fraction: return join_groups(token, "over");
    case address: return groups.size() == 1 ? words.year(groups[0]) : join_groups(token, "over");
    case range: return join_groups(token, "to");
    case ratio: return join_groups(token, "ratio");
    case phone:
    case pin: return words.digit_by_digit(join(groups, ""));
    default: return join_groups(token, "");
  }
}

}  // namespace akshara
