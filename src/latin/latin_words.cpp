#include "latin/latin_words.hpp"

#include <map>
#include <set>

#include "base/data_table.hpp"
#include "base/strings.hpp"
#include "base/trie.hpp"
#include "base/unicode.hpp"
#include "script/letter_kind.hpp"

namespace akshara::latin {
namespace {

/// In letters; a longer run is no word.
constexpr std::size_t longest_latin_word = 30;

struct WordTables {
  struct Row {
    std::string_view words;
    bool needs_number = false;
  };

  Trie<Row> listed;
  std::map<std::string_view, std::set<std::string_view>> by_kind;
  std::map<std::string_view, std::string_view> address_parts;
  std::map<std::string_view, std::string_view> hindi_words;
  std::vector<std::string_view> letter_names;

  WordTables() {
    for (const DataRow& row : data_table("lexicon/latin/words.tsv")) {
      for (const std::string_view spelling : split_words(row[1])) {
        if (row[0] == "part") {
          address_parts[spelling] = row[2];
        } else if (row[0] == "hindi") {
          hindi_words[spelling] = row[2];
        } else if (row[2].empty()) {
          by_kind[row[0]].insert(spelling);
        } else {
          listed[to_utf32(spelling)] = {row[2], row[0] == "before-number"};
        }
      }
    }
    for (const DataRow& row : data_table("lexicon/latin/letters.tsv"))
      letter_names.push_back(row[1]);
  }

  bool has(std::string_view kind, std::string_view word) const {
    return by_kind.at(kind).contains(word);
  }
};

const WordTables& word_tables() {
  static const WordTables tables;
  return tables;
}

bool is_capital(char letter) { return letter >= 'A' && letter <= 'Z'; }
bool is_latin_vowel(char letter) { return contains(std::string_view("aeiouy"), letter); }

/// Whether small letters could be said as a word: vowels and short runs of consonants in turn.
bool is_sayable(std::string_view word) {
  const auto first_vowel =
      static_cast<std::size_t>(std::ranges::find_if(word, is_latin_vowel) - word.begin());
  if (first_vowel == word.size() ||
      (first_vowel > 1 && !contains(named_words("english-onsets"), word.substr(0, first_vowel))))
    return false;
  std::size_t run = 0;
  for (const char letter : word.substr(first_vowel)) {
    run = is_latin_vowel(letter) ? 0 : run + 1;
    if (run > 3) return false;
  }
  return run < 2 || word.size() > 5;
}

WordReading by_model(const std::string& word) {
  std::vector<Guess> guesses = Transliterator::built_in().spell(word);
  if (guesses.empty())
    return {{{spell_out(word), 0.5F}}, "the model has no guess, so it is spelt out"};
  return {std::move(guesses), Transliterator::built_in().is_english(word)
                                  ? "the model spells it, from its letters and its English sounds"
                                  : "the model spells it, from its letters"};
}

/// A word in capitals may be an acronym, or only shouted.
WordReading read_capitals(const std::string& word) {
  constexpr std::size_t longest_plain_acronym = 3;
  const bool is_word =
      word.size() > longest_plain_acronym &&
      (Transliterator::built_in().is_english(word) || Transliterator::built_in().is_common(word));
  if (!is_word && !is_sayable(word))
    return {{{spell_out(word)}}, "an acronym that cannot be said as a word"};
  WordReading as_word = by_model(word);
  if (word.size() <= longest_plain_acronym)
    return {{{spell_out(word), 0.9F}, {as_word.guesses.front().words, 0.1F}},
            "a short acronym is said by its letters"};
  const float chance_of_word = is_word ? 0.95F : 0.6F;
  for (Guess& guess : as_word.guesses) guess.chance *= chance_of_word;
  as_word.guesses.push_back({spell_out(word), 1 - chance_of_word});
  std::ranges::stable_sort(as_word.guesses, std::greater(), &Guess::chance);
  return as_word;
}

WordReading read_part(std::string_view part) {
  const WordTables& tables = word_tables();
  const std::string word = ascii_lower(part);
  if (const auto* row = tables.listed.find(to_utf32(word)); row && !row->needs_number)
    return {{{std::string(row->words)}}, "a listed word"};
  if (word.size() == 1 || word.size() > longest_latin_word || tables.has("letters", word) ||
      std::ranges::none_of(word, is_latin_vowel))
    return {{{spell_out(word)}}, "it is said by its letters"};
  if (std::ranges::all_of(part, is_capital) && !tables.has("spoken", word))
    return read_capitals(word);
  return by_model(word);
}

/// Where a capital follows a small letter, or an acronym runs into a word: PayNow, SBICard.
std::vector<std::string_view> split_at_capitals(std::string_view word) {
  std::vector<std::string_view> parts;
  std::size_t begin = 0;
  for (std::size_t at = 1; at < word.size(); ++at) {
    const bool starts_word = at > begin + 1 && at + 2 < word.size() && !is_capital(word[at + 1]);
    if (!is_capital(word[at]) || (is_capital(word[at - 1]) && !starts_word)) continue;
    parts.push_back(word.substr(begin, at - begin));
    begin = at;
  }
  parts.push_back(word.substr(begin));
  return parts;
}

/// As few listed or common words as make up the letters, or else the letters whole. A name may
/// start with a letter or an acronym that no list has: efile, pmkisan.
std::vector<std::string> split_into_words(const std::string& letters) {
  constexpr std::size_t shortest_word = 3;
  const auto is_known = [](const std::string& word) {
    return word_tables().has("letters", word) || word_tables().listed.find(to_utf32(word)) ||
           (word.size() >= shortest_word && Transliterator::built_in().is_common(word)) ||
           (word.size() > shortest_word && Transliterator::built_in().is_english(word));
  };
  // The best split of the letters from each offset on.
  std::vector<std::vector<std::string>> splits(letters.size() + 1);
  for (std::size_t begin = letters.size(); begin-- > 0;) {
    for (std::size_t end = letters.size(); end > begin; --end) {
      const std::string word = letters.substr(begin, end - begin);
      const bool goes_on = end == letters.size() || !splits[end].empty();
      const bool is_shorter =
          splits[begin].empty() || splits[end].size() + 1 < splits[begin].size();
      const bool is_prefix = begin == 0 && end + shortest_word < letters.size() &&
                             (word == "e" || std::ranges::none_of(word, is_latin_vowel));
      if (!goes_on || !is_shorter || !(is_prefix || is_known(word))) continue;
      splits[begin] = splits[end];
      splits[begin].insert(splits[begin].begin(), word);
    }
  }
  return splits[0].empty() ? std::vector{letters} : splits[0];
}

template <class Parts>
Guess read_parts(const Parts& parts) {
  Guess whole;
  for (const std::string_view part : parts) {
    const Guess best = read_part(part).guesses.front();
    whole = {whole.words + (whole.words.empty() ? "" : " ") + best.words,
             whole.chance * best.chance};
  }
  return whole;
}

}  // namespace

std::string spell_out(std::string_view letters) {
  // The names of two letters, or of very many, would be read as some other word if run together.
  const bool is_spaced = letters.size() == 2 || letters.size() > 6;
  std::vector<std::string_view> names;
  for (const char letter : ascii_lower(letters))
    names.push_back(word_tables().letter_names.at(letter - 'a'));
  return join(names, is_spaced ? " " : "");
}

std::optional<ListedWord> find_listed_word(std::u32string_view text) {
  const auto is_alphanumeric = [&](std::size_t at) {
    return at < text.size() && (is_ascii_letter(text[at]) || text[at] - U'0' < 10);
  };
  std::u32string lower(text.substr(0, longest_latin_word));
  for (char32_t& character : lower) character |= is_ascii_letter(character) ? 0x20U : 0;
  std::optional<ListedWord> found;
  word_tables().listed.for_each_match(lower, [&](std::size_t length, const WordTables::Row& row) {
    const std::size_t next = std::min(text.find_first_not_of(U" :", length), text.size());
    const bool has_number = is_alphanumeric(next) && !is_ascii_letter(text[next]);
    // 5g is five grams.
    const bool is_measure = text[0] - U'0' < 10 && text[length - 1] == lower[length - 1];
    if ((is_alphanumeric(length) && is_alphanumeric(length - 1)) || is_measure) return;
    // "No." is a number even without one, unless it ends the text.
    const bool goes_on = text[length - 1] == U'.' && next < text.size();
    if (!row.needs_number || has_number || goes_on) found = {length, row.words};
  });
  return found;
}

WordReading read_word(std::string_view word) {
  const std::string_view stem = word.substr(0, word.size() - 1);
  if (word.size() > 2 && word.back() == 's' && std::ranges::all_of(stem, is_capital)) {
    WordReading plural = read_part(stem);
    for (Guess& guess : plural.guesses) {
      const bool ends_in_consonant =
          letter_kind(to_utf32(guess.words).back()) <= LetterKind::consonant ||
          to_utf32(guess.words).back() == letter::nukta;
      guess.words += named_words("plural-s").at(ends_in_consonant ? 0 : 1);
    }
    return plural;
  }
  const std::vector<std::string_view> parts = split_at_capitals(word);
  if (parts.size() == 1) return read_part(word);
  return {{read_parts(parts)}, "its capitals show several words"};
}

WordReading read_hindi_word(std::string_view word) {
  constexpr float chance_of_hindi = 0.9F;
  WordReading reading = read_word(word);
  const auto hindi = word_tables().hindi_words.find(ascii_lower(word));
  if (hindi == word_tables().hindi_words.end()) return reading;
  return {{{std::string(hindi->second), chance_of_hindi},
           {reading.guesses.front().words, 1 - chance_of_hindi}},
          "the words around it are Hindi"};
}

bool is_hindi_cue(std::string_view word) { return word_tables().has("hindi-cue", word); }

Guess read_joined_words(std::string_view letters) {
  const std::string small = ascii_lower(letters);
  if (small != letters || small.size() > longest_latin_word ||
      Transliterator::built_in().is_english(small))
    return read_word(letters).guesses.front();
  return read_parts(split_into_words(small));
}

std::optional<std::size_t> roman_value(std::string_view word) {
  constexpr std::array<std::string_view, 10> ones{"",  "I",  "II",  "III",  "IV",
                                                  "V", "VI", "VII", "VIII", "IX"};
  const std::size_t tens = std::min(word.find_first_not_of('X'), word.size());
  const auto* const rest = std::ranges::find(ones, word.substr(tens));
  if (rest == ones.end() || tens > 3) return std::nullopt;
  return 10 * tens + (rest - ones.begin());
}

bool is_numbered_thing(std::string_view word) {
  return word_tables().has("numbered", ascii_lower(word));
}

std::string_view address_part(std::string_view part) {
  const auto found = word_tables().address_parts.find(ascii_lower(part));
  return found == word_tables().address_parts.end() ? "" : found->second;
}

}  // namespace akshara::latin
