#include "script/headword.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

#include "base/data_table.hpp"
#include "base/error.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "script/letter_kind.hpp"

namespace akshara {
namespace {

using Kind = LetterKind;

bool is_separator(char32_t character) {
  return character == U' ' || character == U'-' || character == U'.' ||
         character == letter::abbreviation;
}

std::string explain_misfit(char32_t character) {
  const std::string name = describe_character(character);
  if (character == replacement_character) {
    return "these bytes are not Unicode text; save the file as UTF-8, or name its encoding with "
           "--encoding";
  }
  if (character == letter::sign_i) {
    return fmt::format("the sign {} has no consonant before it; type each ि after its consonant",
                       name);
  }
  if (letter_kind(character) != Kind::other) {
    return fmt::format("the sign {} has no letter to belong to; retype the word", name);
  }
  if ((character >= U'0' && character <= U'9') || (character >= U'०' && character <= U'९')) {
    return fmt::format("{} is a digit; write the number in words", name);
  }
  if (is_ascii_letter(character)) {
    return fmt::format("{} is a Latin letter; write the word in Devanagari", name);
  }
  if (const Script* script = script_of(character); script && script != &scripts().front()) {
    static const std::vector<DataRow> languages = data_table("lexicon/languages.tsv");
    if (std::ranges::none_of(languages, [&](const DataRow& row) { return row[2] == script->name; }))
      return fmt::format(
          "{0} is a {1} letter, and akshara cannot pronounce {1}; akshara convert gives its text "
          "in Unicode or in Devanagari",
          name, script->name);
    return fmt::format(
        "{} is a {} letter; write the word in Devanagari, or name its language with generate "
        "--lang",
        name, script->name);
  }
  if (character == U'"')
    return "this quote mark does not enclose a whole cell; add the closing one, or remove it";
  if (contains(std::u32string_view(U"/,;()"), character))
    return fmt::format(
        "{} is not a Devanagari letter; give each word a row of its own, or use --text", name);
  return fmt::format("{} is not a Devanagari letter; remove it", name);
}

}  // namespace

std::size_t parse_aksharas(std::u32string_view letters, std::vector<Akshara>& aksharas) {
  std::size_t at = 0;
  const auto here = [&] { return static_cast<std::uint16_t>(at); };
  const auto kind_here = [&, &kinds = devanagari_kinds()] {
    return at < letters.size() && is_devanagari(letters[at]) ? kinds[letters[at] - letter::first]
                                                             : Kind::other;
  };
  Kind next = kind_here();
  const auto accept = [&](Kind kind) {
    if (next != kind) return false;
    ++at;
    next = kind_here();
    return true;
  };
  for (;;) {
    Akshara akshara{.begin = here(), .nucleus = Nucleus::none};
    while (akshara.nucleus == Nucleus::none && accept(Kind::consonant)) {
      accept(Kind::nukta);
      if (!accept(Kind::virama)) akshara.nucleus = Nucleus::inherent;
    }
    akshara.vowel = here();
    if (at == akshara.begin) {
      if (!accept(Kind::vowel) && !accept(Kind::om)) return at;
      accept(Kind::nukta);
      akshara.nucleus = Nucleus::independent;
    } else if (akshara.nucleus == Nucleus::inherent && accept(Kind::vowel_sign)) {
      akshara.nucleus = Nucleus::sign;
    }
    akshara.marks = here();
    if (akshara.nucleus != Nucleus::none && next != Kind::consonant) {
      accept(Kind::nasal_sign);
      accept(Kind::visarga);
      while (accept(Kind::avagraha)) {
      }
    }
    akshara.end = here();
    aksharas.emplace_back() = akshara;
  }
}

Error Refusal::about(std::string_view typed) const {
  return Error(fmt::format("cannot read {} at character {}: {}", quote(typed), column, reason));
}

std::optional<Refusal> Headword::take(std::string_view typed) {
  text_.clear();
  boundaries_.clear();
  aksharas_.clear();
  words_.clear();

  append_utf32(text_.letters, typed.substr(0, 4 * (max_headword_characters + 1)));
  if (text_.letters.size() > max_headword_characters) {
    text_.clear();
    return Refusal{
        max_headword_characters + 1,
        fmt::format("the headword is over {} characters; put one word or phrase on a line",
                    max_headword_characters)};
  }
  text_.columns.resize(text_.letters.size());
  std::iota(text_.columns.begin(), text_.columns.end(), 1);
  if (!contains(typed, '+')) return std::nullopt;
  std::erase_if(text_.columns, [&](std::uint32_t column) {
    if (text_.letters[column - 1] != U'+') return false;
    boundaries_.push_back(static_cast<std::uint16_t>(column));
    return true;
  });
  std::erase(text_.letters, U'+');
  return std::nullopt;
}

std::optional<Refusal> Headword::read_in(const Script& script, std::string_view typed) {
  if (auto refusal = take(typed)) return refusal;
  tidy(text_);
  const std::u32string_view all = letters();
  for (std::size_t at = 0; at < all.size(); ++at) {
    if (is_separator(all[at])) continue;
    const bool starts_word = at == 0 || is_separator(all[at - 1]);
    if (!script.has_letter(all[at]) || (starts_word && is_mark(brahmi_kind(all[at])))) {
      return Refusal{text_.columns[at],
                     fmt::format("{} {}; retype the word in {}", describe_character(all[at]),
                                 script.has_letter(all[at]) ? "has no letter to belong to"
                                                            : "is not a letter of the language",
                                 script.name)};
    }
    if (starts_word) words_.push_back({at, at, 0, 0});
    words_.back().end = at + 1;
  }
  if (words_.empty()) return Refusal{1, "there is no word here"};
  return std::nullopt;
}

std::optional<Refusal> Headword::read(std::string_view typed,
                                      std::vector<std::string_view>* repairs, TextKind kind) {
  if (is_plain_headword(typed, text_.letters)) {
    boundaries_.clear();
    aksharas_.clear();
    words_.clear();
    words_.push_back({0, parse_aksharas(text_.letters, aksharas_), 0, aksharas_.size()});
    return std::nullopt;
  }
  if (auto refusal = take(typed)) return refusal;
  repair(text_, repairs, kind);
  // Repair moves letters, so each + is carried by its column until now.
  for (std::uint16_t& boundary : boundaries_) {
    const auto next = std::ranges::find_if(
        text_.columns, [&](std::uint32_t typed_at) { return typed_at > boundary; });
    boundary = static_cast<std::uint16_t>(next - text_.columns.begin());
  }
  auto refusal = read_words();
  if (refusal) words_.clear();
  return refusal;
}

std::optional<Refusal> Headword::read_words() {
  const std::u32string_view all = letters();
  for (std::size_t begin = 0; begin < all.size();) {
    if (is_separator(all[begin])) {
      ++begin;
      continue;
    }
    const std::size_t first = aksharas_.size();
    const std::size_t end = begin + parse_aksharas(all.substr(begin), aksharas_);
    if (end < all.size() && !is_separator(all[end])) return refuse(end);
    if (aksharas_.size() == first + 1 && aksharas_.back().nucleus == Nucleus::none) {
      return Refusal{text_.columns[begin], "the word has no vowel; remove the last virama"};
    }
    words_.push_back({begin, end, first, aksharas_.size()});
    begin = end;
  }
  if (words_.empty()) return Refusal{1, "there is no Devanagari word here"};
  return std::nullopt;
}

Refusal Headword::refuse(std::size_t at) const {
  return {text_.columns[at], explain_misfit(text_.letters[at])};
}

Headword Headword::parse(std::string_view typed, std::vector<std::string_view>* repairs) {
  Headword headword;
  if (const auto refusal = headword.read(typed, repairs)) throw refusal->about(typed);
  return headword;
}

Word Headword::word(std::size_t index) const {
  const Extent& extent = words_[index];
  const bool follows_hyphen =
      index > 0 && words_[index - 1].end + 1 == extent.begin && letters()[extent.begin - 1] == U'-';
  return {
      letters().substr(extent.begin, extent.end - extent.begin),
      std::span(aksharas_).subspan(extent.first_akshara, extent.end_akshara - extent.first_akshara),
      extent.begin, follows_hyphen};
}

}  // namespace akshara
