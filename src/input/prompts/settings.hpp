#pragma once

#include "input/text_source.hpp"

namespace akshara {

/// Tells the settings of a file of keys and values, such as its locale, from its prompts.
class Settings {
 public:
  explicit Settings(const TextOptions& options) : options_(options) {}

  /// Whether the value is a setting, which is then counted. `key` may be a dotted path.
  bool take(std::string_view key, std::string_view value, std::size_t line);

  /// Notes what was left out, if anything was.
  void report(const std::string& file, const Reporter& report) const;

 private:
  const TextOptions& options_;
  std::vector<std::string> first_keys_;
  std::size_t first_line_ = 0;
  std::size_t count_ = 0;
};

}  // namespace akshara
