#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/error.hpp"

namespace akshara {

/// A row of a language table. It views the table's text and name, which must outlive it.
struct DataRow {
  std::string_view file;
  std::size_t line = 0;
  std::vector<std::string_view> cells;

  /// Empty past the last cell.
  std::string_view operator[](std::size_t column) const {
    return column < cells.size() ? cells[column] : std::string_view();
  }
  double number(std::size_t column) const;
  Error error(std::string cause) const { return {{std::string(file), line}, std::move(cause)}; }
};

/// Tab-separated rows, without blank lines and lines that start with #.
std::vector<DataRow> parse_data_table(std::string_view file, std::string_view text);

/// The words of an embedded file that has only words, with spaces between.
std::vector<std::string_view> data_words(std::string_view path);

/// A row of lexicon/word-lists.tsv.
const std::vector<std::string_view>& named_words(std::string_view name);

/// The rows of an embedded table.
std::vector<DataRow> data_table(std::string_view path);

}  // namespace akshara
