#include "phonology/phone.hpp"

#include "base/data_table.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"

namespace akshara {

Inventory::Inventory() {
  const std::vector<DataRow> table = data_table("lexicon/hindi/phones.tsv");
  if (table.size() > max_phones) throw table.back().error("there are more phones than a set holds");
  for (const DataRow& row : table) {
    const auto self = static_cast<Phone>(rows_.size());
    rows_.push_back({row[0], row[1], row[2], split_words(row[3]), self, self, Phone::edge});
  }
  consonants = set("C");
  vowels = set("V");
  long_vowels = set("long");
  nasal_signs = set("sign");
  schwa = named("ə");
  bindu = named("bindu");
  for (const DataRow& row : table) {
    const Phone phone = named(row[0]);
    rows_[index(phone)].nasal = named(row[5].empty() ? table.front()[5] : row[5]);
    if (row[4].empty()) continue;
    if (vowels.has(phone)) {
      rows_[index(named(row[4]))].lengthened = phone;
    } else {
      rows_[index(phone)].unaspirated = named(row[4]);
    }
  }
}

Phone Inventory::named(std::string_view name) const {
  const auto found = std::ranges::find(rows_, name, &PhoneInfo::name);
  if (found == rows_.end()) throw Error(quote(name) + " is not in lexicon/hindi/phones.tsv");
  return static_cast<Phone>(found - rows_.begin());
}

std::vector<Phone> Inventory::sequence(std::string_view names) const {
  std::vector<Phone> out;
  for (const std::string_view name : split_words(names)) out.push_back(named(name));
  return out;
}

PhoneSet Inventory::set(std::string_view choices) const {
  PhoneSet all;
  for (const std::string_view choice : split(choices, '|')) {
    PhoneSet members;
    for (std::size_t row = 0; row < rows_.size(); ++row) {
      if (contains(rows_[row].classes, choice)) members.add(static_cast<Phone>(row));
    }
    if (members.empty()) members.add(named(choice));
    all.add(members);
  }
  return all;
}

}  // namespace akshara
