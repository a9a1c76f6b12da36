#pragma once

#include <optional>
#include <string>
#include <vector>

#include "latin/transliterator.hpp"

// How a word in Latin letters is said, in Devanagari.
namespace akshara::latin {

struct WordReading {
  /// The likeliest first; never empty.
  std::vector<Guess> guesses;
  /// For `explain`.
  std::string_view reason;
};

struct ListedWord {
  std::size_t length = 0;
  std::string_view words;
};

/// The longest row of lexicon/latin/words.tsv that the text starts with, as a whole word.
std::optional<ListedWord> find_listed_word(std::u32string_view text);

/// For ASCII letters: an acronym, an English or Hindi word, or several run together (PayNow).
WordReading read_word(std::string_view word);

/// The same in a sentence of Hindi that is typed in Latin, where "to" is तो.
WordReading read_hindi_word(std::string_view word);

/// Whether a word in small letters shows that its sentence is such Hindi.
bool is_hindi_cue(std::string_view word);

/// For a part of an address, whose words nothing marks: hdfcbank.
Guess read_joined_words(std::string_view letters);

/// As letters: ओटीपी for OTP.
std::string spell_out(std::string_view letters);

/// The value of a Roman numeral in I, V and X.
std::optional<std::size_t> roman_value(std::string_view word);

/// Whether it is a word such as "class", after which a lone I, V or X is a numeral.
bool is_numbered_thing(std::string_view word);

/// A word or sign of a web or mail address, if the table has it.
std::string_view address_part(std::string_view part);

}  // namespace akshara::latin
