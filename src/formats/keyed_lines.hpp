#pragma once

#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "base/error.hpp"
#include "formats/format.hpp"

namespace akshara {

/// Keeps one line for each key of espeak-ng's or Festival's dictionary. Spellings that differ in
/// a lexicon, such as Polish and polish, may have the same key there.
class KeyedLines {
 public:
  KeyedLines(Format format, const Reporter& report) : format_(format), report_(report) {}

  static bool serves(Format format) {
    return format == Format::espeak || format == Format::festival_nsk;
  }

  /// Takes the lines of one record, and warns if one says an earlier key otherwise.
  void add(std::string_view lines, std::string_view word, const Place& place);

  /// All that were kept, in the order that the engine needs.
  std::string text() const;
  std::size_t size() const { return lines_.size(); }

 private:
  struct Line {
    std::string text;
    std::string word;
  };

  std::string key_of(std::string_view line) const;

  Format format_;
  const Reporter& report_;
  std::vector<Line> lines_;
  std::unordered_map<std::string, std::size_t> by_key_;
};

}  // namespace akshara
