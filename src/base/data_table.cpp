#include "base/data_table.hpp"

#include <charconv>
#include <map>

#include "base/resource.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"

namespace akshara {

double DataRow::number(std::size_t column) const {
  const std::string_view cell = (*this)[column];
  double value = 0;
  const auto [end, status] = std::from_chars(cell.begin(), cell.end(), value);
  if (status != std::errc() || end != cell.end()) throw error(quote(cell) + " is not a number");
  return value;
}

std::vector<DataRow> parse_data_table(std::string_view file, std::string_view text) {
  std::vector<DataRow> rows;
  std::size_t number = 0;
  for (const std::string_view line : split(text, '\n')) {
    ++number;
    if (!trim(line).empty() && line.front() != '#')
      rows.push_back({file, number, split(line, '\t')});
  }
  return rows;
}

std::vector<std::string_view> data_words(std::string_view path) {
  std::vector<std::string_view> words;
  for (const DataRow& row : data_table(path))
    std::ranges::copy(split_words(row[0]), std::back_inserter(words));
  return words;
}

const std::vector<std::string_view>& named_words(std::string_view name) {
  static const auto lists = [] {
    std::map<std::string_view, std::vector<std::string_view>> all;
    for (const DataRow& row : data_table("lexicon/word-lists.tsv"))
      all[row[0]] = split_words(row[1]);
    return all;
  }();
  return lists.at(name);
}

std::vector<DataRow> data_table(std::string_view path) {
  return parse_data_table(path, resource(path));
}

}  // namespace akshara
