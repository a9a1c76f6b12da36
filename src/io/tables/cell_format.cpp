#include "io/tables/cell_format.hpp"

#include <fmt/core.h>

#include <charconv>
#include <chrono>
#include <cmath>

#include "base/strings.hpp"

namespace akshara {
namespace {

/// A format's letters, without its quoted text, colours and locale. ECMA-376 lists the built-in
/// ones.
std::string format_letters(std::size_t id, std::string_view code) {
  if (code.empty()) {
    if (id == 9 || id == 10) return "%";
    if (id >= 14 && id <= 17) return "d";
    if (id == 22) return "dh";
    return (id >= 18 && id <= 21) || (id >= 45 && id <= 47) ? "h" : "";
  }
  std::string letters;
  for (std::size_t at = 0; at < code.size() && code[at] != ';'; ++at) {
    if (code[at] == '"' || code[at] == '[') {
      at = std::min(code.find(code[at] == '"' ? '"' : ']', at + 1), code.size());
    } else if (code[at] == '\\' || code[at] == '_' || code[at] == '*') {
      ++at;
    } else {
      letters += code[at];
    }
  }
  return ascii_lower(letters);
}

}  // namespace

std::string shown_number(const std::string& number, std::size_t id, std::string_view code,
                         bool starts_in_1904) {
  using namespace std::chrono;
  constexpr double last_day = 2'958'465;
  double value = 0;
  if (std::from_chars(number.data(), number.data() + number.size(), value).ptr !=
      number.data() + number.size())
    return number;
  const std::string letters = format_letters(id, code);
  // Twelve digits hide the error of a binary fraction, as a spreadsheet does.
  if (contains(letters, '%')) return fmt::format("{:.12g}%", 100 * value);
  if (code.find("₹") != std::string_view::npos)
    return fmt::format("₹{:.15g}", std::round(100 * value) / 100);
  const bool has_date = contains(letters, 'd') || contains(letters, 'y');
  const bool has_time = contains(letters, 'h');
  const bool is_in_calendar = value >= 0 && value <= last_day;
  if ((!has_date && !has_time) || !is_in_calendar)
    return contains(number, '.') && std::abs(value) >= 1e-4 ? fmt::format("{:.15g}", value)
                                                            : number;
  const minutes since_start{std::llround(value * 24 * 60)};
  const year_month_day day{sys_days(starts_in_1904 ? 1904y / 1 / 1 : 1899y / 12 / 30) +
                           floor<days>(since_start)};
  std::string date =
      fmt::format("{:02}/{:02}/{}", unsigned{day.day()}, unsigned{day.month()}, int{day.year()});
  std::string time =
      fmt::format("{}:{:02}", since_start.count() / 60 % 24, since_start.count() % 60);
  if (has_date && has_time) return date + " " + time;
  if (has_date) return date;
  return time;
}

}  // namespace akshara
