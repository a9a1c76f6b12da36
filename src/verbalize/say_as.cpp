#include "verbalize/say_as.hpp"

#include "latin/latin_words.hpp"
#include "verbalize/cursor.hpp"
#include "verbalize/number_words.hpp"
#include "verbalize/verbalizer.hpp"

namespace akshara {
namespace {

std::string one_by_one(std::u32string_view text) {
  std::vector<std::string> names;
  for (const char32_t character : text) {
    if (const auto digit = digit_of(character)) {
      names.push_back(number_words().cardinal(std::to_string(*digit)));
    } else if (is_ascii_letter(character)) {
      names.push_back(latin::spell_out(std::string(1, static_cast<char>(character))));
    } else if (character == U'+') {
      names.emplace_back(number_words().word("plus"));
    } else if (letter_kind(character) != LetterKind::other) {
      return {};
    }
  }
  return join(names, " ");
}

/// Puts the groups of a date in the order of day, month and year.
void order_date(NumberToken& token, std::string_view format) {
  if (format.size() != token.groups.size()) return;
  std::vector<std::string> ordered;
  for (const char part : std::string_view("dmy")) {
    if (contains(format, part)) ordered.push_back(token.groups[format.find(part)]);
  }
  if (ordered.size() == format.size()) token.groups = ordered;
}

}  // namespace

std::string read_as(std::string_view text, std::string_view interpretation, std::string_view format,
                    const VerbalizeOptions& options) {
  const std::string kind = ascii_lower(interpretation.substr(interpretation.find(':') + 1));
  const std::u32string letters = to_utf32(trim(text));
  if (contains(std::array{"characters", "spell-out", "verbatim", "digits", "number_digit",
                          "telephone", "phone", "alphanumeric"},
               kind))
    return one_by_one(letters);
  if (letters.empty() || !is_digit(letters.front())) return {};
  NumberToken token = NumberToken::scan(letters, 0);
  if (token.end != letters.size()) return {};
  const bool is_whole = token.groups.size() == 1;
  if (kind == "cardinal" || kind == "number")
    return is_whole || token.separators == "."
               ? read_number(token, is_whole ? NumberReading::count : NumberReading::decimal)
               : "";
  if (kind == "ordinal")
    return is_whole
               ? normalize(token.groups[0] + std::string(number_words().word("ordinal")), options)
               : "";
  if (kind == "currency") return normalize("₹" + to_utf8(letters), options);
  if (kind == "date") order_date(token, format);
  const auto reading = number_reading_names.find(kind == "time" ? "clock" : kind);
  const NumberReading wanted =
      kind == "date" && is_whole ? NumberReading::year : reading.value_or(NumberReading::count);
  return reading && contains(possible_readings(token), wanted) ? read_number(token, wanted) : "";
}

}  // namespace akshara
