#include <fmt/core.h>

#include "verbalize/number_words.hpp"
#include "verbalize/readers.hpp"

namespace akshara {
namespace {

bool is_round(const std::string& digits) {
  return digits.ends_with("00") || digits.ends_with("50");
}

class CodeReader {
 public:
  explicit CodeReader(const Cursor& cursor)
      : cursor_(cursor),
        token_(NumberToken::scan(cursor.text, cursor.here)),
        first_(token_.groups.front()) {}

  MaybeExpansion read() const {
    if (is_ascii_letter(cursor_.at(cursor_.here - 1)) && !is_measured(cursor_, token_.end))
      return in_letters();
    if (auto spaced = in_spaced_groups()) return spaced;
    if (token_.has_commas || is_measured(cursor_, token_.end) || !is_code()) return std::nullopt;
    const std::string digits = join(token_.groups, "");
    return Expansion{cursor_.here,
                     token_.end,
                     words_.digit_by_digit(digits),
                     Expansion::Kind::number,
                     1,
                     {{words_.cardinal(digits), 0.02F}},
                     "the words around it show that it is a code"};
  }

 private:
  /// The digits of B2 or ABCD0001234. One or two are said as a number.
  Expansion in_letters() const {
    std::vector<std::string> parts;
    for (const std::string& group : token_.groups) {
      if (!parts.empty() && token_.separators[parts.size() - 1] == '.')
        parts.back().append(" ").append(words_.word("point"));
      const bool is_short = group.size() < 3 && group.front() != '0' && !is_by_mask();
      parts.push_back(is_short ? words_.cardinal(group) : words_.digit_by_digit(group));
    }
    return {cursor_.here, token_.end, join(parts, " ")};
  }

  /// 98XXXXXX10, and ****5678.
  bool is_by_mask() const {
    return std::ranges::any_of(std::array{U"XX", U"xx", U"**"}, [&](const char32_t* mask) {
      return cursor_.text.substr(0, cursor_.here).ends_with(mask) ||
             (*mask != U'*' && cursor_.from(token_.end).starts_with(mask));
    });
  }

  /// A phone, card or Aadhaar number that is written with spaces, or after a plus.
  MaybeExpansion in_spaced_groups() const {
    const bool has_plus = cursor_.here > cursor_.unread && cursor_.at(cursor_.here - 1) == U'+' &&
                          !is_digit(cursor_.at(cursor_.here - 2));
    std::vector<std::string> groups{join(token_.groups, "")};
    std::size_t end = token_.end;
    const std::size_t shortest_group = first_.size() == 2 && follows_pin_cue() ? 2 : 3;
    while (cursor_.at(end) == U' ' && is_digit(cursor_.at(end + 1)) &&
           join(groups, "").size() < 16) {
      const NumberToken next = NumberToken::scan(cursor_.text, end + 1);
      if (join(next.groups, "").size() < shortest_group || next.has_commas ||
          next.separators.find_first_not_of('-') != std::string::npos)
        break;
      groups.push_back(join(next.groups, ""));
      end = next.end;
    }
    const std::string digits = join(groups, "");
    if (token_.has_commas || !(has_plus ? digits.size() >= 10 : is_one_code(groups, end)))
      return std::nullopt;
    const std::string said = words_.digit_by_digit(digits);
    if (!has_plus) return Expansion{cursor_.here, end, said};
    return Expansion{cursor_.here - 1, end, fmt::format("{} {}", words_.word("plus"), said)};
  }

  bool is_one_code(const std::vector<std::string>& groups, std::size_t end) const {
    const std::size_t length = join(groups, "").size();
    if (first_.front() == '0') {
      const bool is_date = contains(possible_readings(token_), NumberReading::date);
      return first_.size() >= 3 && token_.separators != "." && length >= 8 && !is_date;
    }
    if (groups.size() == 1 || token_.groups.size() > 1 || is_measured(cursor_, end)) return false;
    const bool is_toll_free =
        first_.starts_with("18") && first_.size() == 4 && groups[1].size() == 3;
    if (is_toll_free && length >= 10) return true;
    // Amounts or years in a row, as in a table's heading.
    if (std::ranges::all_of(groups, is_round) ||
        (first_.size() == 4 && groups[1].starts_with(first_.substr(0, 2)) && first_ < "2100" &&
         first_ > "1899"))
      return false;
    const bool is_mobile = first_.size() == 5 && first_.front() >= '6' && groups[1].size() == 5;
    return is_mobile || (first_.size() == 4 && length >= 10) ||
           (length >= 6 && has_cue_before(length));
  }

  bool is_code() const {
    if (token_.separators.find_first_not_of('-') != std::string::npos) return false;
    const std::size_t length = join(token_.groups, "").size();
    if (token_.groups.size() > 1)
      return length >= 6 && !looks_like_years() && has_cue_before(length);
    if (is_by_mask()) return true;
    const std::u32string_view before = cursor_.word_before(cursor_.here);
    const bool follows_letters = !before.empty() &&
                                 std::ranges::all_of(before, is_capital_letter) &&
                                 (before.size() <= 2 || before.ends_with(U"XX"));
    const std::u32string_view after = cursor_.word_at(token_.end);
    // 534A, but not 220V.
    const bool has_letters =
        is_capital_letter(cursor_.at(token_.end)) && (length > 4 || !words_.units.find(after));
    if (length < 3)
      return first_.front() == '0' && length == 2 &&
             (follows_pin_cue() || follows_letters || (has_letters && after.size() > 1));
    return (follows_letters && !looks_like_years()) || has_letters || has_cue_before(length) ||
           has_cue_after(length);
  }

  bool follows_pin_cue() const { return contains(cursor_.cues_before(cursor_.here, 2), "pin"); }

  bool looks_like_years() const {
    const std::vector<NumberReading> possible = possible_readings(token_);
    const bool is_recent = first_.starts_with("20") || first_.starts_with("19");
    return (is_recent && contains(possible, NumberReading::year)) ||
           contains(possible, NumberReading::date);
  }

  /// The nearest cue decides.
  bool has_cue_before(std::size_t length) const {
    const std::vector<std::string_view> cues = cursor_.cues_before(cursor_.here, 6);
    bool is_governed = false;
    for (std::size_t at = 0; at < cues.size(); ++at) {
      const std::string_view cue = cues[at];
      if (cue == "pin") return true;
      if (cue == "digits") return contains(cues, "last");
      // In "लोगों की संख्या" it is a count, and in "गाड़ी संख्या" a name.
      if (cue == "serial" && at + 1 < cues.size() && cues[at + 1] == "postposition") return false;
      if (cue == "serial" || cue == "phone")
        return !is_governed && (length > 3 || contains(cues, "dial"));
      if (cue == "dial") return !is_governed && at < 2;
      // In "खाते में 123456" and "टिकट 1500" it is an amount.
      if (cue == "label")
        return !is_governed && at < 3 && !is_round(first_) &&
               (length > 4 || (length == 4 && !looks_like_years()));
      if (cue == "amount" || cue == "year" || cue == "number" || cue == "address") return false;
      is_governed = is_governed || cue == "postposition";
    }
    return false;
  }

  /// "482913 आपका OTP है", "1930 पर कॉल करें", "4417 पर समाप्त होने वाला कार्ड".
  bool has_cue_after(std::size_t length) const {
    const std::vector<std::string_view> cues = cursor_.cues_after(token_.end, 6);
    const auto is_near = [&](std::string_view cue, std::size_t reach) {
      return contains(std::span(cues).first(std::min(reach, cues.size())), cue);
    };
    if (contains(cursor_.cues_before(cursor_.here, 2), "amount") || is_near("amount", 3) ||
        is_near("measure", 3))
      return false;
    const bool is_governed = is_near("postposition", 1);
    // In "रोज 100 SMS" it counts them.
    if (is_round(first_) && !is_governed && length == 3) return false;
    return is_near("dial", is_near("number", 2) ? 5 : 3) ||
           (length >= 4 && is_near("pin", 4) && !is_governed && !is_near("number", 4)) ||
           (length == 4 && is_governed && is_near("last", 2) && !looks_like_years());
  }

  const NumberWords& words_ = number_words();
  const Cursor& cursor_;
  NumberToken token_;
  const std::string& first_;
};

}  // namespace

MaybeExpansion read_code(const Cursor& cursor, const VerbalizeOptions& /*options*/) {
  return is_digit(cursor.at(cursor.here)) ? CodeReader(cursor).read() : std::nullopt;
}

}  // namespace akshara
