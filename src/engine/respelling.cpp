#include "engine/respelling.hpp"

#include "engine/schwa_context.hpp"
#include "morphology/spelt_boundaries.hpp"
#include "phonology/clusters.hpp"
#include "phonology/correspondence.hpp"
#include "text/letter_kind.hpp"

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

/// Before a full vowel, a schwa goes only at a boundary. 0 where it needs no mark.
char32_t mark_before_vowel(const Segment& segment, const Cuts& spelt) {
  if (segment.choice == Choice::drop) return U'+';
  const bool is_at_cut = std::ranges::find(spelt, segment.letter + 1, &Cut::letter) != spelt.end();
  return is_at_cut && segment.phone == phones().schwa ? letter::avagraha : 0;
}

}  // namespace

std::string respell(const Word& word, const Segments& settled) {
  const Segments open = underlying_form(word);
  const Cuts spelt = find_spelt_boundaries(word);
  std::u32string out;
  std::size_t copied = 0;
  for (std::size_t at = 0; at < settled.size(); ++at) {
    const Segment& segment = settled[at];
    if (open[at].choice != Choice::open) {
      if (const char32_t mark = mark_before_vowel(segment, spelt)) {
        out.append(word.letters.substr(copied, segment.letter + 1U - copied)) += mark;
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
      out += {letter_for(phones()[is_last ? Phone::edge : settled[at + 1].phone].nasal),
              letter::virama};
    } else if (segment.choice == Choice::drop) {
      if (!is_last || needs_final_virama(settled, at)) out += letter::virama;
    } else if (const SchwaContext context(settled, at);
               !context.is_first_vowel && (is_last || SchwaContext(open, at).vowel_follows)) {
      out += letter::avagraha;
    }
  }
  return repaired_spelling(out.append(word.letters.substr(copied)));
}

Entry entry_for_choices(const Word& word, const Segments& now, const Segments& wanted) {
  bool schwas_agree = true;
  std::vector<std::string_view> nasals;
  for (std::size_t at = 0; at < wanted.size(); ++at) {
    if (is_nasal_sign(wanted[at].phone)) {
      nasals.emplace_back(wanted[at].choice == Choice::vowel ? "vowel" : "consonant");
    } else if (wanted[at].choice != now[at].choice) {
      schwas_agree = false;
    }
  }
  const std::string spelling = repaired_spelling(word.letters);
  if (schwas_agree && !nasals.empty()) return {EntryKind::bindu, spelling, join(nasals, ",")};
  return {EntryKind::pronunciation, spelling, respell(word, wanted)};
}

}  // namespace akshara
