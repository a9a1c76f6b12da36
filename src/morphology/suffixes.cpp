#include "morphology/suffixes.hpp"

#include "base/data_table.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"

namespace akshara {

const Trie<Suffix, Direction::backward>& suffixes() {
  static const auto table = [] {
    constexpr Names<SuffixKind, 3> kinds{{"noun", "verb", "derivation"}};
    Trie<Suffix, Direction::backward> trie;
    for (const DataRow& row : data_table("lexicon/hindi/suffixes.tsv")) {
      const auto kind = kinds.find(row[0]);
      if (!kind) throw row.error("the kind must be one of " + join(kinds.all, ", "));
      Suffix suffix{*kind, {}};
      for (const std::string_view ending : split_words(row[2])) {
        suffix.dictionary_endings.push_back(ending == "-" ? U"" : to_utf32(ending));
      }
      for (const std::string_view form : split_words(row[1])) trie[to_utf32(form)] = suffix;
    }
    return trie;
  }();
  return table;
}

}  // namespace akshara
