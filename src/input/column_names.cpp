#include "input/column_names.hpp"

#include <fmt/core.h>

#include <charconv>

#include "base/data_table.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "script/repair.hpp"

namespace akshara {

std::string heading_key(std::string_view heading) {
  heading = heading.substr(0, 200);
  const bool is_ascii = count_characters(heading) == heading.size();
  std::string key = ascii_lower(is_ascii ? collapse_spaces(heading) : repair(heading));
  for (const char* filler : {" ", "_", "-", ".", ":", "*", "ः"}) key = replace_all(key, filler, "");
  return key;
}

namespace {

const std::vector<std::pair<std::string_view, std::string>>& known_names() {
  static const auto names = [] {
    std::vector<std::pair<std::string_view, std::string>> all;
    for (const DataRow& row : data_table("lexicon/column-names.tsv")) {
      for (const std::string_view name : split(row[1], ','))
        all.emplace_back(row[0], heading_key(name));
    }
    return all;
  }();
  return names;
}

}  // namespace

std::size_t named_column(const TableRow& header, std::size_t width, const std::string& name,
                         const std::string& file) {
  std::vector<std::string> headings;
  for (const Cell& cell : header.cells) {
    if (heading_key(cell.text) == heading_key(name)) return headings.size();
    headings.push_back(quote(cell.text));
  }
  std::size_t number = 0;
  if (std::from_chars(name.data(), name.data() + name.size(), number).ptr !=
      name.data() + name.size())
    number = column_number(ascii_upper(name)).value_or(0);
  if (number >= 1 && number <= width) return number - 1;
  throw Error({file},
              fmt::format("there is no column {}; give a number from 1 to {}{}", quote(name), width,
                          headings.empty() ? "" : ", or one of " + join(headings, ", ")));
}

bool is_heading(std::string_view text) {
  const std::string key = heading_key(text);
  return std::ranges::any_of(known_names(), [&](const auto& known) {
    // The headings of prompt files, such as "message", are common words in a list.
    return known.second == key && known.first != "prompt" && known.first != "id" &&
           known.first != "setting";
  });
}

std::optional<std::size_t> find_column(const TableRow& header, std::string_view meaning) {
  // "शब्द (word)" and "Word / शब्द" count by either half.
  std::vector<std::pair<std::string, std::size_t>> keys;
  for (std::size_t at = 0; at < header.cells.size(); ++at) {
    const std::string heading =
        replace_all(replace_all(std::string(header[at].text), "(", "/"), ")", "");
    for (const std::string_view half : split(heading, '/'))
      keys.emplace_back(heading_key(half), at);
  }
  for (const auto& [means, name] : known_names()) {
    const auto found = std::ranges::find(keys, name, &std::pair<std::string, std::size_t>::first);
    if (means == meaning && found != keys.end()) return found->second;
  }
  return std::nullopt;
}

}  // namespace akshara
