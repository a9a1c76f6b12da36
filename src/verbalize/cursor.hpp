#pragma once

#include <string_view>
#include <vector>

#include "base/trie.hpp"
#include "base/unicode.hpp"
#include "script/letter_kind.hpp"
#include "verbalize/number_token.hpp"

namespace akshara {

/// Of Latin or Devanagari.
inline bool is_word_letter(char32_t character) {
  return is_ascii_letter(character) || letter_kind(character) != LetterKind::other ||
         is_joiner(character);
}
inline bool is_digit(char32_t character) { return digit_of(character).has_value(); }
inline bool is_capital_letter(char32_t character) { return character - U'A' < 26; }

/// A place in a text, with ways to look around it that are safe at the text's ends.
struct Cursor {
  /// In letters; no table has a longer word.
  static constexpr std::size_t longest_word = 40;

  std::u32string_view text;
  std::size_t here = 0;
  /// What lies before this offset has been read, and may not be taken again.
  std::size_t unread = 0;

  /// 0 outside the text.
  char32_t at(std::size_t offset) const { return offset < text.size() ? text[offset] : 0; }
  std::u32string_view from(std::size_t offset) const {
    return text.substr(std::min(offset, text.size()));
  }
  std::size_t past_space(std::size_t offset) const { return offset + (at(offset) == U' ' ? 1 : 0); }
  std::u32string_view word_at(std::size_t begin) const;
  /// With Latin letters made small.
  std::u32string small_word_at(std::size_t begin) const;
  /// The word that ends at `end`, or one space or hyphen before it.
  std::u32string_view word_before(std::size_t end) const;

  /// What lexicon/numbers/words.tsv says that a word is a cue for, or "".
  static std::string_view cue_of(std::u32string_view word);
  /// The cues of up to `count` words on one side of an offset, the nearest first; a number among
  /// them is "number". They stop at the end of the sentence.
  std::vector<std::string_view> cues_before(std::size_t offset, std::size_t count) const;
  std::vector<std::string_view> cues_after(std::size_t offset, std::size_t count) const;

  /// The longest key at `offset` that does not stop in the middle of a word.
  template <class Value>
  Trie<Value>::Match whole(const Trie<Value>& trie, std::size_t offset) const {
    typename Trie<Value>::Match best;
    trie.for_each_match(from(offset), [&](std::size_t length, const Value& value) {
      if (!is_word_letter(at(offset + length)) || !is_word_letter(at(offset + length - 1)))
        best = {length, &value};
    });
    return best;
  }
};

}  // namespace akshara
