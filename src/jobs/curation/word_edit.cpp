#include "jobs/curation/word_edit.hpp"

#include "engine/entries/entry_value.hpp"
#include "engine/entries/respelling.hpp"
#include "engine/rules/schwa_context.hpp"
#include "engine/training/reference.hpp"
#include "phonology/correspondence.hpp"

namespace akshara {
namespace {

Exceptions entries_of(const Exceptions& all, const Word& word, bool with_pronunciations) {
  Exceptions own;
  const EntryMatches matches = all.find_with_stems(word.letters);
  for (std::size_t at = matches.size(); at-- > 0;) {
    if (with_pronunciations || matches[at].entry->kind != EntryKind::pronunciation)
      own.add(*matches[at].entry);
  }
  return own;
}

Segments flipped(Segments segments, const Offsets& flips) {
  for (const std::size_t at : flips) {
    Choice& choice = segments[at].choice;
    if (is_nasal_sign(segments[at].phone)) {
      choice = choice == Choice::vowel ? Choice::consonant : Choice::vowel;
    } else {
      choice = choice == Choice::drop ? Choice::keep : Choice::drop;
    }
  }
  return segments;
}

Offsets find_switches(const Word& word) {
  const Segments open = underlying_form(word);
  Offsets switches;
  for (std::size_t at = 0; at < open.size(); ++at) {
    if (open[at].choice != Choice::open) continue;
    const bool precedes_consonant = at + 1 < open.size() && is_consonant(open[at + 1].phone);
    if (is_nasal_sign(open[at].phone) ? precedes_consonant : !SchwaContext(open, at).is_first_vowel)
      switches.insert(at);
  }
  return switches;
}

/// The flips that give a listed sound, if a few do.
Offsets flips_for(const Pronunciation& listed, const Word& word, const Segments& base,
                  const Offsets& switches) {
  constexpr std::size_t most_switches = 10;
  for (std::size_t bits = 0;
       switches.size() <= most_switches && bits < std::size_t{1} << switches.size(); ++bits) {
    Offsets flips;
    std::size_t bit = 0;
    std::ranges::copy_if(switches, std::inserter(flips, flips.end()),
                         [&](std::size_t) { return (bits >> bit++ & 1U) != 0; });
    if (same_sounds(comparable(speak({word, flipped(base, flips)}).segments),
                    comparable(listed.segments)))
      return flips;
  }
  return {};
}

Entry compound_entry(const Word& word, const Offsets& marks) {
  std::u32string parts;
  for (const Akshara& akshara : word.aksharas) {
    if (akshara.begin > 0 && marks.contains(akshara.begin)) parts += U'+';
    parts += word.letters.substr(akshara.begin, akshara.end - akshara.begin);
  }
  return checked({EntryKind::compound, repaired_spelling(word.letters), repaired_spelling(parts)});
}

}  // namespace

WordEdit edit_word(const Method& method, const Exceptions& exceptions, const Headword& headword,
                   std::string_view pos, const std::optional<Offsets>& marks,
                   const std::optional<Offsets>& flips) {
  const Headword plain = Headword::parse(headword.spelling());
  const Word word = plain.word(0);
  Exceptions by_choices = entries_of(exceptions, word, false);
  const auto settle = [&] {
    return Pronouncer(method, by_choices).hypotheses(plain, pos, 0).front().underlying;
  };
  WordEdit edit{.switches = find_switches(word), .exceptions = entries_of(exceptions, word, true)};
  Segments base = settle();
  for (const Segment& segment : base) {
    if (segment.boundary >= Boundary::compound && segment.letter > 0)
      edit.marks.insert(segment.letter);
  }
  const Offsets typed(headword.marked_boundaries().begin(), headword.marked_boundaries().end());
  if (const Offsets wanted = marks.value_or(typed.empty() ? edit.marks : typed);
      wanted != edit.marks) {
    edit.marks = wanted;
    by_choices.add(edit.entries.emplace_back(compound_entry(word, wanted)));
    base = settle();
  }

  const Pronouncer present(method, exceptions);
  const bool is_listed = present.hypotheses(plain, pos, 0).empty();
  const Offsets present_flips =
      is_listed ? flips_for(present.pronounce(plain, pos, nullptr).front().readings.front().sound,
                            word, base, edit.switches)
                : Offsets();
  std::ranges::set_intersection(flips.value_or(present_flips), edit.switches,
                                std::inserter(edit.flips, edit.flips.end()));
  edit.settled = flipped(base, edit.flips);
  if (is_listed && (edit.flips != present_flips || !edit.entries.empty())) {
    // Only another pronunciation can overrule the listed one.
    edit.entries = {{EntryKind::pronunciation, plain.spelling(), respell(word, edit.settled)}};
  } else if (edit.flips != present_flips) {
    const Entry entry = entry_for_choices(word, base, edit.settled);
    if (entry.kind == EntryKind::pronunciation) edit.entries.clear();
    edit.entries.push_back(entry);
  }
  for (Entry& entry : edit.entries) {
    entry.pos = pos;
    edit.exceptions.add(checked(entry));
  }
  return edit;
}

}  // namespace akshara
