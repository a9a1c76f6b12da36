#include "verbalize/verbalizer.hpp"

#include <fmt/core.h>

#include "verbalize/number_words.hpp"
#include "verbalize/readers.hpp"

namespace akshara {
namespace {

/// At the start of each token, the first of these that can read something does.
constexpr std::array readers{read_markup,         read_key_code,  read_money,  read_listed_text,
                             read_address,        read_time,      read_date,   read_listed_latin,
                             read_english_number, read_code,      read_amount, read_sign,
                             read_mistyped_word,  read_latin_word};

/// Typists use a zero for the abbreviation mark, as in डा० and उ0प्र0.
std::u32string with_zeros_as_marks(std::u32string_view typed) {
  std::u32string text(typed);
  for (std::size_t at = 1; at < text.size(); ++at) {
    if (digit_of(text[at]) == 0 && letter_kind(text[at - 1]) != LetterKind::other &&
        !is_digit(text[at + 1]) &&
        (text[at + 1] != U'.' || !is_digit(text[std::min(at + 2, text.size())])))
      text[at] = letter::abbreviation;
  }
  return text;
}

/// Joins two that make one token, such as B2, COVID-19 or 9:00-17:00, so that it is one lexeme.
bool join_to(Expansion& first, const Expansion& next, std::u32string_view text) {
  using enum Expansion::Kind;
  const auto can_join = [](const Expansion& part) {
    return !part.words.empty() && part.kind <= latin;
  };
  const std::u32string_view gap = text.substr(first.end, next.begin - first.end);
  if (!can_join(first) || !can_join(next) || next.end - first.begin > Cursor::longest_word)
    return false;
  const bool has_latin = first.kind == latin || next.kind == latin;
  const bool is_range = (gap == U"-" || gap == U"–") && first.kind == number && next.kind == number;
  if (!gap.empty() && !is_range && !(has_latin && (gap == U"-" || gap == U"."))) return false;
  const std::string between = is_range ? fmt::format(" {} ", number_words().word("to")) : " ";
  for (latin::Guess& other : first.runners_up)
    other = {other.words + between + next.words, other.chance * next.confidence};
  for (const latin::Guess& other : next.runners_up)
    first.runners_up.push_back(
        {first.words + between + other.words, first.confidence * other.chance});
  std::ranges::stable_sort(first.runners_up, std::greater(), &latin::Guess::chance);
  first.end = next.end;
  first.words += between + next.words;
  first.kind = has_latin ? latin : number;
  if (first.reason.empty() || next.confidence < first.confidence) first.reason = next.reason;
  first.confidence *= next.confidence;
  return true;
}

}  // namespace

std::vector<Expansion> find_expansions(std::u32string_view typed, const VerbalizeOptions& options) {
  std::u32string text = with_zeros_as_marks(typed);
  std::ranges::replace(text, U'\u00A0', U' ');
  std::vector<Expansion> found;
  for (Cursor cursor{text}; cursor.here < text.size();) {
    MaybeExpansion read;
    for (const auto reader : readers) {
      if (!read && text[cursor.here] != U' ') read = reader(cursor, options);
    }
    if (!read) {
      // Past the rest of a Hindi word, since nothing starts inside one.
      const auto is_hindi = [&] {
        return is_word_letter(cursor.at(cursor.here)) && !is_ascii_letter(cursor.at(cursor.here));
      };
      const bool was_hindi = is_hindi();
      ++cursor.here;
      while (was_hindi && is_hindi()) ++cursor.here;
      continue;
    }
    cursor.here = cursor.unread = read->end;
    if (found.empty() || !join_to(found.back(), *read, text)) found.push_back(std::move(*read));
  }
  return found;
}

std::string read_out(std::u32string_view typed, std::span<const Expansion> expansions) {
  std::string out;
  std::size_t done = 0;
  for (const Expansion& expansion : expansions) {
    if (expansion.words.empty()) continue;
    append_utf8(out, typed.substr(done, expansion.begin - done));
    if (expansion.begin > 0 && !out.ends_with(' ') &&
        (is_word_letter(typed[expansion.begin - 1]) || done == expansion.begin))
      out += ' ';
    out += expansion.words;
    done = expansion.end;
    if (done < typed.size() && is_word_letter(typed[done])) out += ' ';
  }
  append_utf8(out, typed.substr(done));
  return out;
}

std::string normalize(std::string_view text, const VerbalizeOptions& options) {
  const std::u32string letters = to_utf32(text);
  return read_out(letters, find_expansions(letters, options));
}

}  // namespace akshara
