#include "engine/entries/listed_sound.hpp"

#include <algorithm>

#include "base/unicode.hpp"
#include "engine/entries/entry_value.hpp"
#include "engine/rules/rules.hpp"
#include "phonology/correspondence.hpp"
#include "phonology/ipa_reader.hpp"
#include "phonology/syllables.hpp"

namespace akshara {

namespace {

/// Follows a word's consonants in step with those of its respelling.
class WrittenConjuncts {
 public:
  explicit WrittenConjuncts(std::u32string_view spelling) : spelling_(spelling) {}

  /// Whether the word has `pair` at its next consonant, or anywhere if that one is another.
  bool next_starts(std::u32string_view pair) {
    while (at_ < spelling_.size() && letter_kind(spelling_[at_]) != LetterKind::consonant) ++at_;
    const std::u32string_view rest = spelling_.substr(at_);
    if (pair.empty() || !rest.starts_with(pair.front()))
      return spelling_.find(pair) != std::u32string_view::npos;
    ++at_;
    return rest.starts_with(pair);
  }

 private:
  std::u32string_view spelling_;
  std::size_t at_ = 0;
};

}  // namespace

Pronunciation listed_sound(const Entry& entry) {
  if (!is_respelling(entry.value)) return read_ipa(entry.value);
  Headword respelling;
  parse_respelling(entry.value, respelling);
  const std::u32string spelling = to_utf32(entry.word);
  WrittenConjuncts conjuncts(spelling);
  Pronunciation phrase;
  for (std::size_t at = 0; at < respelling.word_count(); ++at) {
    const Word word = respelling.word(at);
    Derivation derivation{word, underlying_form(word), {}};
    Segments& segments = derivation.underlying;
    for (std::size_t next = 1; next < segments.size(); ++next) {
      // A virama that only drops a schwa makes no conjunct, and so doubles nothing.
      Segment& segment = segments[next - 1];
      const auto pair =
          word.letters.substr(segment.letter, segments[next].letter + 1U - segment.letter);
      const bool is_written = is_consonant(segment.phone) && conjuncts.next_starts(pair);
      if (segment.conjunct && !is_written) {
        segment.conjunct = false;
        segment.lost_schwa = true;
      }
      if (is_nasal_sign(segments[next].phone) && segments[next].phone != phones().bindu)
        segments[next].choice = Choice::vowel;
    }
    derivation.given = marked_boundaries(respelling, word);
    for (const Cut& cut : derivation.given) derivation.cut(cut);
    if (respelling.word_count() == 1) return RulesMethod().derive(derivation);
    phrase.append(RulesMethod().derive(derivation),
                  word.follows_hyphen ? Boundary::compound : Boundary::word);
  }
  return phrase;
}

std::optional<Pronunciation> inflect(const Pronunciation& listed, const EntryMatch& match,
                                     const Pronunciation& by_rule) {
  Segments stem = listed.segments;
  const Segments old_ending = letter_sounds(match.entry_ending);
  const auto long_form = [](const Segment& segment) { return phones()[segment.phone].lengthened; };
  if (stem.size() <= old_ending.size() ||
      !std::ranges::equal(std::span(stem).last(old_ending.size()), old_ending, {}, long_form,
                          long_form)) {
    return std::nullopt;
  }
  stem.resize(stem.size() - old_ending.size());

  const auto* const ending = std::ranges::find_if(
      by_rule.segments, [&](const Segment& s) { return s.letter >= match.stem_length; });
  if (ending == by_rule.segments.begin() || ending == by_rule.segments.end()) return std::nullopt;
  if (is_vowel(ending->phone) && is_consonant(ending[-1].phone)) {
    if (stem.size() > 1 && stem.back().phone == phones().schwa) stem.pop_back();
    // The ending takes the stem's last schwa where the rules say so: नज़र, नज़रों.
    const std::size_t size = stem.size();
    const bool had_vowel_after = !old_ending.empty() && is_vowel(old_ending.front().phone);
    if (!had_vowel_after && size > 3 && ending - by_rule.segments.begin() > 1 &&
        is_consonant(ending[-2].phone) && !ending[-2].conjunct &&
        stem[size - 2].phone == phones().schwa && is_vowel(stem[size - 4].phone)) {
      stem.erase(stem.end() - 2);
      stem.end()[-2].lost_schwa = true;
    }
  }
  // The stem's letters are counted in its respelling, and the ending's must come after them.
  const int shift = stem.back().letter + 1 - ending->letter;
  for (Segment segment : std::span(ending, by_rule.segments.end())) {
    segment.letter = static_cast<std::uint16_t>(segment.letter + shift);
    stem.push_back(segment);
  }
  for (Segment& segment : stem) segment.opens_syllable = false;
  Pronunciation word{std::move(stem), {}};
  syllabify(word);
  assign_stress(word);
  return word;
}

}  // namespace akshara
