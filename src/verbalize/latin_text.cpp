#include "base/data_table.hpp"
#include "latin/latin_words.hpp"
#include "verbalize/number_words.hpp"
#include "verbalize/readers.hpp"

namespace akshara {
namespace {

constexpr std::size_t longest_address = 200;

/// The letter without its accent, or 0 if it is not Latin.
char plain_latin(char32_t character) {
  if (character >= 0xC0 && character < 0x250)
    character = to_utf32(nfd(to_utf8({&character, 1}))).front();
  return is_ascii_letter(character) ? static_cast<char>(character) : '\0';
}

/// The AB of AB12, but not the SAVE of SAVE20.
bool is_letters_of_code(const std::string& word) {
  if (word != ascii_upper(word)) return word.size() < 3;
  return word.size() < 4 || !latin::Transliterator::built_in().is_english(ascii_lower(word));
}

/// The K of "R.K. Gupta" and the S of "S. Rao", whose dot ends no sentence.
bool is_initial(const Cursor& cursor, std::size_t end) {
  const char32_t next = cursor.at(cursor.past_space(end + 1));
  return end == cursor.here + 1 && cursor.at(end) == U'.' &&
         !is_digit(cursor.at(cursor.here - 1)) &&
         (is_ascii_letter(next) || (cursor.at(cursor.here - 1) == U'.' && is_word_letter(next)));
}

/// Small letters are a numeral only as the label of an item: (ii).
std::optional<std::size_t> roman_value(const Cursor& cursor, const std::string& word) {
  const bool is_label = cursor.at(cursor.here + word.size()) == U')' && word.front() >= 'a' &&
                        (word.size() > 1 || word == "i");
  if (is_label) return latin::roman_value(ascii_upper(word));
  const bool is_doubtful = word.size() == 1 || word.find_first_not_of('X') == std::string::npos;
  // Only X's are more often a mask than a number.
  if (is_doubtful && !latin::is_numbered_thing(to_utf8(cursor.word_before(cursor.here))))
    return std::nullopt;
  return latin::roman_value(word);
}

/// Whether the Latin words around the cursor have a word such as "hai" among them.
bool is_in_romanised_hindi(const Cursor& cursor) {
  constexpr std::size_t reach = 40;
  const auto is_latin = [&](std::size_t at) { return cursor.at(at) - 1 < 0x7F; };
  std::size_t at = cursor.here;
  while (at + reach > cursor.here && is_latin(at - 1)) --at;
  while (at < cursor.here + reach && is_latin(at)) {
    const std::u32string word = cursor.small_word_at(at);
    if (!is_ascii_letter(cursor.at(at - 1)) && latin::is_hindi_cue(to_utf8(word))) return true;
    at += std::max<std::size_t>(word.size(), 1);
  }
  return false;
}

/// Whether the Latin words next to the cursor are several, with one such as "for" among them.
bool is_in_english_phrase(const Cursor& cursor) {
  const auto is_in_phrase = [&](std::size_t at) {
    return is_ascii_letter(cursor.at(at)) || is_digit(cursor.at(at)) || cursor.at(at) == U' ';
  };
  std::size_t at = cursor.here;
  while (at + Cursor::longest_word > cursor.here && is_in_phrase(at - 1)) --at;
  std::size_t words = 0;
  bool has_cue = false;
  while (at < cursor.here + Cursor::longest_word && is_in_phrase(at)) {
    const std::u32string_view word = cursor.word_at(at);
    words += word.empty() ? 0 : 1;
    has_cue = has_cue || Cursor::cue_of(word) == "english";
    at += std::max<std::size_t>(word.size(), 1);
  }
  return words > 1 && has_cue && !is_in_romanised_hindi(cursor);
}

bool is_address(std::string_view text) {
  const std::string lower = ascii_lower(text);
  const std::string_view host = std::string_view(lower).substr(0, lower.find('/'));
  const std::size_t dot = host.rfind('.');
  if (lower.starts_with("www.") || lower.starts_with("http://") || lower.starts_with("https://"))
    return true;
  // A UPI address has no dot, and B.Com is a degree.
  if (contains(host, '@')) return host.back() != '@' && is_ascii_letter(host[host.find('@') + 1]);
  return dot != std::string_view::npos && dot > 1 &&
         contains(named_words("top-domains"), host.substr(dot + 1));
}

void say_address(std::string_view address, Expansion& out) {
  // People leave the scheme out when they say an address.
  if (const std::size_t scheme = address.find("://"); scheme != std::string_view::npos)
    address.remove_prefix(scheme + 3);
  std::vector<std::string> words;
  while (!address.empty()) {
    const auto kind_of = [](char c) {
      return is_ascii_letter(c) ? 1 : 2 * static_cast<int>(is_digit(c));
    };
    const int kind = kind_of(address.front());
    std::size_t length = 1;
    while (kind != 0 && length < address.size() && kind_of(address[length]) == kind) ++length;
    const std::string_view part = address.substr(0, length);
    address.remove_prefix(length);
    if (const std::string_view listed = latin::address_part(part); !listed.empty()) {
      words.emplace_back(listed);
    } else if (kind == 2) {
      words.push_back(number_words().digit_by_digit(part));
    } else if (kind == 1) {
      const latin::Guess best = latin::read_joined_words(part);
      words.push_back(best.words);
      out.confidence *= best.chance;
    }
  }
  out.words = join(words, " ");
}

}  // namespace

MaybeExpansion read_address(const Cursor& cursor, const VerbalizeOptions& options) {
  const auto is_alphanumeric = [](char32_t c) { return is_ascii_letter(c) || c - U'0' < 10; };
  if (!is_alphanumeric(cursor.at(cursor.here))) return std::nullopt;
  std::size_t end = cursor.here;
  while (end < cursor.here + longest_address &&
         (is_alphanumeric(cursor.at(end)) ||
          contains(std::u32string_view(U".@/-_:?=&+%#~"), cursor.at(end))))
    ++end;
  while (!is_alphanumeric(cursor.at(end - 1))) --end;
  const std::string address = to_utf8(cursor.text.substr(cursor.here, end - cursor.here));
  if (!is_address(address)) return std::nullopt;
  Expansion out{cursor.here, end, {}, Expansion::Kind::latin, 1, {}, "a web or mail address"};
  if (options.latin == LatinMode::say) say_address(address, out);
  return out;
}

MaybeExpansion read_listed_latin(const Cursor& cursor, const VerbalizeOptions& options) {
  const char32_t first = cursor.at(cursor.here);
  if (options.latin != LatinMode::say || first >= 0x80 ||
      !(is_ascii_letter(first) || is_ascii_letter(cursor.at(cursor.here + 1))))
    return std::nullopt;
  const auto listed = latin::find_listed_word(cursor.from(cursor.here));
  if (!listed) return std::nullopt;
  return Expansion{cursor.here,
                   cursor.here + listed->length,
                   std::string(listed->words),
                   Expansion::Kind::latin,
                   1,
                   {},
                   "a listed word"};
}

MaybeExpansion read_english_number(const Cursor& cursor, const VerbalizeOptions& options) {
  if (options.latin != LatinMode::say || !is_digit(cursor.at(cursor.here)) ||
      (cursor.here > 0 && cursor.at(cursor.here - 1) != U' '))
    return std::nullopt;
  const NumberToken token = NumberToken::scan(cursor.text, cursor.here);
  const std::size_t next = cursor.past_space(token.end);
  const bool stands_alone = token.end == cursor.text.size() ||
                            contains(std::u32string_view(U" ,.!?।"), cursor.at(token.end));
  // A number goes with a unit or a Hindi word after it, except in "Table for 4 बुक है".
  const bool goes_with_hindi = cursor.whole(number_words().units, next).value ||
                               (letter_kind(cursor.at(next)) != LetterKind::other &&
                                (is_measured(cursor, token.end) ||
                                 Cursor::cue_of(cursor.word_before(cursor.here)) != "english"));
  if (token.groups.size() > 1 || token.groups[0].size() > 2 || !stands_alone || goes_with_hindi ||
      !is_in_english_phrase(cursor))
    return std::nullopt;
  return Expansion{cursor.here,
                   token.end,
                   number_words().english_cardinal(small_value(token.groups[0])),
                   Expansion::Kind::number,
                   1,
                   {},
                   "the words around it are English"};
}

MaybeExpansion read_latin_word(const Cursor& cursor, const VerbalizeOptions& options) {
  std::string word;
  std::size_t end = cursor.here;
  for (; plain_latin(cursor.at(end)) != 0; ++end) {
    word += plain_latin(cursor.at(end));
    // Accents that were typed apart from their letter.
    while (cursor.at(end + 1) - 0x300 < 0x70) ++end;
    const bool is_apostrophe = cursor.at(end + 1) == U'\'' || cursor.at(end + 1) == U'’';
    if (is_apostrophe && plain_latin(cursor.at(end + 2)) != 0) ++end;
  }
  if (word.empty()) return std::nullopt;
  Expansion out{cursor.here, end, {}, Expansion::Kind::latin};
  if (options.latin != LatinMode::say) return out;
  const bool is_in_code = is_digit(cursor.at(end)) || is_digit(cursor.at(cursor.here - 1));
  if (is_initial(cursor, end)) ++out.end;
  if (const auto value = is_in_code || out.end > end ? std::nullopt : roman_value(cursor, word)) {
    out.words = number_words().cardinal(std::to_string(*value));
    out.runners_up = {{latin::spell_out(word), 0.05F}};
    out.reason = "a Roman numeral";
  } else if (is_in_code && is_letters_of_code(word)) {
    out.words = latin::spell_out(word);
    out.reason = "the letters of a code";
  } else {
    latin::WordReading reading =
        is_in_romanised_hindi(cursor) ? latin::read_hindi_word(word) : latin::read_word(word);
    out.words = std::move(reading.guesses.front().words);
    out.confidence = reading.guesses.front().chance;
    out.runners_up.assign(reading.guesses.begin() + 1, reading.guesses.end());
    out.reason = reading.reason;
  }
  return out;
}

}  // namespace akshara
