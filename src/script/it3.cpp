#include "script/it3.hpp"

#include <map>

#include "base/data_table.hpp"
#include "base/strings.hpp"
#include "base/trie.hpp"
#include "base/unicode.hpp"
#include "script/letter_kind.hpp"

namespace akshara {
namespace {

struct Letter {
  std::u32string alone;
  std::u32string as_sign;
};

struct Codes {
  Trie<Letter> letters;
  std::map<char32_t, std::u32string> codes;

  Codes() {
    for (const DataRow& row : data_table("lexicon/devanagari/it3.tsv")) {
      const Letter letter{to_utf32(row[0]), to_utf32(row[1])};
      for (const std::string_view code : split_words(row[2])) {
        letters[to_utf32(code)] = letter;
        for (const char32_t character : letter.alone + letter.as_sign)
          codes.try_emplace(character, to_utf32(code));
      }
    }
  }
};

const Codes& table() {
  static const Codes codes;
  return codes;
}

void add_letter(std::u32string& out, const Letter& next) {
  const LetterKind kind = letter_kind(next.alone.front());
  if (kind == LetterKind::vowel && out.ends_with(letter::virama)) {
    out.replace(out.size() - 1, 1, next.as_sign);
  } else {
    out += next.alone;
  }
  if (kind == LetterKind::consonant) out += letter::virama;
}

}  // namespace

std::string to_it3(std::string_view devanagari, std::size_t& nuktas_lost) {
  std::u32string letters = to_utf32(nfc(devanagari));
  nuktas_lost += std::erase(letters, letter::nukta);
  std::u32string out;
  std::u32string last;
  const auto write = [&](const std::u32string& code) {
    if (!last.empty() && table().letters.longest(last + code).length > last.size()) out += U'_';
    out += last = code;
  };
  for (std::size_t at = 0; at < letters.size(); ++at) {
    const auto found = table().codes.find(letters[at]);
    const LetterKind next =
        at + 1 < letters.size() ? letter_kind(letters[at + 1]) : LetterKind::other;
    if (found != table().codes.end()) {
      write(found->second);
      if (letter_kind(letters[at]) == LetterKind::consonant && next != LetterKind::vowel_sign &&
          next != LetterKind::virama)
        write(U"a");
    } else if (letters[at] != letter::virama) {
      out += letters[at];
      last.clear();
    }
  }
  return to_utf8(out);
}

std::string from_it3(std::string_view it3) {
  const std::u32string codes = to_utf32(it3);
  std::u32string out;
  for (std::u32string_view rest = codes; !rest.empty();) {
    const LetterKind before = out.empty() ? LetterKind::other : letter_kind(out.back());
    const bool follows_vowel = before != LetterKind::other && before != LetterKind::virama;
    // One spelling writes the visarga as a: after its vowel.
    if ((follows_vowel && rest.starts_with(U"a:")) || rest.starts_with(U"aa:")) {
      if (!follows_vowel) add_letter(out, {U"अ", U""});
      out += letter::visarga;
      rest.remove_prefix(rest.find(U':') + 1);
      continue;
    }
    const auto match = table().letters.longest(rest);
    const LetterKind kind =
        match.value ? letter_kind(match.value->alone.front()) : LetterKind::other;
    if (kind == LetterKind::other || (is_mark(kind) && !follows_vowel)) {
      if (rest.front() != U'_' || before == LetterKind::other) out += rest.front();
      rest.remove_prefix(1);
      continue;
    }
    add_letter(out, *match.value);
    rest.remove_prefix(match.length);
  }
  return to_utf8(out);
}

}  // namespace akshara
