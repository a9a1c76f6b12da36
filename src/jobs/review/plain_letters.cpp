#include "jobs/review/plain_letters.hpp"

#include "base/data_table.hpp"

namespace akshara {

std::vector<PlainPhone> plain_phones_of(const Pronunciation& sound) {
  static const auto table = [] {
    std::vector<PlainPhone> all(phones().size());
    for (const DataRow& row : data_table("lexicon/hindi/plain-letters.tsv"))
      all[index(phones().named(row[0]))] = {std::string(row[1]), row[2], row[3]};
    return all;
  }();
  std::vector<PlainPhone> shown;
  for (const Segment& segment : sound.segments) {
    PlainPhone& phone = shown.emplace_back(table[index(segment.phone)]);
    if (segment.boundary == Boundary::word && shown.size() > 1) phone.latin.insert(0, " ");
    if (segment.nasal) phone.latin += "(n)";
    phone.is_nasal_vowel = segment.nasal;
  }
  return shown;
}

std::string plain_latin_of(const Pronunciation& sound) {
  std::string out;
  for (const PlainPhone& phone : plain_phones_of(sound)) out += phone.latin;
  return out;
}

}  // namespace akshara
