#include "script/english_nasals.hpp"

#include "base/data_table.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "script/letter_kind.hpp"

namespace akshara {
namespace {

struct ChandrabinduStems {
  std::u32string english_before;
  std::u32string english_after;
  std::vector<std::u32string> stems;

  ChandrabinduStems() {
    for (const DataRow& row : data_table("lexicon/devanagari/chandrabindu-stems.tsv")) {
      for (const std::string_view word : split_words(row[1])) {
        if (row[0] == "english-before") english_before += to_utf32(word);
        if (row[0] == "english-after") english_after += to_utf32(word);
        if (row[0] == "stem") stems.push_back(to_utf32(word));
      }
    }
  }
};

}  // namespace

bool is_english_nasal(std::u32string_view letters, std::size_t at, std::size_t length,
                      std::u32string_view in_hindi) {
  static const ChandrabinduStems table;
  // Far more than any stem has before its sign.
  constexpr std::size_t reach = 8;
  std::u32string before(letters.substr(at - std::min(at, reach), std::min(at, reach)));
  std::erase(before, letter::nukta);
  const std::u32string_view after = letters.substr(at + length, reach);
  const bool starts_word = before.empty() || letter_kind(before.back()) == LetterKind::other;
  const bool is_full_vowel = letter_kind(letters[at]) == LetterKind::vowel;
  const bool fits_before =
      is_full_vowel ? starts_word : !starts_word && contains(table.english_before, before.back());
  if (!fits_before || after.empty() || !contains(table.english_after, after.front())) return false;
  const std::u32string repaired = before + std::u32string(in_hindi) + std::u32string(after);
  const std::size_t sign = before.size() + in_hindi.size() - 1;
  return std::ranges::none_of(table.stems, [&](const std::u32string& stem) {
    const std::size_t ahead = stem.find(letter::chandrabindu);
    // In स्पॉंसर the पाँस is only the end of a conjunct.
    return ahead <= sign && repaired.compare(sign - ahead, stem.size(), stem) == 0 &&
           (ahead == sign || repaired[sign - ahead - 1] != letter::virama);
  });
}

}  // namespace akshara
