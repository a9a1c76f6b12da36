#include <fmt/core.h>

#include <ranges>

#include "base/unicode.hpp"
#include "formats/formatters.hpp"
#include "phonology/x_sampa.hpp"
#include "pls/pronunciation_checks.hpp"

namespace akshara {
namespace {

class LineFormatter : public Formatter {
 public:
  explicit LineFormatter(const Style& style)
      : has_prosody(style.has_prosody), alphabet(style.alphabet), notation(style.notation) {}

  bool has_prosody;
  Alphabet alphabet;
  const Notation& notation;
};

class TsvFormatter : public LineFormatter {
 public:
  using LineFormatter::LineFormatter;

  std::size_t append(std::string& out, const Record& record) override {
    std::size_t rows = 0;
    for (std::size_t typed = 0; typed < record.typed; ++typed) {
      for (const Sense& sense : record.senses) {
        for (const Reading& reading : sense.readings) {
          out += fmt::format("{}\t{}\t{}\t{}\t{}\t{}\n", record.graphemes[typed],
                             record.phones(reading, notation),
                             has_prosody ? variant_names[reading.variant] : "", sense.role,
                             has_prosody ? prosody(reading.sound) : "",
                             record.values.empty() ? source_of(sense, has_prosody) : "lexicon");
          ++rows;
        }
      }
    }
    return rows;
  }
};

/// Festival says one pronunciation for a word and part of speech, so only the preferred is written.
/// Of a homograph's entries the last wins, so the usual one comes last.
class FestivalFormatter : public LineFormatter {
 public:
  using LineFormatter::LineFormatter;

  std::size_t append(std::string& out, const Record& record) override {
    for (const std::string& grapheme : record.graphemes) {
      for (const Sense& sense : std::views::reverse(record.senses)) {
        out += fmt::format("({} {} ({}))\n", scheme_string(grapheme),
                           sense.role.empty() ? "nil" : ascii_lower(sense.role),
                           syllables(sense.readings.front().sound));
      }
    }
    return record.graphemes.size() * record.senses.size();
  }

 private:
  std::string syllables(const Pronunciation& sound) const {
    std::vector<std::string> all;
    for (std::size_t at = 0; at < sound.syllables.size(); ++at) {
      std::vector<std::string> symbols;
      for (const std::string_view phone : notation.phones_of(sound, at)) {
        // Scheme would read these X-SAMPA characters as quoting or a number.
        symbols.push_back(phone.find_first_of("`\\4") == std::string_view::npos
                              ? std::string(phone)
                              : scheme_string(phone));
      }
      all.push_back(fmt::format("(({}) {})", join(symbols, " "),
                                sound.vowel(at).stress == Stress::none ? 0 : 1));
    }
    return join(all, " ");
  }
};

/// A letter with its marks is taken for one phone.
std::vector<std::string> letters_of(std::string_view ipa) {
  std::vector<std::string> letters;
  bool is_tied = false;
  for (const char32_t symbol : to_utf32(ipa)) {
    if (contains(std::u32string_view(U".ˈˌ -‿"), symbol)) continue;
    const bool is_modifier = symbol - 0x02B0 < 0xC0;
    if (letters.empty() || (!is_tied && !is_modifier)) letters.emplace_back();
    append_utf8(letters.back(), symbol);
    is_tied = symbol == U'\u0361';
  }
  return letters;
}

/// tʃ and aɪ may be one phone each, but a vowel with a consonant is more.
bool may_be_one_phone(std::string_view ipa) {
  const std::vector<std::string> letters = letters_of(ipa);
  return std::ranges::all_of(letters, pls::starts_with_vowel) ||
         std::ranges::none_of(letters, pls::starts_with_vowel);
}

/// For phones that are not Hindi's. Spaces in the value part either its phones or its words.
std::string spaced_phones(const std::string& value, Alphabet alphabet) {
  const std::string ipa = alphabet == Alphabet::ipa ? value : x_sampa_to_ipa(value);
  if (contains(ipa, ' ') && std::ranges::all_of(split_words(ipa), may_be_one_phone)) return value;
  std::vector<std::string> letters = letters_of(ipa);
  if (alphabet == Alphabet::x_sampa) {
    for (std::string& letter : letters) letter = ipa_to_x_sampa(letter).value_or(letter);
  }
  return join(letters, " ");
}

class KaldiFormatter : public LineFormatter {
 public:
  using LineFormatter::LineFormatter;

  std::size_t append(std::string& out, const Record& record) override {
    // Kaldi refuses a repeated line, and readings that differ only in stress would give one.
    std::vector<std::string> distinct;
    for (const Sense& sense : record.senses) {
      for (const Reading& reading : sense.readings) {
        std::vector<std::string_view> symbols;
        for (const Segment& segment : reading.sound.segments)
          symbols.emplace_back(notation.phone(segment));
        if (std::string line = symbols.empty()
                                   ? spaced_phones(record.phones(reading, notation), alphabet)
                                   : join(symbols, " ");
            !contains(distinct, line))
          distinct.push_back(std::move(line));
      }
    }
    for (const std::string& grapheme : record.graphemes) {
      for (const std::string& line : distinct)
        out += fmt::format("{}\t{}\n", replace_all(grapheme, " ", "_"), line);
    }
    return record.graphemes.size() * distinct.size();
  }
};

}  // namespace

std::string scheme_string(std::string_view text) {
  return '"' + replace_all(replace_all(std::string(text), "\\", "\\\\"), "\"", "\\\"") + '"';
}

std::unique_ptr<Formatter> make_tsv_formatter(const Style& style) {
  return std::make_unique<TsvFormatter>(style);
}
std::unique_ptr<Formatter> make_festival_formatter(const Style& style) {
  return std::make_unique<FestivalFormatter>(style);
}
std::unique_ptr<Formatter> make_kaldi_formatter(const Style& style) {
  return std::make_unique<KaldiFormatter>(style);
}

}  // namespace akshara
