#pragma once

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace akshara {

/// Every piece between separators, the empty ones too.
std::vector<std::string_view> split(std::string_view text, char separator);

/// The pieces between runs of ASCII white space.
std::vector<std::string_view> split_words(std::string_view text);

/// Without ASCII white space at either end.
std::string_view trim(std::string_view text);

/// Trimmed, with each run of ASCII white space as one space.
std::string collapse_spaces(std::string_view text);

std::string ascii_lower(std::string_view text);
std::string ascii_upper(std::string_view text);
std::size_t count_occurrences(std::string_view text, std::string_view part);
std::string replace_all(std::string text, std::string_view from, std::string_view to);

/// Quoted where a shell would do anything but pass the text on.
std::string shell_word(const std::string& text);

/// "1 word", "83,388 words"; `plural` where adding s is not enough.
std::string counted(std::size_t count, std::string_view noun, std::string_view plural = {});

std::string join_views(std::span<const std::string_view> pieces, std::string_view separator);

template <class Range>
std::string join(const Range& pieces, std::string_view separator) {
  return join_views(std::vector<std::string_view>(std::begin(pieces), std::end(pieces)), separator);
}

template <class Range, class Value>
bool contains(const Range& range, const Value& value) {
  return std::find(std::begin(range), std::end(range), value) != std::end(range);
}

inline bool contains(std::string_view text, char byte) {
  return text.find(byte) != std::string_view::npos;
}

/// The names of an enumeration's values, in order.
template <class Enum, std::size_t Count>
struct Names {
  std::array<std::string_view, Count> all;

  constexpr std::string_view operator[](Enum value) const {
    return all.at(static_cast<std::size_t>(value));
  }
  constexpr std::optional<Enum> find(std::string_view name) const {
    const auto found = std::ranges::find(all, name);
    if (found == all.end()) return std::nullopt;
    return static_cast<Enum>(found - all.begin());
  }
};

}  // namespace akshara
