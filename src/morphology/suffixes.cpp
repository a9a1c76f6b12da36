#include "morphology/suffixes.hpp"

#include "base/data_table.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "script/letter_kind.hpp"

namespace akshara {

namespace {

DictionaryEnding parse_ending(std::string_view ending) {
  using enum DictionaryEnding::Of;
  if (ending == "-" || ending == "=") return {U"", ending == "-" ? any_word : verb_stem};
  return {to_utf32(ending), contains(named_words("infinitive"), ending) ? infinitive : any_word};
}

/// After a consonant a vowel is written as a sign, and after a vowel in full or with a glide.
bool can_join(std::u32string_view stem, std::u32string_view suffix) {
  const LetterKind last = letter_kind(stem.back());
  const LetterKind first = letter_kind(suffix.front());
  if (last == LetterKind::consonant || last == LetterKind::nukta)
    return first != LetterKind::vowel &&
           !contains(named_words("glide"), to_utf8(suffix.substr(0, 1)));
  return !is_mark(first);
}

}  // namespace

std::vector<std::u32string> inflections_of(std::u32string_view form) {
  std::vector<std::u32string> forms;
  for (const DataRow& row : data_table("lexicon/hindi/suffixes.tsv")) {
    for (const std::string_view name : split_words(row[2])) {
      const std::u32string ending = parse_ending(name).letters;
      if (!form.ends_with(ending) || form.size() == ending.size()) continue;
      const std::u32string stem(form.substr(0, form.size() - ending.size()));
      for (const std::string_view written : split_words(row[1])) {
        const std::u32string suffix = to_utf32(written);
        if (can_join(stem, suffix) && stem + suffix != form && !contains(forms, stem + suffix))
          forms.push_back(stem + suffix);
      }
    }
  }
  return forms;
}

const Trie<Suffix, Direction::backward>& suffixes() {
  static const auto table = [] {
    constexpr Names<SuffixKind, 3> kinds{{"noun", "verb", "derivation"}};
    Trie<Suffix, Direction::backward> trie;
    for (const DataRow& row : data_table("lexicon/hindi/suffixes.tsv")) {
      const auto kind = kinds.find(row[0]);
      if (!kind) throw row.error("the kind must be one of " + join(kinds.all, ", "));
      Suffix suffix{*kind, {}};
      for (const std::string_view ending : split_words(row[2]))
        suffix.dictionary_endings.push_back(parse_ending(ending));
      for (const std::string_view form : split_words(row[1])) trie[to_utf32(form)] = suffix;
    }
    return trie;
  }();
  return table;
}

}  // namespace akshara
