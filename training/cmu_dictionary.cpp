#include "cmu_dictionary.hpp"

#include "base/strings.hpp"
#include "models.hpp"

namespace akshara::training {

CmuDictionary read_cmu_dictionary() {
  CmuDictionary words;
  // A row reads ("about" nil (((ax) 0) ((b aw t) 1))).
  for_each_row("/usr/share/festival/dicts/cmu/cmudict-0.4.out", [&](const DataRow& row) {
    std::string text(row[0]);
    std::ranges::replace_if(
        text, [](char c) { return contains(std::string_view("()\"01"), c); }, ' ');
    const std::vector<std::string_view> fields = split_words(text);
    if (fields.size() > 2)
      words.try_emplace(ascii_lower(fields[0]), fields.begin() + 2, fields.end());
  });
  return words;
}

}  // namespace akshara::training
