#include <fmt/core.h>

#include "verbalize/number_words.hpp"
#include "verbalize/readers.hpp"

namespace akshara {
namespace {

std::u32string small_word_at(const Cursor& cursor, std::size_t at) {
  return to_utf32(ascii_lower(to_utf8(cursor.word_at(at))));
}

/// 24/7. In "24/7/2025" it is the start of a date.
MaybeExpansion read_set_phrase(const Cursor& cursor) {
  const auto phrase = cursor.whole(number_words().phrases, cursor.here);
  const std::size_t end = cursor.here + phrase.length;
  const bool goes_on =
      is_digit(cursor.at(end)) || (cursor.at(end) != U' ' && is_digit(cursor.at(end + 1)));
  if (!phrase.value || goes_on || contains(cursor.cues_before(cursor.here, 1), "date"))
    return std::nullopt;
  // The phrase has the word for hours in it already.
  const std::u32string_view next = cursor.word_at(cursor.past_space(end));
  const bool repeats = !next.empty() && contains(split_words(*phrase.value), to_utf8(next));
  return Expansion{cursor.here, repeats ? cursor.past_space(end) + next.size() : end,
                   std::string(*phrase.value)};
}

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

bool is_day(const NumberToken& token) {
  return token.groups.size() == 1 && token.groups[0].size() <= 2 &&
         small_value(token.groups[0]) - 1 <= 30;
}

/// `gap` is what stands between the parts of the date.
void add_year(const Cursor& cursor, char32_t gap, Expansion& date) {
  const std::size_t next = gap == U' '
                               ? cursor.past_space(date.end + (cursor.at(date.end) == U',' ? 1 : 0))
                               : date.end + (cursor.at(date.end) == gap ? 1 : 0);
  if (!is_digit(cursor.at(next))) return;
  const NumberToken year = NumberToken::scan(cursor.text, next);
  const std::size_t length = year.end - next;
  const bool has_year_length = length == 4 || (length == 2 && gap != U' ');
  if (year.groups.size() > 1 || !has_year_length || is_measured(cursor, year.end)) return;
  date.end = year.end;
  date.words.append(" ").append(number_words().year(year.groups[0]));
}

/// 21st मार्च, 15 Jan 2025, 15-Jan-25, and the day of "March 21st".
MaybeExpansion read_day_and_month(const Cursor& cursor, const NumberToken& token) {
  const NumberWords& words = number_words();
  if (!is_day(token)) return std::nullopt;
  Expansion out{cursor.here, token.end, words.cardinal(token.groups[0])};
  if (words.english_endings.find(small_word_at(cursor, out.end))) out.end += 2;
  const char32_t gap = cursor.at(out.end);
  const std::size_t name = out.end + (gap == U' ' || gap == U'-' || gap == U'/' ? 1 : 0);
  const std::size_t* month = words.month_names.find(small_word_at(cursor, name));
  if (!month) {
    const std::u32string before = to_utf32(ascii_lower(to_utf8(cursor.word_before(cursor.here))));
    return out.end > token.end && words.month_names.find(before) ? MaybeExpansion(out)
                                                                 : std::nullopt;
  }
  // A Hindi name after a space is a word of its own.
  if (gap == U' ' && !is_ascii_letter(cursor.at(name))) return out;
  out.end = name + cursor.word_at(name).size();
  out.words.append(" ").append(words.month(*month));
  add_year(cursor, gap, out);
  return out;
}

/// Aug 15, 2025, which Hindi says with the day first.
MaybeExpansion read_month_and_day(const Cursor& cursor) {
  const NumberWords& words = number_words();
  const std::size_t* month = words.month_names.find(small_word_at(cursor, cursor.here));
  const std::size_t number = cursor.past_space(cursor.here + cursor.word_at(cursor.here).size());
  if (!month || !is_digit(cursor.at(number))) return std::nullopt;
  const NumberToken day = NumberToken::scan(cursor.text, number);
  if (!is_day(day) || is_measured(cursor, day.end)) return std::nullopt;
  Expansion out{cursor.here, day.end,
                fmt::format("{} {}", words.cardinal(day.groups[0]), words.month(*month))};
  if (words.english_endings.find(small_word_at(cursor, out.end))) out.end += 2;
  add_year(cursor, U' ', out);
  return out;
}

}  // namespace

MaybeExpansion read_date_or_time(const Cursor& cursor, const VerbalizeOptions& options) {
  if (options.latin == LatinMode::say && is_ascii_letter(cursor.at(cursor.here)))
    return read_month_and_day(cursor);
  if (!is_digit(cursor.at(cursor.here)) || is_ascii_letter(cursor.at(cursor.here - 1)))
    return std::nullopt;
  if (auto phrase = read_set_phrase(cursor)) return phrase;
  const NumberToken token = NumberToken::scan(cursor.text, cursor.here);
  if (auto time = read_time_of_day(cursor, token)) return time;
  return read_day_and_month(cursor, token);
}

}  // namespace akshara
