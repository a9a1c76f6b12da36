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
#include "phonology/x_sampa.hpp"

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

/// One spelling for each mark. The length mark goes before a tilde, so that a vowel is one key, and
/// after the whole of a consonant.
std::u32string standardize(std::string_view word) {
  std::u32string out;
  for (char32_t character : to_utf32(word)) {
    // Ties, and the marks of a glide, a lowered vowel and an unreleased stop. Hindi has no glottal
    // stop.
    if (contains(std::u32string_view(U"\u0361\u035C\u032F\u031E\u031Aʔ"), character)) continue;
    if (character == U':') character = U'ː';
    const bool ends_consonant = (out.ends_with(U'ː') && (character == U'ʰ' || character == U'ʱ')) ||
                                (out.ends_with(U"tː") && character == U'ʃ') ||
                                (out.ends_with(U"dː") && character == U'ʒ');
    const bool goes_before = ends_consonant || (character == U'ː' && out.ends_with(tilde));
    out.insert(out.size() - (goes_before ? 1 : 0), 1, character == U'\'' ? U'ˈ' : character);
  }
  return out;
}

/// espeak-ng puts a stress mark just before its vowel, and writes ɽ as "r.".
bool is_espeak_ipa(std::u32string_view text) {
  const auto is_vowel_at = [&](std::size_t at) {
    const Phone* phone = spellings().longest(text.substr(at)).value;
    return phone && is_vowel(*phone);
  };
  bool has_onset = false;
  for (std::size_t at = 0; at + 1 < text.size(); ++at) {
    if (text[at] != U'ˈ' && text[at] != U'ˌ') continue;
    if (!is_vowel_at(at + 1)) return false;
    has_onset =
        has_onset || (at > 0 && (text[at - 1] != U'.' || text.substr(0, at).ends_with(U"r.")));
  }
  return has_onset;
}

class WordReader {
 public:
  explicit WordReader(std::string_view word)
      : word_(word), text_(standardize(word)), is_espeak_(is_espeak_ipa(text_)) {
    if (is_espeak_)
      text_ = to_utf32(replace_all(replace_all(to_utf8(text_), "r.h", "ɽʱ"), "r.", "ɽ"));
  }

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
      const bool is_break = !is_espeak_ || mark == U'.' || mark == U'-';
      if (last != Phone::edge && !next_.opens_syllable && is_break) {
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
  bool is_espeak_;
  std::size_t at_ = 0;
  Pronunciation out_;
  Segment next_;
  Stress stress_ = Stress::none;
  bool has_vowel_ = false;
  bool has_stress_ = false;
};

}  // namespace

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
  const auto is_consonant_alone = [](std::string_view word) {
    std::u32string letters = standardize(word);
    if (letters.ends_with(U'ː')) letters.pop_back();
    const Phone* phone = spellings().find(letters);
    return phone && is_consonant(*phone);
  };
  if (std::ranges::all_of(words, is_one_phone) || std::ranges::any_of(words, is_consonant_alone))
    return WordReader(join(words, "")).read();

  Pronunciation phrase;
  for (const std::string_view word : words) phrase.append(WordReader(word).read(), Boundary::word);
  return phrase;
}

std::string lexicon_ipa(std::string_view text, std::string_view alphabet) {
  if (alphabet != "x-sampa" && alphabet != "ipa" && !alphabet.empty())
    throw Error(
        fmt::format("the alphabet {} cannot be imported; transcribe the word in ipa or x-sampa",
                    quote(alphabet)));
  std::string ipa = alphabet == "x-sampa" ? x_sampa_to_ipa(text) : std::string(text);
  if (count_characters(ipa) != ipa.size() || contains(ipa, ':')) return ipa;
  read_ipa(ipa);
  return replace_all(replace_all(ipa, "i", "iː"), "u", "uː");
}

Pronunciation read_phones(std::string_view text, std::string_view alphabet) {
  return read_ipa(lexicon_ipa(text, alphabet));
}

}  // namespace akshara
