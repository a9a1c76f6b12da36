#pragma once

#include <string>
#include <vector>

#include "jobs/headwords/headword_list.hpp"

namespace akshara {

struct InputOptions {
  std::vector<std::string> files{"-"};
  TextOptions text;
  /// The heading, number or letter of the column that has the words.
  std::string column;
  /// The files are running text, not lists.
  bool is_text = false;
  bool warns_of_unused_values = false;
  LatinMode latin = LatinMode::say;
  std::size_t min_count = 0;
  /// 0 keeps all.
  std::size_t top = 0;
  /// Opens each of the files, which need not be on disk.
  std::function<InputFile(const std::string&)> open = [](const std::string& path) {
    return InputFile(path);
  };
};

/// Fills a list from files of any kind that akshara reads.
void read_headwords(const InputOptions& options, HeadwordList& list, const Reporter& report);

}  // namespace akshara
