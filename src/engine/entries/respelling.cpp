#include "engine/entries/respelling.hpp"

#include "base/strings.hpp"
#include "engine/entries/listed_sound.hpp"
#include "engine/rules/schwa_context.hpp"
#include "morphology/spelt_boundaries.hpp"
#include "phonology/clusters.hpp"
#include "phonology/correspondence.hpp"
#include "script/letter_kind.hpp"

namespace akshara {
namespace {

char32_t letter_for(Phone consonant) {
  char32_t character = U'क';
  while (character < U'ह' && !std::ranges::equal(letter_sounds({&character, 1}),
                                                 std::array{consonant}, {}, &Segment::phone))
    ++character;
  return character;
}

bool needs_final_virama(const Segments& settled, std::size_t at) {
  if (SchwaContext(settled, at).left.size > 1) return true;
  // A nasal consonant that is spelt out makes a cluster too.
  if (at < 2 || settled[at - 2].choice != Choice::consonant) return false;
  const Phone last = settled[at - 1].phone;
  return !can_close_syllable({2, phones()[last].nasal, last}, true);
}

std::u32string spelt_nasal(const Segments& settled, std::size_t at) {
  const Phone next = at + 1 == settled.size() ? Phone::edge : settled[at + 1].phone;
  const Phone nasal = phones()[next].nasal;
  // The schwa that bore the sign could now be taken for the end of a morpheme.
  const bool may_drop = at > 2 && settled[at - 1].phone == phones().schwa &&
                        can_open_syllable(std::array{nasal, next});
  std::u32string letters(may_drop ? 1 : 0, letter::avagraha);
  return letters += {letter_for(nasal), letter::virama};
}

/// Before a full vowel, a schwa goes only at a boundary.
std::u32string_view marks_before_vowel(const Word& word, const Segments& settled, std::size_t at,
                                       bool marks_kept) {
  const Segment& segment = settled[at];
  if (segment.choice == Choice::drop)
    return at > 1 && settled[at - 2].choice == Choice::consonant ? U"्+" : U"+";
  const std::u32string_view rest = word.letters.substr(segment.letter + 1U);
  const bool is_before_vowel = at > 0 && segment.phone == phones().schwa &&
                               is_consonant(settled[at - 1].phone) && !rest.empty() &&
                               letter_kind(rest.front()) == LetterKind::vowel;
  return marks_kept && is_before_vowel ? U"ऽ" : U"";
}

std::string add_marks(const Word& word, const Segments& settled, bool marks_kept_before_vowels) {
  const Segments open = underlying_form(word);
  std::u32string out;
  std::size_t copied = 0;
  for (std::size_t at = 0; at < settled.size(); ++at) {
    const Segment& segment = settled[at];
    if (open[at].choice != Choice::open) {
      const std::u32string_view marks =
          segment.phone == open[at].phone
              ? marks_before_vowel(word, settled, at, marks_kept_before_vowels)
              : std::u32string_view(&letter::nukta, 1);
      if (!marks.empty()) {
        out.append(word.letters.substr(copied, segment.letter + 1U - copied)) += marks;
        copied = segment.letter + 1U;
      }
      continue;
    }
    const bool is_last = at + 1 == settled.size();
    const bool is_sign = is_nasal_sign(segment.phone);
    if (is_sign && is_last && segment.choice == Choice::vowel &&
        settled[at - 1].phone != phones().schwa)
      continue;
    out += word.letters.substr(copied, segment.letter + (is_sign ? 0 : 1) - copied);
    copied = segment.letter + 1U;
    if (segment.choice == Choice::vowel) {
      out += letter::chandrabindu;
    } else if (segment.choice == Choice::consonant) {
      out += spelt_nasal(settled, at);
    } else if (segment.choice == Choice::drop) {
      if (!is_last || needs_final_virama(settled, at)) out += letter::virama;
    } else if (const SchwaContext context(open, at);
               !context.is_first_vowel && (is_last || context.vowel_follows)) {
      out += letter::avagraha;
    }
  }
  return repaired_spelling(out.append(word.letters.substr(copied)));
}

/// The word with no mark but its nuktas, and a + at each boundary of at least the `weakest` kind.
std::string add_nuktas_and_parts(const Word& word, const Segments& settled, Boundary weakest) {
  const Segments open = underlying_form(word);
  std::u32string letters(word.letters);
  for (std::size_t at = settled.size(); at-- > 0;) {
    const Segment& segment = settled[at];
    if (segment.phone != open[at].phone) letters.insert(segment.letter + 1U, 1, letter::nukta);
    if (at > 0 && segment.boundary >= weakest) letters.insert(segment.letter, 1, U'+');
  }
  return repaired_spelling(letters);
}

}  // namespace

std::string respell_nuktas(const Word& word, const Segments& settled) {
  return add_nuktas_and_parts(word, settled, Boundary::word);
}

std::string respell(const Word& word, const Segments& settled) {
  const std::string plain = add_marks(word, settled, false);
  // With no +, a full vowel after a consonant may be read as the start of a part.
  Headword read;
  const bool would_be_cut = !contains(plain, '+') &&
                            !read.read(plain, nullptr, TextKind::respelling) &&
                            !find_spelt_boundaries(read.word(0)).empty();
  return would_be_cut ? add_marks(word, settled, true) : plain;
}

bool only_signs_differ(const Segments& a, const Segments& b) {
  return std::ranges::equal(a, b, [](const Segment& x, const Segment& y) {
    return x.phone == y.phone && (x.choice == y.choice || is_nasal_sign(x.phone));
  });
}

Entry entry_for_choices(const Word& word, const Segments& now, const Segments& wanted) {
  std::vector<std::string_view> nasals;
  for (const Segment& segment : wanted) {
    if (is_nasal_sign(segment.phone))
      nasals.emplace_back(segment.choice == Choice::vowel ? "vowel" : "consonant");
  }
  const std::string spelling = repaired_spelling(word.letters);
  if (!nasals.empty() && only_signs_differ(now, wanted))
    return {EntryKind::bindu, spelling, join(nasals, ",")};
  const Pronunciation sound = speak({word, wanted});
  for (const Boundary weakest : {Boundary::word, Boundary::compound}) {
    Entry entry{EntryKind::pronunciation, spelling, add_nuktas_and_parts(word, wanted, weakest)};
    if (entry.value != spelling && listed_sound(entry).sounds_like(sound)) return entry;
  }
  return {EntryKind::pronunciation, spelling, respell(word, wanted)};
}

}  // namespace akshara
