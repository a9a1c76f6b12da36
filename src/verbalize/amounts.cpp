#include <fmt/core.h>

#include "base/data_table.hpp"
#include "latin/latin_words.hpp"
#include "script/repair.hpp"
#include "verbalize/number_forest.hpp"
#include "verbalize/number_words.hpp"
#include "verbalize/readers.hpp"

namespace akshara {
namespace {

/// A digit, or the point of .25.
bool starts_number(const Cursor& cursor, std::size_t at) {
  const char32_t before = cursor.at(at - 1);
  return is_digit(cursor.at(at)) ||
         (cursor.at(at) == U'.' && is_digit(cursor.at(at + 1)) && !is_word_letter(before) &&
          !is_digit(before) && before != U'.');
}

/// In characters, so that a very long line takes time in proportion to its length.
constexpr std::size_t quote_reach = 400;

/// Whether the last quotation mark opens a quotation.
bool is_in_quotes(std::u32string_view text) {
  const std::size_t mark = text.rfind(U'"');
  return mark != std::u32string_view::npos &&
         (mark == 0 || contains(std::u32string_view(U" (=:-"), text[mark - 1]));
}

/// Reads one number with what belongs to it after it.
class AmountReader {
 public:
  AmountReader(const Cursor& cursor, std::size_t at)
      : cursor_(cursor),
        token_(NumberToken::scan(cursor.text, at + (cursor.at(at) == U'.' ? 1 : 0))),
        out_{cursor.here, token_.end, {}} {
    if (cursor.at(at) != U'.') return;
    token_.groups.insert(token_.groups.begin(), "0");
    token_.separators.insert(0, ".");
  }

  /// `currency` is the one that stood before the number, if any.
  MaybeExpansion read_money(const NumberWords::Currency* currency) {
    if (!is_amount() && token_.separators != "-") return std::nullopt;
    const std::string scales = take_scales(true);
    if (!currency) currency = take_currency();
    if (!currency) return std::nullopt;
    if (!scales.empty() || !is_amount() ||
        (token_.groups.size() == 2 && token_.groups[1].size() > 2)) {
      out_.words =
          fmt::format("{}{} {}", is_amount() ? amount() : read_number(token_, NumberReading::range),
                      scales, currency->many);
    } else {
      out_.words = with_hundredths(*currency);
    }
    if (cursor_.from(out_.end).starts_with(U"/-")) out_.end += 2;
    // "₹500 रुपये" names its currency twice.
    const std::size_t next = cursor_.past_space(out_.end);
    if (contains(currency->names, to_utf8(cursor_.word_at(next))))
      out_.end = next + cursor_.word_at(next).size();
    out_.words += take_rate();
    return with_minus();
  }

  Expansion read() {
    if (!read_ordinal() && !read_dimensions() && !read_carats()) read_plain();
    return with_minus();
  }

 private:
  bool is_amount() const { return token_.separators.empty() || token_.separators == "."; }
  std::size_t next_word() const { return cursor_.past_space(out_.end); }
  std::string amount() const {
    return read_number(token_,
                       token_.separators.empty() ? NumberReading::count : NumberReading::decimal);
  }

  Expansion with_minus() {
    const char32_t sign = out_.begin > cursor_.unread ? cursor_.at(out_.begin - 1) : 0;
    if ((sign == U'-' || sign == U'−') &&
        (out_.begin == 1 || contains(std::u32string_view(U" ("), cursor_.at(out_.begin - 2))) &&
        !is_digit(cursor_.at(out_.begin - 3))) {
      --out_.begin;
      out_.words = fmt::format("{} {}", words_.word("minus"), out_.words);
    }
    return out_;
  }

  /// " लाख करोड़". Outside money, a single letter is a scale only in 10k and 1.2M.
  std::string take_scales(bool is_money) {
    std::string said;
    for (int count = 0; count < 3; ++count) {
      const std::u32string_view typed = cursor_.word_at(next_word());
      const std::string_view* scale =
          words_.scales.find(repaired_letters(ascii_lower(to_utf8(typed))));
      const bool is_short_scale = contains(std::u32string_view(U"kKM"), cursor_.at(out_.end));
      if (!scale || (typed.size() == 1 && !is_money && !is_short_scale) ||
          (!is_money && scale->empty()))
        break;
      said.append(" ").append(scale->empty() ? repair(to_utf8(typed)) : std::string(*scale));
      out_.end = next_word() + typed.size();
      take_dot();
    }
    return said;
  }

  /// A Hindi sentence ends in a verb, so the dot of "5 Cr. का" or "2 kg. आटा" ends none.
  void take_dot() {
    if (is_ascii_letter(cursor_.at(out_.end - 1)) && cursor_.at(out_.end) == U'.' &&
        letter_kind(cursor_.at(cursor_.past_space(out_.end + 1))) != LetterKind::other)
      ++out_.end;
  }

  const NumberWords::Currency* take_currency() {
    const auto after = cursor_.whole(words_.currencies, next_word());
    // A price may end in /- with no sign at all.
    if (cursor_.from(out_.end).starts_with(U"/-")) return words_.currencies.find(U"₹");
    if (!after.value) return nullptr;
    // In "5 $10" the sign belongs to the next number, but not in "5 रु. 50 पैसे".
    const std::size_t next = cursor_.past_space(next_word() + after.length);
    if (is_digit(cursor_.at(next)) &&
        !is_measured(cursor_, NumberToken::scan(cursor_.text, next).end))
      return nullptr;
    out_.end = next_word() + after.length;
    return after.value;
  }

  std::string with_hundredths(const NumberWords::Currency& currency) const {
    const std::vector<std::string>& groups = token_.groups;
    const std::size_t whole_part = small_value(groups[0]);
    const std::string cents = groups.size() == 2 ? (groups[1] + "0").substr(0, 2) : "0";
    std::vector<std::string> parts;
    if (whole_part > 0 || small_value(cents) == 0)
      parts.push_back(fmt::format("{} {}", words_.cardinal(groups[0]),
                                  whole_part == 1 ? currency.one : currency.many));
    if (small_value(cents) > 0)
      parts.push_back(
          fmt::format("{} {}", words_.cardinal(cents),
                      small_value(cents) == 1 ? currency.hundredth : currency.hundredths));
    return join(parts, " ");
  }

  bool read_ordinal() {
    if (token_.groups.size() != 1) return false;
    const std::size_t begin = out_.end + (cursor_.at(out_.end) == U'-' ? 1 : 0);
    const std::size_t spaced = cursor_.past_space(begin);
    const std::u32string ending = cursor_.small_word_at(spaced);
    // After a space, था and वे are words of their own.
    if (ending.empty() || (spaced > begin && ending.size() < 3)) return false;
    const std::string& digits = token_.groups[0];
    if (const std::string_view* odd = words_.odd_ordinals.find(to_utf32(digits) + ending)) {
      out_.words = *odd;
    } else if (words_.english_endings.find(ending)) {
      out_.words = words_.english_ordinal(digits);
    } else if (words_.ordinal_endings.find(ending)) {
      out_.words = words_.year(digits) + to_utf8(ending);
    } else {
      return false;
    }
    out_.end = spaced + ending.size();
    return true;
  }

  /// "वर्ग मीटर" for m², or nothing.
  std::string unit_at(std::size_t& offset) const {
    const auto unit = cursor_.whole(words_.units, offset);
    if (!unit.value) return {};
    offset += unit.length;
    if (cursor_.at(offset) != U'²' && cursor_.at(offset) != U'³') return std::string(*unit.value);
    return fmt::format("{} {}", words_.word(to_utf8(cursor_.text.substr(offset++, 1))),
                       *unit.value);
  }

  /// " प्रति किलोग्राम" for /kg, or nothing.
  std::string take_rate() {
    std::size_t offset = out_.end + 1;
    if (cursor_.at(out_.end) != U'/') return {};
    std::string unit = unit_at(offset);
    if (const std::u32string_view word = cursor_.word_at(offset);
        unit.empty() && letter_kind(cursor_.at(offset)) != LetterKind::other) {
      unit = to_utf8(word);
      offset += word.size();
    }
    if (unit.empty()) return {};
    out_.end = offset;
    return fmt::format(" {} {}", words_.word("per"), unit);
  }

  /// With a space before it, or nothing.
  std::string take_unit() {
    std::size_t offset = next_word();
    const std::string unit = unit_at(offset);
    if (unit.empty()) return take_length_mark();
    // The letter of सीट 23 W is part of its name.
    if (offset == next_word() + 1 && is_capital_letter(cursor_.at(next_word())) &&
        latin::is_numbered_thing(to_utf8(cursor_.word_before(token_.begin))))
      return {};
    out_.end = offset;
    take_dot();
    // 7% p.a.
    offset = next_word();
    const std::string rate = unit_at(offset);
    if (!rate.starts_with(words_.word("per"))) return " " + unit + take_rate();
    out_.end = offset;
    return fmt::format(" {} {}", unit, rate);
  }

  /// The marks of 5'8" and 55", unless they close a quotation.
  std::string take_length_mark() {
    const char32_t mark = cursor_.at(out_.end);
    const std::u32string_view before = cursor_.text.substr(0, out_.begin);
    const bool is_feet = mark == U'\'' && is_digit(cursor_.at(out_.end + 1));
    const bool is_inches =
        mark == U'"' && is_amount() &&
        !is_in_quotes(before.substr(before.size() - std::min(before.size(), quote_reach)));
    if (!is_feet && !is_inches) return {};
    return fmt::format(" {}", words_.word(to_utf8(cursor_.text.substr(out_.end++, 1))));
  }

  /// 2 1/4 and 2¼.
  bool take_fraction() {
    const std::size_t next = next_word();
    NumberToken part{.end = next + 1, .separators = "/"};
    if (const auto sign = words_.fractions.find(cursor_.at(next)); sign != words_.fractions.end()) {
      part.groups.assign(sign->second.begin(), sign->second.end());
    } else if (next > out_.end && is_digit(cursor_.at(next))) {
      part = NumberToken::scan(cursor_.text, next);
    }
    if (token_.groups.size() != 1 || part.groups.size() != 2 || part.separators != "/")
      return false;
    out_.end = part.end;
    if (!say_half(token_.groups[0], part))
      out_.words = fmt::format("{} {} {}", amount(), words_.word("and"),
                               read_number(part, NumberReading::fraction));
    return true;
  }

  /// Before a Hindi word of measure, halves have names of their own: डेढ़ घंटे, साढ़े तीन किलो.
  bool say_half(const std::string& whole_part, const NumberToken& fraction) {
    const std::string_view cue = Cursor::cue_of(cursor_.word_at(next_word()));
    if (small_value(whole_part) == 0 || fraction.groups != std::vector<std::string>{"1", "2"} ||
        (cue != "measure" && cue != "part"))
      return false;
    out_.words = small_value(whole_part) <= 2
                     ? std::string(words_.word(fmt::format("{}:30", small_value(whole_part))))
                     : fmt::format("{} {}", words_.word(":30"), words_.cardinal(whole_part));
    return true;
  }

  /// 22K सोना.
  bool read_carats() {
    constexpr std::size_t pure_gold = 24;
    const std::size_t end = next_word() + 1;
    if (cursor_.small_word_at(next_word()) != U"k" || token_.groups.size() > 1 ||
        small_value(token_.groups[0]) > pure_gold || !contains(cursor_.cues_after(end, 1), "gold"))
      return false;
    out_.words = fmt::format("{} {}", amount(), words_.word("carat"));
    out_.end = end;
    return true;
  }

  /// 5x5, but not the product in a sum.
  bool read_dimensions() {
    const std::size_t sign = next_word();
    if (!is_amount() || (cursor_.at(sign) != U'x' && cursor_.at(sign) != U'×') ||
        !is_digit(cursor_.at(cursor_.past_space(sign + 1))) ||
        contains(cursor_.from(sign).substr(0, Cursor::longest_word), U'='))
      return false;
    const NumberToken second = NumberToken::scan(cursor_.text, cursor_.past_space(sign + 1));
    out_.words = fmt::format("{} {} {}", amount(), words_.word("by"),
                             read_number(second, possible_readings(second).front()));
    out_.end = second.end;
    out_.words += take_unit();
    return true;
  }

  NumberReading choose(bool has_unit) const {
    const std::vector<NumberReading> possible = possible_readings(token_);
    const std::string& first = token_.groups.front();
    // A clock or a counter pads its numbers, and people do not say the zero.
    if (token_.groups.size() == 1 && first.size() == 2 && cursor_.text.size() > 2)
      return NumberReading::count;
    const auto is_era = [&](std::string_view era) {
      return cursor_.from(cursor_.past_space(token_.end)).starts_with(to_utf32(era));
    };
    if (contains(possible, NumberReading::year) && std::ranges::any_of(named_words("eras"), is_era))
      return NumberReading::year;
    const bool is_time = contains(possible, NumberReading::clock) && has_clock_word();
    if (is_time && token_.groups.size() > 1) return NumberReading::clock;
    if (token_.separators == "-" && has_clock_word()) return NumberReading::range;
    for (const NumberReading measure : {NumberReading::count, NumberReading::decimal,
                                        NumberReading::range, NumberReading::fraction}) {
      if ((has_unit || is_measured(cursor_, token_.end)) && contains(possible, measure))
        return measure;
    }
    // खसरा नं. 123/4 is no score.
    const std::vector<std::string_view> cues = cursor_.cues_before(token_.begin, 1);
    if (token_.separators == "::" && contains(cues, "ratio")) return NumberReading::ratio;
    if (token_.separators == "/" && contains(possible, NumberReading::address) &&
        (contains(cues, "phone") || contains(cues, "serial")))
      return NumberReading::address;
    return choose_reading(cursor_.text, token_);
  }

  bool has_clock_word() const {
    return cursor_.from(next_word()).starts_with(to_utf32(words_.word("o'clock")));
  }

  void read_plain() {
    const bool is_mixed = take_fraction();
    std::string after = take_scales(false);
    after += take_unit();
    if (!after.empty()) after += take_rate();
    if (is_mixed) {
      out_.words += after;
      return;
    }
    const NumberReading reading = choose(!after.empty());
    out_.words = read_number(token_, reading, has_clock_word()) + after;
    if (after.empty()) doubt(reading);
  }

  /// A long number that no word around it explains may be a code or an amount.
  void doubt(NumberReading reading) {
    constexpr float chance_of_other = 0.35F;
    const std::string& digits = token_.groups.front();
    if (token_.groups.size() > 1 || token_.has_commas || digits.size() < 4 || digits.size() > 9 ||
        digits.ends_with("00") || reading == NumberReading::year ||
        is_measured(cursor_, token_.end) ||
        contains(cursor_.cues_before(token_.begin, 4), "amount") ||
        contains(possible_readings(token_), NumberReading::year))
      return;
    const bool is_count = reading == NumberReading::count;
    out_.confidence = 1 - chance_of_other;
    out_.runners_up = {
        {is_count ? words_.digit_by_digit(digits) : words_.cardinal(digits), chance_of_other}};
    out_.reason = "no word near it says whether it is a code or an amount";
  }

  const NumberWords& words_ = number_words();
  const Cursor& cursor_;
  NumberToken token_;
  Expansion out_;
};

}  // namespace

bool is_measured(const Cursor& cursor, std::size_t end) {
  const std::size_t next = cursor.past_space(end);
  const std::u32string_view word = cursor.word_at(next);
  const std::string_view cue = Cursor::cue_of(word);
  // A single letter is as often part of a code as a unit.
  const bool has_unit = word.size() != 1 &&
                        (cursor.whole(number_words().units, next).value ||
                         number_words().scales.find(repaired_letters(ascii_lower(to_utf8(word)))));
  return cue == "measure" || has_unit ||
         (word.size() == 1 && !is_capital_letter(word[0]) && number_words().units.find(word));
}

MaybeExpansion read_money(const Cursor& cursor, const VerbalizeOptions& /*options*/) {
  if (starts_number(cursor, cursor.here))
    return is_ascii_letter(cursor.at(cursor.here - 1))
               ? std::nullopt
               : AmountReader(cursor, cursor.here).read_money(nullptr);
  const auto sign = number_words().currencies.longest(cursor.from(cursor.here));
  const std::size_t number = cursor.past_space(cursor.here + sign.length);
  if (!sign.value || !starts_number(cursor, number)) return std::nullopt;
  return AmountReader(cursor, number).read_money(sign.value);
}

MaybeExpansion read_amount(const Cursor& cursor, const VerbalizeOptions& /*options*/) {
  if (starts_number(cursor, cursor.here)) return AmountReader(cursor, cursor.here).read();
  const auto sign = number_words().fractions.find(cursor.at(cursor.here));
  if (sign == number_words().fractions.end()) return std::nullopt;
  return Expansion{
      cursor.here, cursor.here + 1,
      read_number({.groups = {sign->second.begin(), sign->second.end()}}, NumberReading::fraction)};
}

}  // namespace akshara
