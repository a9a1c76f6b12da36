#include <fmt/core.h>

#include "verbalize/number_words.hpp"
#include "verbalize/readers.hpp"

namespace akshara {
namespace {

/// The end of AM, p.m. or their like at `at`, or 0.
std::size_t meridiem_end(const Cursor& cursor, std::size_t at) {
  const bool has_dots = cursor.at(at + 1) == U'.';
  const std::size_t last = at + (has_dots ? 2 : 1);
  const auto small = [&](std::size_t offset) { return cursor.at(offset) | 0x20U; };
  if ((small(at) != U'a' && small(at) != U'p') || small(last) != U'm' ||
      is_word_letter(cursor.at(last + 1)))
    return 0;
  return last + (has_dots && cursor.at(last + 1) == U'.' ? 2 : 1);
}

MaybeExpansion read_time_of_day(const Cursor& cursor, NumberToken token) {
  const std::size_t mark = cursor.past_space(token.end);
  const std::size_t end = meridiem_end(cursor, mark);
  const std::size_t hour = small_value(token.groups[0]);
  if (token.groups.size() == 1) token = {.groups = {token.groups[0], "00"}, .separators = ":"};
  if (end == 0 || !contains(possible_readings(token), NumberReading::clock)) return std::nullopt;
  const bool has_clock_word =
      cursor.from(cursor.past_space(end)).starts_with(to_utf32(number_words().word("o'clock")));
  const std::string time = read_number(token, NumberReading::clock, has_clock_word);
  if (number_words().is_day_part(to_utf8(cursor.word_before(cursor.here))))
    return Expansion{cursor.here, end, time};
  const bool is_after_noon = (cursor.at(mark) | 0x20U) == U'p';
  return Expansion{
      cursor.here, end,
      fmt::format("{} {}", number_words().day_part(hour % 12 + (is_after_noon ? 12 : 0)), time)};
}

/// 14:30 hrs and 0930 hrs, but not 24 hrs.
MaybeExpansion read_time_in_hours(const Cursor& cursor, const NumberToken& token) {
  const std::size_t mark = cursor.past_space(token.end);
  const std::u32string word = cursor.small_word_at(mark);
  if (!contains(named_words("clock-marks"), to_utf8(word))) return std::nullopt;
  const std::string& first = token.groups[0];
  const bool is_padded = first.size() == 4 && first.starts_with('0') && token.groups.size() == 1;
  if (!is_padded && (token.separators.starts_with('.') ||
                     !contains(possible_readings(token), NumberReading::clock)))
    return std::nullopt;
  return Expansion{cursor.here, mark + word.size(), read_number(token, NumberReading::clock)};
}

/// 02:35 मिनट, and 2h 30m.
MaybeExpansion read_duration(const Cursor& cursor, const NumberToken& token) {
  const NumberWords& words = number_words();
  const std::size_t mark = cursor.past_space(token.end);
  const std::u32string unit = cursor.small_word_at(mark);
  const std::vector<std::string_view>* names = words.durations.find(unit);
  if (!names || names->size() < 3) return std::nullopt;
  std::vector<std::string> parts = token.groups;
  std::size_t end = mark + unit.size();
  if (token.separators.empty() && is_ascii_letter(unit[0]) &&
      is_digit(cursor.at(cursor.past_space(end)))) {
    const NumberToken second = NumberToken::scan(cursor.text, cursor.past_space(end));
    const std::u32string smaller = cursor.small_word_at(second.end);
    const auto* smaller_names = words.durations.find(smaller);
    if (!smaller_names || smaller_names->front() != names->back() || second.groups.size() > 1)
      return std::nullopt;
    parts.push_back(second.groups[0]);
    end = second.end + smaller.size();
  } else if (token.separators != ":") {
    return std::nullopt;
  }
  std::vector<std::string> said;
  if (const std::size_t larger = small_value(parts[0]); larger > 0)
    said.push_back(fmt::format("{} {}", words.cardinal(parts[0]), names->at(larger == 1 ? 0 : 1)));
  if (small_value(parts[1]) > 0 || said.empty())
    said.push_back(fmt::format("{} {}", words.cardinal(parts[1]), names->back()));
  return Expansion{cursor.here, end, join(said, " ")};
}

}  // namespace

MaybeExpansion read_time(const Cursor& cursor, const VerbalizeOptions& /*options*/) {
  if (!is_digit(cursor.at(cursor.here)) || is_ascii_letter(cursor.at(cursor.here - 1)))
    return std::nullopt;
  const NumberToken token = NumberToken::scan(cursor.text, cursor.here);
  if (auto time = read_time_of_day(cursor, token)) return time;
  if (auto time = read_time_in_hours(cursor, token)) return time;
  return read_duration(cursor, token);
}

}  // namespace akshara
