#include "formats/respelled.hpp"

#include <fmt/core.h>

#include <map>
#include <ranges>

#include "base/data_table.hpp"
#include "base/unicode.hpp"
#include "engine/needed.hpp"
#include "phonology/correspondence.hpp"
#include "script/letter_kind.hpp"

namespace akshara {
namespace {

using Sounds = std::span<const Segment>;

/// The first letters of lexicon/hindi/letters.tsv with a phone's sound, or with its nearest.
std::u32string letters_for(Phone phone, bool follows_consonant) {
  static const auto table = [] {
    std::map<std::pair<std::string_view, bool>, std::u32string> all;
    for (const DataRow& row : data_table("lexicon/hindi/letters.tsv")) {
      const std::u32string letters = to_utf32(nfd(row[0]));
      all.try_emplace({row[1], letter_kind(letters.front()) == LetterKind::vowel_sign}, letters);
    }
    for (const bool is_sign : {false, true}) {
      for (const std::string_view pair : named_words("nearest-spelt-phones")) {
        const std::vector<std::string_view> names = split(pair, '=');
        all[{names[0], is_sign}] = all[{names[1], is_sign}];
      }
    }
    return all;
  }();
  const auto found = table.find({phones()[phone].name, follows_consonant && is_vowel(phone)});
  return found == table.end() ? U"" : found->second;
}

/// For sounds that the word's letters do not give.
std::u32string spelt_anew(Sounds sounds) {
  std::u32string out;
  bool follows_consonant = false;
  for (const Segment& segment : sounds) {
    if (follows_consonant && is_consonant(segment.phone)) out += letter::virama;
    if (!follows_consonant || segment.phone != phones().schwa)
      out += letters_for(segment.phone, follows_consonant);
    if (segment.nasal) out += letter::chandrabindu;
    follows_consonant = is_consonant(segment.phone);
  }
  return out;
}

bool is_said_as(Phone written, Phone said) {
  // Differences that no respelling would bring out of an engine.
  static const std::array alike{phones().set("nasal"),     phones().set("ʃ|ʂ"),
                                phones().set("ɦ|visarga"), phones().set("ə|ɛ"),
                                phones().set("ɛː|əɪ"),     phones().set("ɔː|əʊ")};
  return written == said || std::ranges::any_of(alike, [&](PhoneSet set) {
           return set.has(written) && set.has(said);
         });
}

/// Engines double a consonant in a cluster by themselves, if they do at all.
bool starts_with_doubling(Sounds written, Sounds sounds) {
  const auto plain = [](const Segment& segment) { return phones()[segment.phone].unaspirated; };
  if (written.size() > 1 &&
      (plain(written[1]) == plain(written[0]) || written[1].choice == Choice::open))
    return false;
  return sounds.size() > 1 && is_consonant(written[0].phone) && is_consonant(sounds[0].phone) &&
         sounds[0].phone == plain(sounds[1]);
}

/// `written` starts with a nasal sign. The nasal that is said may be the next letter's.
bool is_said_as_consonant(Sounds written, Sounds sounds) {
  static const PhoneSet nasals = phones().set("nasal");
  if (sounds.empty() || !nasals.has(sounds[0].phone)) return false;
  return written.size() == 1 || sounds[0].phone != written[1].phone ||
         (sounds.size() > 1 && sounds[1].phone == sounds[0].phone);
}

/// Walks the letters and the sounds together. Nothing if they part.
std::optional<std::u32string> with_marks(const Word& word, Sounds sounds) {
  const Segments written = underlying_form(word);
  std::map<std::size_t, std::u32string> marks;
  for (std::size_t at = 0; at < written.size(); ++at) {
    const Segment& segment = written[at];
    const bool is_last = at + 1 == written.size();
    if (starts_with_doubling(Sounds(written).subspan(at), sounds)) sounds = sounds.subspan(1);
    const Phone said = sounds.empty() ? Phone::edge : sounds[0].phone;
    if (is_nasal_sign(segment.phone)) {
      if (is_said_as_consonant(Sounds(written).subspan(at), sounds)) sounds = sounds.subspan(1);
    } else if (is_said_as(segment.phone, said) || (sounds.size() == 1 && is_vowel(said) &&
                                                   said == phones()[segment.phone].lengthened)) {
      sounds = sounds.subspan(1);
    } else if (segment.phone == phones().schwa && !is_vowel(said)) {
      if (!is_last)
        marks[segment.letter + (word.letters[segment.letter + 1] == letter::nukta ? 2U : 1U)] +=
            letter::virama;
    } else if (letters_for(said, false) == letters_for(segment.phone, false) + letter::nukta) {
      marks[segment.letter + 1U] += letter::nukta;
      sounds = sounds.subspan(1);
    } else {
      return std::nullopt;
    }
  }
  if (!sounds.empty()) return std::nullopt;
  std::u32string out(word.letters);
  for (const auto& [at, added] : std::views::reverse(marks)) out.insert(at, added);
  return out;
}

}  // namespace

std::string respelling_of(const Record& record) {
  const Sense& sense = record.senses.front();
  const Sounds all =
      sense.readings.empty() ? Sounds() : Sounds(sense.readings.front().sound.segments);
  std::vector<Sounds> words;
  for (std::size_t begin = 0, end = 1; end <= all.size(); ++end) {
    if (end == all.size() || all[end].boundary == Boundary::word)
      words.push_back(all.subspan(begin, end - begin));
    if (end < all.size() && all[end].boundary == Boundary::word) begin = end;
  }
  Headword headword;
  const bool is_aligned =
      !headword.read(sense.alias.empty() ? record.graphemes.front() : sense.alias) &&
      headword.word_count() > 0;
  std::vector<std::string> respelt;
  bool differs = !sense.alias.empty() || !is_aligned;
  for (std::size_t at = 0; at < words.size(); ++at) {
    const bool has_word = is_aligned && headword.word_count() == words.size();
    const std::u32string letters =
        (has_word ? with_marks(headword.word(at), words[at]) : std::nullopt)
            .value_or(spelt_anew(words[at]));
    differs = differs || !has_word || letters != headword.word(at).letters;
    respelt.push_back(nfc(to_utf8(letters)));
  }
  if (words.empty()) return sense.alias;
  // A mistyped spelling needs its repaired one.
  if (!differs && nfc(record.graphemes.front()) != headword.spelling()) return headword.spelling();
  return differs ? join(respelt, " ") : "";
}

std::string warning_of_lost_schwa(const Record& record) {
  const Sense& sense = record.senses.front();
  if (!record.is_users_own() || !sense.alias.empty() || sense.readings.empty()) return {};
  const std::string respelling = respelling_of(record);
  Headword written;
  if (written.read(respelling.empty() ? record.graphemes.front() : respelling) ||
      vowels_by_bare_rule(written) >= sense.readings.front().sound.syllables.size())
    return {};
  return fmt::format(
      "your reading of {} keeps a short a, which a respelling cannot show; the engine may drop it",
      quote(record.graphemes.front()));
}

}  // namespace akshara
