#include <map>

#include "base/data_table.hpp"
#include "script/headword.hpp"
#include "verbalize/number_words.hpp"
#include "verbalize/readers.hpp"

namespace akshara {
namespace {

/// Whether a text may end here without cutting a word or a number in two.
bool is_token_end(const Cursor& cursor, std::size_t end) {
  const char32_t last = cursor.at(end - 1);
  const char32_t next = cursor.at(end);
  if (is_digit(last))
    return !is_digit(next) && !is_ascii_letter(next) &&
           !(contains(std::u32string_view(U".,:/"), next) && is_digit(cursor.at(end + 1)));
  return last != U' ' && !(is_word_letter(last) && is_word_letter(next)) &&
         !(is_ascii_letter(last) && is_digit(next));
}

struct Residue {
  std::u32string letters;
  bool is_below = false;
};

const Residue* residue_of(char32_t glyph) {
  static const auto table = [] {
    std::map<char32_t, Residue> all;
    for (const DataRow& row : data_table("lexicon/fonts/residue.tsv"))
      all[to_utf32(row[0]).front()] = {to_utf32(row[1]), row[2] == "below"};
    return all;
  }();
  const auto found = glyph < 0xA0 || glyph > 0xFF ? table.end() : table.find(glyph);
  return found == table.end() ? nullptr : &found->second;
}

MaybeExpansion read_word_with_residue(const Cursor& cursor) {
  std::u32string letters;
  std::size_t end = cursor.here;
  std::size_t glyphs = 0;
  for (; end < cursor.here + Cursor::longest_word; ++end) {
    const Residue* residue = residue_of(cursor.at(end));
    if (!residue && letter_kind(cursor.at(end)) == LetterKind::other) break;
    std::size_t place = letters.size();
    while (residue && residue->is_below && place > 0 &&
           letter_kind(letters[place - 1]) > LetterKind::nukta)
      --place;
    letters.insert(place, residue ? residue->letters : std::u32string(1, cursor.at(end)));
    glyphs += residue ? 1 : 0;
  }
  Headword word;
  if (glyphs == 0 || glyphs == end - cursor.here || is_ascii_letter(cursor.at(end)) ||
      word.read(to_utf8(letters)))
    return std::nullopt;
  return Expansion{cursor.here,
                   end,
                   word.spelling(),
                   Expansion::Kind::replaced,
                   1,
                   {},
                   "a glyph of a legacy font was left in it"};
}

}  // namespace

MaybeExpansion read_listed_text(const Cursor& cursor, const VerbalizeOptions& options) {
  MaybeExpansion found;
  const std::size_t limit = std::min(cursor.text.size(), cursor.here + max_headword_characters);
  for (std::size_t end = cursor.here + 1; end <= limit; ++end) {
    if (!is_token_end(cursor, end)) continue;
    const std::u32string_view typed = cursor.text.substr(cursor.here, end - cursor.here);
    Listing listing = options.entries(typed);
    // The entry of a single Hindi word is the pronouncer's to apply.
    const bool is_one_word = std::ranges::all_of(
        typed, [](char32_t c) { return is_word_letter(c) && !is_ascii_letter(c); });
    if (listing.has_pronunciation ? !is_one_word : !listing.words.empty()) {
      found =
          Expansion{cursor.here,
                    end,
                    std::move(listing.words),
                    listing.has_pronunciation ? Expansion::Kind::listed : Expansion::Kind::replaced,
                    1,
                    {},
                    "an entry gives it"};
    }
    if (!listing.may_go_on) break;
  }
  if (found && is_digit(cursor.at(cursor.past_space(found->end)))) {
    if (const auto* other = number_words().before_numbers.find(to_utf32(found->words)))
      found->words = *other;
  }
  return found;
}

MaybeExpansion read_mistyped_word(const Cursor& cursor, const VerbalizeOptions& /*options*/) {
  if (letter_kind(cursor.at(cursor.here)) == LetterKind::other &&
      !residue_of(cursor.at(cursor.here)))
    return std::nullopt;
  const std::u32string_view word = cursor.word_at(cursor.here);
  const std::size_t end = cursor.here + word.size();
  if (residue_of(cursor.at(end))) return read_word_with_residue(cursor);
  if (cursor.at(end) != letter::abbreviation) return std::nullopt;
  return Expansion{cursor.here,
                   end + 1,
                   to_utf8(word),
                   Expansion::Kind::replaced,
                   0.5F,
                   {},
                   "it is an abbreviation that no entry gives"};
}

}  // namespace akshara
