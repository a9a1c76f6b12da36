#include "verbalize/verbalizer.hpp"

#include <fmt/core.h>

#include "base/data_table.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "script/letter_kind.hpp"
#include "script/repair.hpp"
#include "verbalize/number_forest.hpp"
#include "verbalize/number_words.hpp"

namespace akshara {
namespace {

constexpr std::size_t longest_abbreviation = 40;

bool is_letter(char32_t character) {
  return is_ascii_letter(character) || letter_kind(character) != LetterKind::other ||
         is_joiner(character);
}

/// Reads one number with what belongs to it on either side.
class NumberReader {
 public:
  /// Nothing before `free` may be taken.
  NumberReader(std::u32string_view text, std::size_t free, std::size_t at)
      : text_(text), free_(free), token_(NumberToken::scan(text, at)), out_{at, token_.end, {}} {}

  Expansion read() {
    if (!read_money() && !read_international_number() && !read_code() && !read_ordinal() &&
        !read_dimensions())
      read_plain();
    if (before(out_.begin) == U'-' || before(out_.begin) == U'−') {
      const char32_t outer = before(out_.begin - 1);
      if (out_.begin == 1 || outer == U' ' || outer == U'(')
        out_ = {out_.begin - 1, out_.end, fmt::format("{} {}", words_.word("minus"), out_.words)};
    }
    return out_;
  }

 private:
  char32_t at(std::size_t offset) const { return offset < text_.size() ? text_[offset] : 0; }
  char32_t before(std::size_t offset) const { return offset > free_ ? text_[offset - 1] : 0; }
  std::size_t past_space(std::size_t offset) const {
    return offset + (at(offset) == U' ' || at(offset) == U'\u00A0' ? 1 : 0);
  }
  std::u32string_view word_at(std::size_t begin) const {
    std::size_t end = begin;
    while (is_letter(at(end)) && end < begin + longest_abbreviation) ++end;
    return text_.substr(begin, end - begin);
  }
  bool is_amount() const { return token_.separators.empty() || token_.separators == "."; }
  void say(std::string_view more) { out_.words.append(" ").append(more); }

  /// The longest key at `offset` that does not stop in the middle of a word.
  template <class Value>
  Trie<Value>::Match whole(const Trie<Value>& trie, std::size_t offset) const {
    typename Trie<Value>::Match best;
    trie.for_each_match(
        text_.substr(std::min(offset, text_.size())), [&](std::size_t length, const Value& value) {
          if (!is_letter(at(offset + length)) || !is_letter(at(offset + length - 1)))
            best = {length, &value};
        });
    return best;
  }

  std::string amount() const {
    return read_number(token_,
                       token_.separators.empty() ? NumberReading::count : NumberReading::decimal);
  }

  bool take_scales() {
    const std::size_t start = out_.end;
    while (out_.end < start + longest_abbreviation) {
      const std::size_t begin = past_space(out_.end);
      const std::u32string_view typed = word_at(begin);
      // Typed text may have a composed nukta letter, which the table has in two pieces.
      const std::string word = repair(to_utf8(typed));
      if (word.empty() || !words_.scales.find(to_utf32(word))) break;
      say(word);
      out_.end = begin + typed.size();
    }
    return out_.end > start;
  }

  const NumberWords::Currency* take_currency() {
    const std::size_t symbol_end = out_.begin - (before(out_.begin) == U' ' ? 1 : 0);
    const auto sign = words_.currencies_before.longest(text_.substr(free_, symbol_end - free_));
    if (sign.value &&
        !(is_letter(before(symbol_end - sign.length)) && is_letter(at(symbol_end - sign.length)))) {
      out_.begin = symbol_end - sign.length;
      return sign.value;
    }
    const auto after = whole(words_.currencies_after, past_space(out_.end));
    // In "5 $10" the sign belongs to the next number.
    if (!after.value || !is_amount() ||
        digit_of(at(past_space(past_space(out_.end) + after.length))))
      return nullptr;
    out_.end = past_space(out_.end) + after.length;
    return after.value;
  }

  /// "₹500 रुपये" names its currency twice, in any of the name's spellings.
  void take_repeated_name(const NumberWords::Currency& currency) {
    const std::size_t begin = past_space(out_.end);
    const std::u32string_view typed = word_at(begin);
    if (contains(currency.names, to_utf8(typed))) out_.end = begin + typed.size();
  }

  bool read_money() {
    const NumberWords::Currency* currency =
        is_amount() || token_.separators == "-" ? take_currency() : nullptr;
    if (!currency) return false;
    const std::vector<std::string>& groups = token_.groups;
    out_.words = is_amount() ? amount() : read_number(token_, NumberReading::range);
    if (take_scales() || !is_amount() || (groups.size() == 2 && groups[1].size() > 2)) {
      say(currency->many);
    } else {
      const std::size_t whole_part = small_value(groups[0]);
      const std::string cents = groups.size() == 2 ? (groups[1] + "0").substr(0, 2) : "0";
      std::vector<std::string> parts;
      if (whole_part > 0 || small_value(cents) == 0)
        parts.push_back(fmt::format("{} {}", words_.cardinal(groups[0]),
                                    whole_part == 1 ? currency->one : currency->many));
      if (small_value(cents) > 0)
        parts.push_back(
            fmt::format("{} {}", words_.cardinal(cents),
                        small_value(cents) == 1 ? currency->hundredth : currency->hundredths));
      out_.words = join(parts, " ");
    }
    if (text_.substr(out_.end).starts_with(U"/-")) out_.end += 2;
    take_repeated_name(*currency);
    return true;
  }

  /// Takes the further groups of a phone number that is written with spaces.
  std::string with_more_digits(std::size_t least_total) {
    std::string digits = join(token_.groups, "");
    std::size_t end = out_.end;
    while (at(end) == U' ' && digit_of(at(end + 1)) && digits.size() < 16) {
      const NumberToken next = NumberToken::scan(text_, end + 1);
      if (join(next.groups, "").size() < 3 || next.has_commas) break;
      digits += join(next.groups, "");
      end = next.end;
    }
    if (digits.size() < least_total) return {};
    out_.end = end;
    return words_.digit_by_digit(digits);
  }

  bool read_international_number() {
    const bool has_plus = before(out_.begin) == U'+' && !digit_of(before(out_.begin - 1));
    const std::string& first = token_.groups.front();
    const bool is_half_of_mobile = token_.groups.size() == 1 && first.size() == 5 &&
                                   first.front() >= '6' && !token_.has_commas &&
                                   digit_of(at(out_.end + 5)) && !digit_of(at(out_.end + 6));
    if (!has_plus && !is_half_of_mobile &&
        (first.front() != '0' || first.size() < 3 || token_.separators == "."))
      return false;
    out_.words = with_more_digits(has_plus || is_half_of_mobile ? 10 : 8);
    if (out_.words.empty()) return false;
    if (has_plus)
      out_ = {out_.begin - 1, out_.end, fmt::format("{} {}", words_.word("plus"), out_.words)};
    return true;
  }

  /// The digits left of a masked number (XXXX1234), or a card, Aadhaar or toll-free number, which
  /// is written in groups that start with one of four digits.
  bool read_code() {
    const std::string& first = token_.groups.front();
    if (token_.groups.size() != 1 || token_.has_commas) return false;
    const auto is_mask = [&](std::size_t back) {
      return contains(std::u32string_view(U"Xx*"), before(out_.begin - back));
    };
    if (is_mask(0) && is_mask(1) && is_mask(2)) {
      out_.words = words_.digit_by_digit(first);
    } else if (first.size() == 4) {
      // Three years in a row, as in a table's heading, are no code.
      const std::u32string_view next = text_.substr(std::min(out_.end + 1, text_.size()), 2);
      if (next != to_utf32(first.substr(0, 2))) out_.words = with_more_digits(10);
    }
    return !out_.words.empty();
  }

  bool read_ordinal() {
    if (token_.groups.size() != 1) return false;
    const std::size_t begin = out_.end + (at(out_.end) == U'-' ? 1 : 0);
    const std::size_t spaced = past_space(begin);
    const std::u32string ending(word_at(spaced));
    // After a space, था and वे are words of their own.
    if (spaced > begin && ending.size() < 3) return false;
    const std::string_view* odd = words_.odd_ordinals.find(to_utf32(token_.groups[0]) + ending);
    if (ending.empty() || (!odd && !words_.ordinal_endings.find(ending))) return false;
    out_.words = odd ? std::string(*odd) : words_.year(token_.groups[0]) + to_utf8(ending);
    out_.end = spaced + ending.size();
    return true;
  }

  /// "वर्ग मीटर" for m², or nothing.
  std::string unit_at(std::size_t& offset) const {
    const auto unit = whole(words_.units, offset);
    if (!unit.value) return {};
    offset += unit.length;
    if (at(offset) != U'²' && at(offset) != U'³') return std::string(*unit.value);
    return fmt::format("{} {}", words_.word(to_utf8(text_.substr(offset++, 1))), *unit.value);
  }

  std::string take_unit() {
    std::size_t offset = past_space(out_.end);
    std::string unit = unit_at(offset);
    if (unit.empty()) return unit;
    out_.end = offset++;
    const std::string per = at(out_.end) == U'/' ? unit_at(offset) : "";
    if (per.empty()) return unit;
    out_.end = offset;
    return fmt::format("{} {} {}", unit, words_.word("per"), per);
  }

  /// 2 1/4 and 2¼.
  bool take_fraction() {
    const std::size_t next = past_space(out_.end);
    NumberToken part{.end = next + 1, .separators = "/"};
    if (const auto sign = words_.fractions.find(at(next)); sign != words_.fractions.end()) {
      part.groups.assign(sign->second.begin(), sign->second.end());
    } else if (next > out_.end && digit_of(at(next))) {
      part = NumberToken::scan(text_, next);
    }
    if (token_.groups.size() != 1 || part.groups.size() != 2 || part.separators != "/")
      return false;
    out_.end = part.end;
    if (!say_half(token_.groups[0], part)) {
      out_.words = fmt::format("{} {} {}", amount(), words_.word("and"),
                               read_number(part, NumberReading::fraction));
    }
    return true;
  }

  /// Before a Hindi word of measure, halves have names of their own: डेढ़ घंटे, साढ़े तीन किलो.
  bool say_half(const std::string& whole_part, const NumberToken& fraction) {
    const std::string_view* cue = words_.cues.find(word_at(past_space(out_.end)));
    if (small_value(whole_part) == 0 || fraction.groups != std::vector<std::string>{"1", "2"} ||
        !cue || (*cue != "measure" && *cue != "part"))
      return false;
    out_.words = small_value(whole_part) <= 2
                     ? std::string(words_.word(fmt::format("{}:30", small_value(whole_part))))
                     : fmt::format("{} {}", words_.word(":30"), words_.cardinal(whole_part));
    return true;
  }

  /// 5x5.
  bool read_dimensions() {
    const std::size_t sign = past_space(out_.end);
    if (!is_amount() || (at(sign) != U'x' && at(sign) != U'×') ||
        !digit_of(at(past_space(sign + 1))))
      return false;

    const NumberToken second = NumberToken::scan(text_, past_space(sign + 1));
    out_.words = fmt::format("{} {} {}", amount(), words_.word("by"),
                             read_number(second, possible_readings(second).front()));
    out_.end = second.end;
    if (const std::string unit = take_unit(); !unit.empty()) say(unit);
    return true;
  }

  bool is_era_at(std::size_t offset) const {
    return std::ranges::any_of(named_words("eras"), [&](std::string_view era) {
      return text_.substr(offset).starts_with(to_utf32(era));
    });
  }

  void read_plain() {
    const bool is_mixed = take_fraction();
    const std::string unit = take_unit();
    if (!is_mixed) {
      NumberReading reading = choose_reading(text_, token_);
      const std::vector<NumberReading> possible = possible_readings(token_);
      // A unit settles it, but the eras are written as units too.
      const bool is_era = !unit.empty() && is_era_at(past_space(token_.end));
      for (const NumberReading measure : {NumberReading::fraction, NumberReading::range,
                                          NumberReading::decimal, NumberReading::count}) {
        if (!unit.empty() && contains(possible, measure))
          reading =
              is_era && contains(possible, NumberReading::year) ? NumberReading::year : measure;
      }
      out_.words = read_number(token_, reading,
                               text_.substr(std::min(past_space(out_.end), text_.size()))
                                   .starts_with(to_utf32(words_.word("o'clock"))));
    }
    if (!unit.empty()) say(unit);
  }

  const NumberWords& words_ = number_words();
  std::u32string_view text_;
  std::size_t free_;
  NumberToken token_;
  Expansion out_;
};

/// The longest listed abbreviation that starts at a word.
std::optional<Expansion> abbreviation_at(std::u32string_view text, std::size_t begin,
                                         const AbbreviationLookup& abbreviation) {
  const auto is_dot = [](char32_t character) {
    return character == U'.' || character == letter::abbreviation;
  };
  std::size_t end = begin;
  while (end < text.size() && end < begin + longest_abbreviation &&
         (is_letter(text[end]) || is_dot(text[end])))
    ++end;
  for (; end > begin; --end) {
    if (!is_dot(text[end - 1]) && end < text.size() && is_letter(text[end])) continue;
    std::string words = abbreviation(text.substr(begin, end - begin));
    if (!words.empty()) return Expansion{begin, end, std::move(words)};
  }
  return std::nullopt;
}

void add_number(std::u32string_view text, std::size_t at, std::vector<Expansion>& found) {
  // "रु." was read as an abbreviation, but belongs to the amount and is said after it.
  if (!found.empty() && found.back().end + 1 >= at &&
      number_words().currencies_after.find(
          text.substr(found.back().begin, found.back().end - found.back().begin)))
    found.pop_back();
  Expansion number = NumberReader(text, found.empty() ? 0 : found.back().end, at).read();
  const bool follows_dash = !found.empty() && found.back().end + 1 == number.begin &&
                            (text[found.back().end] == U'-' || text[found.back().end] == U'–') &&
                            number.begin - found.back().begin < longest_abbreviation;
  if (follows_dash) {
    found.back() = {
        found.back().begin, number.end,
        fmt::format("{} {} {}", found.back().words, number_words().word("to"), number.words)};
  } else {
    found.push_back(std::move(number));
  }
}

}  // namespace

std::vector<Expansion> find_expansions(std::u32string_view typed,
                                       const AbbreviationLookup& abbreviation) {
  // Typists use the digit ० for the abbreviation mark, as in डा०.
  std::u32string mended(typed);
  for (std::size_t at = 1; at < mended.size(); ++at) {
    if (mended[at] == U'०' && letter_kind(mended[at - 1]) != LetterKind::other &&
        !digit_of(mended[at + 1]))
      mended[at] = U'.';
  }
  const std::u32string_view text = mended;
  std::vector<Expansion> found;
  for (std::size_t at = 0; at < text.size();
       at = std::max(at + 1, found.empty() ? 0 : found.back().end)) {
    if (digit_of(text[at])) {
      add_number(text, at, found);
    } else if (const auto sign = number_words().fractions.find(text[at]);
               sign != number_words().fractions.end()) {
      found.push_back({at, at + 1,
                       read_number({.groups = {sign->second.begin(), sign->second.end()}},
                                   NumberReading::fraction)});
    } else if (is_letter(text[at]) && (at == 0 || !is_letter(text[at - 1]))) {
      if (auto expansion = abbreviation_at(text, at, abbreviation))
        found.push_back(std::move(*expansion));
    }
  }
  return found;
}

std::string normalize(std::string_view text, const AbbreviationLookup& abbreviation) {
  const std::u32string letters = to_utf32(text);
  const std::u32string_view all = letters;
  std::string out;
  std::size_t done = 0;
  for (const Expansion& expansion : find_expansions(all, abbreviation)) {
    append_utf8(out, all.substr(done, expansion.begin - done));
    if (expansion.begin > 0 &&
        (is_letter(all[expansion.begin - 1]) || (done == expansion.begin && !out.ends_with(' '))))
      out += ' ';
    out += expansion.words;
    done = expansion.end;
    if (done < all.size() && is_letter(all[done])) out += ' ';
  }
  append_utf8(out, all.substr(done));
  return out;
}

}  // namespace akshara
