#include "input/parts_of_speech.hpp"

#include <fmt/core.h>

#include <map>

#include "base/data_table.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "input/column_names.hpp"

namespace akshara {
namespace {

struct Tags {
  std::vector<std::string_view> all;
  std::map<std::string, std::string_view, std::less<>> by_name;

  Tags() {
    for (const DataRow& row : data_table("lexicon/parts-of-speech.tsv")) {
      all.push_back(row[0]);
      by_name.emplace(heading_key(row[0]), row[0]);
      by_name.emplace("pos" + heading_key(row[0]), row[0]);
      for (const std::string_view name : split(row[1], ','))
        by_name.emplace(heading_key(name), row[0]);
    }
  }
};

const Tags& tags() {
  static const Tags table;
  return table;
}

}  // namespace

std::string_view find_pos(std::string_view text) {
  if (const auto exact = std::ranges::find(tags().all, text); exact != tags().all.end())
    return *exact;
  const auto found = tags().by_name.find(heading_key(text));
  return found == tags().by_name.end() ? "" : found->second;
}

std::string_view parse_pos(std::string_view text) {
  if (text.empty()) return {};
  const std::string_view found = find_pos(text);
  if (found.empty())
    throw Error(fmt::format("{} is not a part of speech; use one of {}", quote(text),
                            join(tags().all, " ")));
  return found;
}

}  // namespace akshara
