#include "morphology/morphemes.hpp"

#include "base/data_table.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"

namespace akshara {

const Morphemes& morphemes() {
  static const Morphemes tables = [] {
    const auto add = [](auto& trie, std::string_view forms, double rest) {
      for (const std::string_view form : split_words(forms))
        trie[to_utf32(form)] = static_cast<std::size_t>(rest);
    };
    Morphemes all;
    for (const DataRow& row : data_table("lexicon/hindi/prefixes.tsv"))
      add(all.prefixes, row[1], row.number(0));
    for (const DataRow& row : data_table("lexicon/hindi/members.tsv")) {
      if (row[0] == "first") add(all.first_members, row[2], row.number(1));
      if (row[0] == "last") add(all.last_members, row[2], row.number(1));
      if (row[0] == "vowel") add(all.vowel_openings, row[2], row.number(1));
    }
    for (const DataRow& row : data_table("lexicon/hindi/letter-names.tsv")) {
      for (const std::string_view name : split_words(row[1]))
        all.letter_names[to_utf32(name)] =
            row[0] == "telling" ? LetterName::telling : LetterName::common;
    }
    return all;
  }();
  return tables;
}

}  // namespace akshara
