#include "formats/keyed_lines.hpp"

#include <fmt/core.h>

#include <map>

#include "base/unicode.hpp"

namespace akshara {

std::string KeyedLines::key_of(std::string_view line) const {
  if (format_ == Format::festival_nsk) return std::string(line.substr(0, line.rfind(" nil ")));
  return std::string(line.substr(0, line.find('\t')))
      .append(line.substr(std::min(line.find(" $"), line.size())));
}

void KeyedLines::add(std::string_view lines, std::string_view word, const Place& place) {
  bool has_warned = false;
  for (const std::string_view line : split(lines, '\n')) {
    if (line.empty()) continue;
    const auto [first, is_new] = by_key_.try_emplace(key_of(line), lines_.size());
    if (is_new) lines_.push_back({std::string(line), std::string(word)});
    const Line& kept = lines_[first->second];
    if (kept.text == line || std::exchange(has_warned, true)) continue;
    report_({Severity::warning, place,
             fmt::format("left out the reading of {}: {} cannot tell it from {}, and says it so",
                         quote(word), format_ == Format::espeak ? "espeak-ng" : "Festival",
                         quote(kept.word))});
  }
}

std::string KeyedLines::text() const {
  // espeak-ng takes the last entry that fits, so one with more conditions comes later.
  std::map<std::size_t, std::string> by_flags;
  for (const Line& line : lines_)
    by_flags[count_occurrences(line.text, " $")].append(line.text) += '\n';
  std::string all;
  for (const auto& [flags, part] : by_flags) all += part;
  return all;
}

}  // namespace akshara
