#include "phonology/ipa_reader.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/data_table.hpp"
#include "base/strings.hpp"
#include "base/trie.hpp"
#include "base/unicode.hpp"
#include "phonology/notation.hpp"
#include "phonology/processes.hpp"
#include "phonology/rewrite.hpp"
#include "phonology/stress.hpp"
#include "phonology/syllables.hpp"

namespace akshara {
namespace {

constexpr std::size_t max_ipa_characters = 2048;
constexpr char32_t tilde = 0x0303;

const Trie<Phone>& spellings() {
  static const auto table = [] {
    Trie<Phone> trie;
    for (std::size_t row = phones().size(); row-- > 1;) {
      const auto phone = static_cast<Phone>(row);
      if (!is_nasal_sign(phone)) trie[to_utf32(phones()[phone].ipa)] = phone;
    }
    for (const DataRow& row : data_table("lexicon/hindi/ipa-spellings.tsv")) {
      trie[to_utf32(row[0])] = phones().named(row[1]);
    }
    return trie;
  }();
  return table;
}

/// One spelling for each mark, and the tilde after the length mark so that a vowel is one key.
std::u32string standardize(std::string_view word) {
  std::u32string out;
  out.reserve(word.size());
  append_utf32(out, word);
  std::size_t size = 0;
  for (char32_t character : std::u32string_view(out)) {
    // Ties, and the mark of a glide.
    if (character == U'\u0361' || character == U'\u035C' || character == U'\u032F') continue;
    if (character == U':') character = U'ː';
    out[size++] = character == U'\'' ? U'ˈ' : character;
    if (character == U'ː' && size > 1 && out[size - 2] == tilde)
      std::swap(out[size - 2], out[size - 1]);
  }
  out.resize(size);
  return out;
}

class WordReader {
 public:
  explicit WordReader(std::string_view word) : word_(word), text_(standardize(word)) {}

  Pronunciation read() {
    while (at_ < text_.size()) {
      if (!read_mark()) read_phone();
    }
    if (!has_vowel_ || next_.opens_syllable) throw no_vowel();
    static const Rewrites typed("typed");
    typed.apply(out_.segments);
    syllabify(out_);
    if (!has_stress_) {
      assign_stress(out_);
      return out_;
    }
    if (std::ranges::find(out_.segments, Stress::primary, &Segment::stress) ==
        out_.segments.end()) {
      throw Error(fmt::format("{} has a secondary stress but no main stress; add ˈ", quote(word_)));
    }
    label_from_stress(out_);
    return out_;
  }

 private:
  Error no_vowel() const {
    return Error(fmt::format("{} has a syllable with no vowel", quote(word_)));
  }

  bool read_mark() {
    const char32_t mark = text_[at_];
    const Phone last = out_.segments.empty() ? Phone::edge : out_.segments.back().phone;
    if (mark == tilde && is_vowel(last)) {
      out_.segments.back().nasal = true;
    } else if (mark == U'ː' && is_consonant(last)) {
      out_.segments.back().conjunct = true;
      out_.segments.push_back({.phone = last});
      merge_aspiration(out_.segments);
    } else if (mark == U'.' || mark == U'-' || mark == U'ˈ' || mark == U'ˌ') {
      if (last != Phone::edge && !next_.opens_syllable) {
        if (!has_vowel_) throw no_vowel();
        next_.opens_syllable = true;
        has_vowel_ = false;
      }
      if (mark == U'-' && last != Phone::edge) next_.boundary = Boundary::compound;
      if (mark == U'ˈ') stress_ = Stress::primary;
      if (mark == U'ˌ') stress_ = Stress::secondary;
    } else {
      return false;
    }
    ++at_;
    return true;
  }

  void read_phone() {
    static const PhoneSet diphthongs = phones().set("diphthong");
    const std::u32string_view rest = std::u32string_view(text_).substr(at_);
    std::size_t length = 0;
    spellings().for_each_match(rest, [&](std::size_t matched, Phone phone) {
      // Anywhere but before a glide, the two letters are two syllables, as in गई.
      if (diphthongs.has(phone)) {
        const std::size_t next = rest.find_first_not_of(U".ˈˌ", matched);
        if (next == std::u32string_view::npos ||
            !contains(std::u32string_view(U"jʋvw"), rest[next]))
          return;
      }
      length = matched;
      next_.phone = phone;
    });
    if (length == 0) {
      throw Error(fmt::format("{} in {} is not a Hindi phone", describe_character(rest.front()),
                              quote(word_)));
    }
    if (is_vowel(next_.phone)) {
      has_vowel_ = true;
      has_stress_ = has_stress_ || stress_ != Stress::none;
      next_.stress = std::exchange(stress_, Stress::none);
    }
    out_.segments.push_back(std::exchange(next_, {}));
    at_ += length;
  }

  std::string_view word_;
  std::u32string text_;
  std::size_t at_ = 0;
  Pronunciation out_;
  Segment next_;
  Stress stress_ = Stress::none;
  bool has_vowel_ = false;
  bool has_stress_ = false;
};

}  // namespace

std::string x_sampa_to_ipa(std::string_view text) {
  static const auto symbols = [] {
    Trie<std::string> trie;
    for (std::size_t row = 0; row < phones().size(); ++row) {
      for (const std::size_t nasal : {0U, 1U})
        trie[to_utf32(x_sampa().spellings.at(row).at(nasal).view())] =
            ipa().spellings.at(row).at(nasal).view();
    }
    for (const auto mark : {&Notation::primary, &Notation::secondary, &Notation::syllable_break,
                            &Notation::word_break})
      trie[to_utf32((x_sampa().*mark).view())] = (ipa().*mark).view();
    return trie;
  }();
  const std::u32string letters = to_utf32(text);
  std::string out;
  for (std::u32string_view rest = letters; !rest.empty();) {
    const auto match = symbols.longest(rest);
    if (!match.value)
      throw Error(fmt::format("{} in {} is not the X-SAMPA of a Hindi phone",
                              describe_character(rest.front()), quote(text)));
    out += *match.value;
    rest.remove_prefix(match.length);
  }
  return out;
}

Pronunciation read_ipa(std::string_view text) {
  if (text.size() > max_ipa_characters && count_characters(text) > max_ipa_characters) {
    throw Error(fmt::format("the pronunciation is over {} characters", max_ipa_characters));
  }
  text = trim(text);
  if (text.size() > 2 && ((text.front() == '/' && text.back() == '/') ||
                          (text.front() == '[' && text.back() == ']'))) {
    text = text.substr(1, text.size() - 2);
  }
  std::string decomposed = nfd(text);
  if (count_characters(decomposed) == decomposed.size()) {
    for (const char* digraph : {"aa", "ee", "oo", "ii", "uu", "sh", "ch"}) {
      if (decomposed.find(digraph) == std::string::npos) continue;
      throw Error(fmt::format(
          "{} looks like Hindi in Latin letters, not IPA; respell the word in Devanagari instead",
          quote(text)));
    }
  } else if (decomposed.find("ː") == std::string::npos && !contains(decomposed, ':') &&
             decomposed.find("əi") == std::string::npos &&
             decomposed.find("ə̯") == std::string::npos) {
    // IPA with no length marks, such as Polly's, tells i from ɪ by the letter alone.
    decomposed = replace_all(replace_all(decomposed, "i", "iː"), "u", "uː");
  }
  std::vector<std::string_view> words = split_words(decomposed);
  if (words.empty()) throw Error("the pronunciation is empty");
  // Lexicons for recognisers put a space between all phones.
  const auto is_one_phone = [](std::string_view word) {
    std::u32string letters = standardize(word);
    std::erase_if(letters,
                  [](char32_t mark) { return contains(std::u32string_view(U".ˈˌ\u0303"), mark); });
    return letters.empty() || spellings().find(letters) != nullptr;
  };
  if (words.size() == 1) return WordReader(words.front()).read();
  if (std::ranges::all_of(words, is_one_phone)) return WordReader(join(words, "")).read();

  Pronunciation phrase;
  for (const std::string_view word : words) phrase.append(WordReader(word).read(), Boundary::word);
  return phrase;
}

}  // namespace akshara
