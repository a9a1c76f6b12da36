#pragma once

#include <string>
#include <vector>

#include "engine/entries/entry.hpp"
#include "morphology/analysis.hpp"
#include "phonology/stress.hpp"
#include "script/headword.hpp"

namespace akshara {

// The value of each kind of entry. Each function throws an Error that says what is wrong.

/// compound and output-to-output: the word's parts with + between them.
Cuts parse_parts(const Entry& entry);

/// bindu: "vowel" or "consonant" for each nasal sign.
std::vector<Choice> parse_nasals(const Entry& entry);

/// pos-stress.
Accent parse_accent(const Entry& entry);

/// Whether a pronunciation is a Devanagari respelling and not IPA.
bool is_respelling(std::string_view value);

/// A virama drops a schwa; ऽ or = keeps one.
void parse_respelling(std::string_view value, Headword& respelling);

/// For a note or a name: Unicode text of bounded length, with no control characters but layout.
void check_free_text(std::string_view text, std::string_view field);

/// The entry with its word repaired and its fields in standard form, if all of it makes sense.
Entry checked(Entry entry);

/// The checked entry by which a word is said as a person has spelt it out: a pronunciation, or an
/// alias if the word is not in Hindi letters or is said as several.
Entry entry_saying(const std::string& word, const std::string& pos, const std::string& said);

}  // namespace akshara
