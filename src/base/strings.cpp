#include "base/strings.hpp"

#include <absl/strings/ascii.h>
#include <absl/strings/str_replace.h>
#include <absl/strings/str_split.h>
#include <fmt/format.h>

namespace akshara {
namespace {

// Debian's Abseil has a string view of its own, which does not convert to the standard one.
absl::string_view for_abseil(std::string_view text) { return {text.begin(), text.size()}; }
std::string_view from_abseil(absl::string_view text) { return {text.begin(), text.size()}; }

template <class Pieces>
std::vector<std::string_view> views_of(const Pieces& pieces) {
  std::vector<std::string_view> views;
  for (const absl::string_view piece : pieces) views.push_back(from_abseil(piece));
  return views;
}

}  // namespace

std::vector<std::string_view> split(std::string_view text, char separator) {
  // Abseil gives no piece for a null view, and one for any other empty text.
  return views_of(absl::StrSplit(text.empty() ? "" : for_abseil(text), separator));
}

std::vector<std::string_view> split_words(std::string_view text) {
  return views_of(absl::StrSplit(for_abseil(text), absl::ByAnyChar(" \t\r\n"), absl::SkipEmpty()));
}

std::string_view trim(std::string_view text) {
  return from_abseil(absl::StripAsciiWhitespace(for_abseil(text)));
}

std::string join_views(std::span<const std::string_view> pieces, std::string_view separator) {
  return fmt::format("{}", fmt::join(pieces, separator));
}

std::string collapse_spaces(std::string_view text) {
  if (std::ranges::none_of(text, absl::ascii_isspace)) return std::string(text);
  return join(split_words(text), " ");
}

std::string ascii_lower(std::string_view text) { return absl::AsciiStrToLower(for_abseil(text)); }
std::string ascii_upper(std::string_view text) { return absl::AsciiStrToUpper(for_abseil(text)); }

std::size_t count_occurrences(std::string_view text, std::string_view part) {
  std::size_t count = 0;
  for (std::size_t at = text.find(part); at != std::string_view::npos; at = text.find(part, at + 1))
    ++count;
  return count;
}

std::string replace_all(std::string text, std::string_view from, std::string_view to) {
  absl::StrReplaceAll({{for_abseil(from), for_abseil(to)}}, &text);
  return text;
}

std::string shell_word(const std::string& text) {
  const auto is_plain = [](unsigned char c) {
    return c >= 0x80 || absl::ascii_isalnum(c) ||
           contains(std::string_view("+,./:=_-"), static_cast<char>(c));
  };
  return std::ranges::all_of(text, is_plain) ? text : '\'' + replace_all(text, "'", "'\\''") + '\'';
}

std::string counted(std::size_t count, std::string_view noun, std::string_view plural) {
  const bool is_regular = count != 1 && plural.empty();
  return fmt::format("{} {}{}", fmt::group_digits(count), count == 1 || is_regular ? noun : plural,
                     is_regular ? "s" : "");
}

}  // namespace akshara
