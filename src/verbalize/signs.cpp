#include "base/data_table.hpp"
#include "verbalize/number_words.hpp"
#include "verbalize/readers.hpp"

namespace akshara {
namespace {

struct SignRow {
  char32_t sign;
  std::string_view where;
  std::string_view words;
};

const std::vector<SignRow>& sign_rows() {
  static const auto rows = [] {
    std::vector<SignRow> all;
    // A row that started with # would be a comment.
    for (const DataRow& row : data_table("lexicon/numbers/signs.tsv"))
      all.push_back({row[0] == "U+0023" ? U'#' : to_utf32(row[0]).front(), row[1], row[2]});
    return all;
  }();
  return rows;
}

bool is_key_sign(char32_t character) { return character == U'*' || character == U'#'; }

bool is_key(const Cursor& cursor) {
  const std::size_t here = cursor.here;
  return !is_word_letter(cursor.at(here - 1)) && !is_digit(cursor.at(here + 1)) &&
         (contains(cursor.cues_after(here, 3), "dial") ||
          contains(cursor.cues_after(here, 3), "key") ||
          contains(cursor.cues_before(here, 2), "key"));
}

bool is_of_blood_group(const Cursor& cursor) {
  const std::size_t here = cursor.here;
  return contains(std::u32string_view(U"ABO"), cursor.at(here - 1)) &&
         !is_word_letter(cursor.at(here + 1)) && !is_digit(cursor.at(here + 1)) &&
         (contains(cursor.cues_before(here, 6), "blood") ||
          contains(cursor.cues_after(here, 4), "blood"));
}

/// 100 SMS/दिन, but not हाँ/नहीं.
bool is_of_rate(const Cursor& cursor) {
  return contains(cursor.cues_before(cursor.here, 2), "number") &&
         (is_measured(cursor, cursor.here + 1) ||
          Cursor::cue_of(cursor.word_at(cursor.here + 1)) == "per");
}

bool fits(const SignRow& row, const Cursor& cursor) {
  const std::size_t here = cursor.here;
  if (row.where == "alone") return cursor.at(here - 1) == U' ' && cursor.at(here + 1) == U' ';
  const std::size_t last = here - (cursor.at(here - 1) == U' ' ? 2 : 1);
  const std::size_t next = cursor.past_space(here + 1);
  const bool is_before_number = is_digit(cursor.at(next));
  if (row.where == "before-number" || row.where == "after-number") return is_before_number;
  if (row.where == "before-code")
    return is_digit(cursor.at(here + 1 + cursor.word_at(here + 1).size()));
  if (row.where == "before-word") return is_word_letter(cursor.at(here + 1));
  if (row.where == "between") return is_before_number && here > 0 && cursor.unread == last + 1;
  if (row.where == "in-latin")
    return is_ascii_letter(cursor.at(last)) && is_ascii_letter(cursor.at(next));
  if (row.where == "rate") return is_of_rate(cursor);
  if (row.where == "blood") return is_of_blood_group(cursor);
  if (row.where == "key") return is_key(cursor);
  if (row.where != "sum") return true;
  return is_digit(cursor.at(last)) && is_before_number &&
         contains(cursor.from(here).substr(0, Cursor::longest_word), U'=');
}

/// *121# and *99*1#. An entry for * or # names that key.
MaybeExpansion read_keys(const Cursor& cursor, const VerbalizeOptions& options) {
  std::size_t end = cursor.here;
  while (end < cursor.here + Cursor::longest_word &&
         (is_key_sign(cursor.at(end)) || is_digit(cursor.at(end))))
    ++end;
  const std::u32string_view keys = cursor.text.substr(cursor.here, end - cursor.here);
  const bool is_dialled = keys.starts_with(U'*') && !keys.starts_with(U"**") &&
                          contains(cursor.cues_after(end, 2), "dial");
  if (keys.size() < 3 || std::ranges::none_of(keys, is_digit) ||
      !(keys.ends_with(U'#') || is_dialled))
    return std::nullopt;
  std::vector<std::string> words;
  for (const char32_t& key : keys) {
    if (const auto digit = digit_of(key)) {
      words.push_back(number_words().cardinal(std::to_string(*digit)));
    } else if (std::string listed = options.entries({&key, 1}).words; !listed.empty()) {
      words.push_back(std::move(listed));
    } else {
      words.emplace_back(std::ranges::find(sign_rows(), key, &SignRow::sign)->words);
    }
  }
  return Expansion{cursor.here, end, join(words, " "), Expansion::Kind::number,
                   1,           {},  "a code of keys"};
}

}  // namespace

MaybeExpansion read_key_code(const Cursor& cursor, const VerbalizeOptions& options) {
  return is_key_sign(cursor.at(cursor.here)) ? read_keys(cursor, options) : std::nullopt;
}

MaybeExpansion read_sign(const Cursor& cursor, const VerbalizeOptions& /*options*/) {
  const char32_t sign = cursor.at(cursor.here);
  // The plus of a phone number is read with it.
  if (sign == U'+' && is_digit(cursor.at(cursor.here + 1)) &&
      !is_digit(cursor.at(cursor.here - 1))) {
    const auto number = read_code({cursor.text, cursor.here + 1, cursor.here}, {});
    if (number && number->begin == cursor.here) return number;
  }
  for (const SignRow& row : sign_rows()) {
    if (row.sign != sign || !fits(row, cursor)) continue;
    Expansion out{cursor.here, cursor.here + 1, std::string(row.words), Expansion::Kind::sign, 1,
                  {},          "a sign"};
    // "नंबर #123" names it twice.
    if (cursor.word_before(cursor.here) == to_utf32(row.words)) return std::nullopt;
    const std::size_t next = cursor.past_space(out.end);
    if (const auto number = row.where == "after-number" ? read_amount({cursor.text, next, next}, {})
                                                        : std::nullopt) {
      out.end = number->end;
      out.words = number->words + " " + out.words;
    }
    return out;
  }
  return std::nullopt;
}

}  // namespace akshara
