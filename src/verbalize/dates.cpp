#include <fmt/core.h>

#include "verbalize/number_words.hpp"
#include "verbalize/readers.hpp"

namespace akshara {
namespace {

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

bool is_day_of_month(const NumberToken& token) {
  return token.groups.size() == 1 && token.groups[0].size() <= 2 &&
         small_value(token.groups[0]) - 1 <= 30;
}

/// The end of the name of a month or a day, with the dot of "Feb." if the sentence goes on.
std::size_t calendar_name_end(const Cursor& cursor, std::size_t begin) {
  const std::size_t end = begin + cursor.word_at(begin).size();
  const char32_t next = cursor.at(cursor.past_space(end + 1));
  const bool is_short = end <= begin + 4 && cursor.at(end) == U'.';
  return is_short && next != 0 && !is_capital_letter(next) ? end + 1 : end;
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
  if (!is_day_of_month(token)) return std::nullopt;
  Expansion out{cursor.here, token.end, words.cardinal(token.groups[0])};
  if (words.english_endings.find(cursor.small_word_at(out.end))) out.end += 2;
  const char32_t gap = cursor.at(out.end);
  const std::size_t name = out.end + (gap == U' ' || gap == U'-' || gap == U'/' ? 1 : 0);
  const std::size_t* month = words.month_names.find(cursor.small_word_at(name));
  if (!month) {
    const std::u32string before = to_utf32(ascii_lower(to_utf8(cursor.word_before(cursor.here))));
    return out.end > token.end && words.month_names.find(before) ? MaybeExpansion(out)
                                                                 : std::nullopt;
  }
  // A Hindi name after a space is a word of its own.
  if (gap == U' ' && !is_ascii_letter(cursor.at(name))) return out;
  out.end = calendar_name_end(cursor, name);
  out.words.append(" ").append(words.month(*month));
  add_year(cursor, gap, out);
  return out;
}

/// Aug 15, 2025, which Hindi says with the day first.
MaybeExpansion read_month_and_day(const Cursor& cursor) {
  const NumberWords& words = number_words();
  const std::size_t* month = words.month_names.find(cursor.small_word_at(cursor.here));
  const std::size_t number = cursor.past_space(calendar_name_end(cursor, cursor.here));
  if (!month || !is_digit(cursor.at(number))) return std::nullopt;
  const NumberToken day = NumberToken::scan(cursor.text, number);
  if (!is_day_of_month(day) || is_measured(cursor, day.end)) return std::nullopt;
  Expansion out{cursor.here, day.end,
                fmt::format("{} {}", words.cardinal(day.groups[0]), words.month(*month))};
  if (words.english_endings.find(cursor.small_word_at(out.end))) out.end += 2;
  add_year(cursor, U' ', out);
  return out;
}

/// 1990s.
MaybeExpansion read_decade(const Cursor& cursor, const NumberToken& token) {
  const std::size_t ending = token.end + (cursor.at(token.end) == U'\'' ? 1 : 0);
  if (cursor.word_at(ending) != U"s" || token.groups.size() > 1 ||
      !token.groups[0].ends_with('0') || !contains(possible_readings(token), NumberReading::year))
    return std::nullopt;
  return Expansion{
      cursor.here, ending + 1,
      fmt::format("{} {}", number_words().year(token.groups[0]), number_words().word("decade"))};
}

/// The Hindi for the English name of a month, or the short name of a weekday, or nothing.
std::string_view calendar_name_at(const Cursor& cursor, std::size_t at) {
  if (!is_ascii_letter(cursor.at(at))) return {};
  const std::u32string word = cursor.small_word_at(at);
  if (const std::size_t* month = number_words().month_names.find(word))
    return number_words().month(*month);
  const std::string_view* day = number_words().weekdays.find(word);
  return day ? *day : "";
}

/// Dec, Mon-Sat and Jan - Mar.
MaybeExpansion read_calendar_name(const Cursor& cursor) {
  const std::string_view name = calendar_name_at(cursor, cursor.here);
  if (name.empty()) return std::nullopt;
  Expansion out{cursor.here,
                calendar_name_end(cursor, cursor.here),
                std::string(name),
                Expansion::Kind::latin,
                1,
                {},
                "the name of a month or a day"};
  const std::size_t next = cursor.past_space(out.end + (cursor.at(out.end) == U',' ? 1 : 0));
  const std::size_t second = cursor.past_space(next + 1);
  if (const std::string_view last = calendar_name_at(cursor, second);
      !last.empty() && (cursor.at(next) == U'-' || cursor.at(next) == U'–')) {
    out.end = calendar_name_end(cursor, second);
    out.words += fmt::format(" {} {}", number_words().word("to"), last);
    return out;
  }
  const bool is_by_number = is_digit(cursor.at(next)) || is_digit(cursor.at(cursor.here - 2));
  const bool is_also_word =
      contains(named_words("calendar-homographs"), to_utf8(cursor.small_word_at(cursor.here)));
  const bool is_date = !is_also_word || (is_capital_letter(cursor.at(cursor.here)) &&
                                         Cursor::cue_of(cursor.word_at(next)) == "postposition");
  return is_by_number || is_date ? MaybeExpansion(out) : std::nullopt;
}

}  // namespace

MaybeExpansion read_date(const Cursor& cursor, const VerbalizeOptions& options) {
  if (is_ascii_letter(cursor.at(cursor.here - 1))) return std::nullopt;
  if (options.latin == LatinMode::say && is_ascii_letter(cursor.at(cursor.here))) {
    if (auto date = read_month_and_day(cursor)) return date;
    return read_calendar_name(cursor);
  }
  if (!is_digit(cursor.at(cursor.here))) return std::nullopt;
  if (auto phrase = read_set_phrase(cursor)) return phrase;
  const NumberToken token = NumberToken::scan(cursor.text, cursor.here);
  if (auto decade = read_decade(cursor, token)) return decade;
  return read_day_and_month(cursor, token);
}

}  // namespace akshara
