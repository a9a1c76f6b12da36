#include <fmt/core.h>
#include <unicode/uchar.h>

#include "base/resource.hpp"
#include "base/unicode.hpp"
#include "formats/espeak_voice.hpp"
#include "formats/formatters.hpp"

namespace akshara {
namespace {

/// With the eight nukta letters that NFC leaves apart as one character each.
std::string with_nukta_letters(std::string_view word) {
  std::string out = nfc(word);
  for (char32_t letter = U'\u0958'; letter <= U'\u095F'; ++letter)
    out = replace_all(out, nfd(to_utf8({&letter, 1})), to_utf8({&letter, 1}));
  return out;
}

class EspeakFormatter : public Formatter {
 public:
  std::size_t append(std::string& out, const Record& record) override {
    // espeak-ng keeps the length of an entry in 7 bits, with a byte for each phone and Hindi
    // letter.
    constexpr std::size_t longest_entry = 120;
    const Pronunciation& sound = record.senses.front().readings.front().sound;
    std::vector<std::string> lines;
    for (const std::string& grapheme : record.graphemes) {
      const std::string key = key_of(grapheme);
      if (key.size() + sound.segments.size() + sound.syllables.size() > 2 * longest_entry ||
          key.size() > longest_entry)
        throw Error("it is too long for espeak-ng's dictionary; list its words one by one");
      const std::string flags = function_word_flags(key);
      if (!flags.empty() && !record.is_users_own()) continue;
      std::string line = fmt::format("{}\t{}{}{}\n", key, espeak_phonemes(sound, "||"), flags,
                                     conditions_of(grapheme));
      if (!contains(lines, line)) lines.push_back(std::move(line));
    }
    out += join(lines, "");
    return lines.size();
  }

 private:
  /// An entry would cancel the flags that the voice has for the word, so it repeats them.
  static std::string function_word_flags(std::string_view key) {
    return std::string(contains(named_words("espeak-unstressed-words"), key) ? " $u" : "") +
           (contains(named_words("espeak-pause-words"), key) ? " $pause" : "");
  }

  /// What the key leaves out of the spelling. In a phrase, only the first word's case is tested.
  static std::string conditions_of(std::string_view grapheme) {
    const std::string_view first = grapheme.substr(0, grapheme.find_first_of(" -"));
    const bool is_capitals = first == ascii_upper(first) && first != ascii_lower(first);
    return std::string(is_capitals ? " $allcaps" : "") +
           (grapheme.ends_with('.') ? " $hasdot" : "");
  }

  static std::string key_of(std::string_view grapheme) {
    if (grapheme.ends_with('.')) grapheme.remove_suffix(1);
    const auto can_match = [](char32_t c) {
      return (U_GET_GC_MASK(c) & (U_GC_L_MASK | U_GC_M_MASK)) != 0 || c == U' ' || c == U'-' ||
             is_joiner(c);
    };
    // Its other signs would be read as comments or flags.
    if (grapheme.empty() || !std::ranges::all_of(to_utf32(grapheme), can_match))
      throw Error(
          "espeak-ng looks up only words of letters; give it the text that akshara normalize "
          "writes");
    const std::string key = replace_all(with_nukta_letters(ascii_lower(grapheme)), "-", " ");
    return contains(key, ' ') ? "(" + collapse_spaces(key) + ")" : key;
  }
};

class NskFormatter : public Formatter {
 public:
  NskFormatter() : names_(phones().size()) {
    for (const DataRow& row : data_table("lexicon/services/festival-nsk.tsv"))
      names_[index(phones().named(row[0]))] = split_words(row[1]);
    for (const DataRow& row : data_table("lexicon/services/festival-nsk-pairs.tsv"))
      pairs_.push_back(
          {split_words(row[0]), split_words(row[1]), split_words(row[2]), split_words(row[3])});
  }

  std::string opening() const override {
    return std::string(resource("lexicon/services/festival-nsk.scm"));
  }

  std::size_t append(std::string& out, const Record& record) override {
    if (contains(record.graphemes.front(), ' '))
      throw Error("Festival matches no phrase; list its words one by one");
    const std::string sounds = syllables(record.senses.front().readings.front().sound);
    std::vector<std::string> keys;
    for (const std::string& grapheme : record.graphemes) {
      for (std::string key : {grapheme, nfc(grapheme), with_nukta_letters(grapheme)}) {
        if (!contains(keys, key)) keys.push_back(std::move(key));
      }
    }
    for (const std::string& key : keys)
      out += fmt::format("(lex.add.entry '({} nil ({})))\n", scheme_string(key), sounds);
    return keys.size();
  }

 private:
  using PhoneNames = std::vector<std::string_view>;
  struct MissingPair {
    PhoneNames first;
    PhoneNames second;
    PhoneNames new_first;
    PhoneNames new_second;
  };

  std::string syllables(const Pronunciation& sound) const {
    std::vector<PhoneNames> spelt;
    for (const Segment& segment : sound.segments) {
      spelt.push_back(names_[index(segment.phone)]);
      if (segment.nasal) spelt.back().emplace_back("n");
    }
    for (const MissingPair& pair : pairs_) {
      for (std::size_t at = 1; at < spelt.size(); ++at) {
        if (!contains(pair.first, spelt[at - 1].back()) ||
            !contains(pair.second, spelt[at].front()))
          continue;
        // What is replaced is always the whole of one of our phones.
        if (!pair.new_first.empty()) spelt[at - 1] = pair.new_first;
        if (!pair.new_second.empty()) spelt[at] = pair.new_second;
      }
    }
    std::vector<std::string> all;
    for (std::size_t at = 0; at < sound.syllables.size(); ++at) {
      PhoneNames names;
      for (std::size_t phone = sound.syllables[at].begin; phone < sound.syllables[at].end; ++phone)
        names.insert(names.end(), spelt[phone].begin(), spelt[phone].end());
      all.push_back(fmt::format("(({}) {})", join(names, " "),
                                sound.vowel(at).stress == Stress::none ? 0 : 1));
    }
    return join(all, " ");
  }

  std::vector<PhoneNames> names_;
  std::vector<MissingPair> pairs_;
};

}  // namespace

std::unique_ptr<Formatter> make_espeak_formatter() { return std::make_unique<EspeakFormatter>(); }
std::unique_ptr<Formatter> make_nsk_formatter() { return std::make_unique<NskFormatter>(); }

}  // namespace akshara
