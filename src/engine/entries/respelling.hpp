#pragma once

#include <string>

#include "engine/entries/entry.hpp"
#include "phonology/segment.hpp"
#include "script/headword.hpp"

namespace akshara {

/// The word with its choices spelt out: a virama for an inner schwa that is dropped, ऽ for one
/// that is kept against expectation, ँ for a nasal vowel and a half letter for a nasal consonant.
/// A consonant that `settled` has changed takes a nukta.
std::string respell(const Word& word, const Segments& settled);

/// The word with only those nuktas added.
std::string respell_nuktas(const Word& word, const Segments& settled);

/// Whether two hypotheses of a word agree in all but their nasal signs.
bool only_signs_differ(const Segments& a, const Segments& b);

/// The plainest entry that makes a word have the `wanted` choices in place of those it has `now`.
Entry entry_for_choices(const Word& word, const Segments& now, const Segments& wanted);

}  // namespace akshara
