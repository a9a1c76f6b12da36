#include "input/prompts/settings.hpp"

#include <fmt/core.h>

#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "input/column_names.hpp"
#include "input/prompts/font_prompts.hpp"

namespace akshara {
namespace {

bool is_link_or_file(std::string_view value) {
  const std::string lower = ascii_lower(value);
  const std::string_view ending =
      std::string_view(lower).substr(std::min(lower.rfind('.'), lower.size()));
  return value.find("://") != std::string_view::npos ||
         contains(std::array{".wav", ".mp3", ".ogg", ".gsm", ".ulaw", ".alaw", ".png", ".jpg",
                             ".jpeg", ".svg", ".json", ".xml", ".html"},
                  ending);
}

/// hi-IN or hi_IN, alone or as the start of a voice's name.
bool is_locale(std::string_view value) {
  const auto is_small = [](char byte) { return byte >= 'a' && byte <= 'z'; };
  const auto is_capital = [](char byte) { return byte >= 'A' && byte <= 'Z'; };
  return value.size() >= 5 && std::ranges::all_of(value.substr(0, 2), is_small) &&
         (value[2] == '-' || value[2] == '_') &&
         std::ranges::all_of(value.substr(3, 2), is_capital) &&
         (value.size() == 5 || value[5] == '-');
}

}  // namespace

bool Settings::take(std::string_view key, std::string_view value, std::size_t line) {
  constexpr std::size_t most_named = 5;
  if (has_brahmi(value) || split_words(value).size() != 1) return false;
  const std::array last_key{Cell{key.substr(key.rfind('.') + 1)}};
  if (!is_link_or_file(value) && !is_locale(value) &&
      (!find_column({0, last_key}, "setting") || seems_hindi(value, options_)))
    return false;
  if (count_++ == 0) first_line_ = line;
  if (first_keys_.size() < most_named) first_keys_.push_back(quote(key));
  return true;
}

void Settings::report(const std::string& file, const Reporter& report) const {
  if (count_ == 0) return;
  report({Severity::note,
          {file, first_line_},
          fmt::format("left out {}, as not meant to be spoken: {}{}",
                      counted(count_, "setting or link", "settings or links"),
                      join(first_keys_, ", "), count_ > first_keys_.size() ? ", …" : "")});
}

}  // namespace akshara
