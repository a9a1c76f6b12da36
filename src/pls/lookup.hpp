#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "pls/lexicon.hpp"

namespace akshara::pls {

struct LookupOptions {
  std::string role;
  /// Give all that a recogniser accepts, not the one that a synthesiser says.
  bool for_recogniser = false;
};

/// A stretch of the text. Together the stretches are the whole text, with white space collapsed.
struct Stretch {
  std::string text;
  /// False for spaces and punctuation that no lexeme matches.
  bool is_word = false;
  /// Empty when the lexicon has nothing for it.
  std::vector<Candidate> chosen;
  /// How many pronunciations were in the running.
  std::size_t considered = 0;
};

/// Matches whole tokens, the longest run first, with case.
std::vector<Stretch> look_up(const Lexicon& lexicon, std::string_view text,
                             const LookupOptions& options);

/// The stretches of an alias, whose words resolve through phonemes only.
std::vector<Stretch> alias_words(const Lexicon& lexicon, const Spoken& alias);

/// Each way to say an alias: its words resolve through phonemes only, and the others stay as text.
std::vector<std::string> resolve_alias(const Lexicon& lexicon, const Spoken& alias,
                                       bool for_recogniser);

/// The text as an SSML document, with phoneme and sub elements in place of the lexicon, and
/// inside a voice element if one is named.
std::string to_ssml(const Lexicon& lexicon, const std::vector<Stretch>& stretches,
                    const std::string& voice = {});

}  // namespace akshara::pls
