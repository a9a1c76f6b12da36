#include "phonology/notation.hpp"

#include <absl/container/fixed_array.h>
#include <fmt/core.h>

#include <algorithm>
#include <span>

#include "base/error.hpp"
#include "base/unicode.hpp"

namespace akshara {
namespace {

/// The nasal mark goes on the first letter, before any length mark.
Notation make_notation(std::string_view PhoneInfo::* column, std::string_view nasal_mark,
                       std::string_view primary, std::string_view secondary) {
  Notation notation{{}, Symbol(primary), Symbol(secondary)};
  notation.spellings.resize(phones().size());
  for (std::size_t row = 0; row < phones().size(); ++row) {
    const std::string_view oral = phones()[static_cast<Phone>(row)].*column;
    std::size_t first_letter = 0;
    if (!oral.empty()) next_character(oral, first_letter);
    notation.spellings.at(row) = {Symbol(oral),
                                  Symbol(std::string(oral).insert(first_letter, nasal_mark))};
  }
  return notation;
}

}  // namespace

Symbol::Symbol(std::string_view text) : size_(static_cast<std::uint8_t>(text.size())) {
  if (text.size() > most_bytes)
    throw Error(fmt::format("the phone {} is over {} bytes; shorten it", quote(text), most_bytes));
  std::ranges::copy(text, bytes_.begin());
}

const Notation& ipa() {
  static const Notation notation = make_notation(&PhoneInfo::ipa, "\u0303", "ˈ", "ˌ");
  return notation;
}

const Notation& x_sampa() {
  static const Notation notation = make_notation(&PhoneInfo::x_sampa, "~", "\"", "%");
  return notation;
}

std::vector<std::string_view> Notation::phones_of(const Pronunciation& pronunciation,
                                                  std::size_t syllable) const {
  std::vector<std::string_view> out;
  for (std::size_t at = pronunciation.syllables[syllable].begin;
       at < pronunciation.syllables[syllable].end; ++at) {
    out.emplace_back(phone(pronunciation.segments[at]));
  }
  return out;
}

void Notation::append(std::string& out, const Pronunciation& pronunciation) const {
  const std::span<const Segment> segments = pronunciation.segments;
  const std::size_t most_symbols = segments.size() + 2 * pronunciation.syllables.size();
  absl::FixedArray<char, 2048> text(most_symbols * Symbol::most_bytes);
  char* end = text.data();
  bool starts_word = true;
  for (const Syllable& syllable : pronunciation.syllables) {
    const bool is_last = &syllable == &pronunciation.syllables.back();
    const bool ends_word = is_last || segments[syllable.end].boundary == Boundary::word;
    const Stress stress = segments[syllable.nucleus].stress;
    // A word of one syllable has no mark.
    if (stress != Stress::none && !(starts_word && ends_word))
      end = (stress == Stress::primary ? primary : secondary).write(end);
    for (const Segment& segment : segments.subspan(syllable.begin, syllable.end - syllable.begin))
      end = spellings[index(segment.phone)][segment.nasal ? 1 : 0].write(end);
    if (!is_last) end = (ends_word ? word_break : syllable_break).write(end);
    starts_word = ends_word;
  }
  out.append(text.data(), end);
}

std::string Notation::operator()(const Pronunciation& pronunciation) const {
  std::string out;
  append(out, pronunciation);
  return out;
}

std::string prosody(const Pronunciation& pronunciation) {
  const std::size_t count = pronunciation.syllables.size();
  std::string out;
  for (std::size_t at = 0; at < count; ++at) {
    const Label label = pronunciation.vowel(at).label;
    const bool is_in_foot = label == Label::strong || label == Label::trailing;
    const bool foot_goes_on =
        at + 1 < count && pronunciation.vowel(at + 1).label == Label::trailing;
    if (at > 0) out += ' ';
    if (label == Label::strong) out += '(';
    out += letter_of(label);
    if (is_in_foot && !foot_goes_on) out += ')';
  }
  return out;
}

std::string weights(const Pronunciation& pronunciation) {
  std::string out;
  for (const Syllable& syllable : pronunciation.syllables) {
    if (!out.empty()) out += ' ';
    out += letter_of(syllable.weight);
  }
  return out;
}

}  // namespace akshara
