#include "phonology/processes.hpp"

#include <algorithm>
#include <utility>

#include "phonology/rewrite.hpp"
#include "phonology/syllables.hpp"

namespace akshara {
namespace {

const Rewrites& rewrites_of(SpeechStyle style) {
  static const std::array stages{Rewrites("informal"), Rewrites("broadcast")};
  return stages.at(static_cast<std::size_t>(style));
}

}  // namespace

Segments apply_choices(const Segments& underlying) {
  const Inventory& all = phones();
  Segments out = underlying;
  const std::span<Segment> segments = out;
  std::size_t heard = 0;
  for (std::size_t at = 0; at < segments.size(); ++at) {
    Segment segment = segments[at];
    if (segment.choice == Choice::drop) {
      segments[heard - 1].lost_schwa = true;
      continue;
    }
    if (all.nasal_signs.has(segment.phone)) {
      if (segment.choice != Choice::consonant) {
        segments[heard - 1].nasal = all.vowels.has(segments[heard - 1].phone);
        continue;
      }
      segment.phone = all[at + 1 < segments.size() ? segments[at + 1].phone : Phone::edge].nasal;
    }
    segment.choice = Choice::none;
    segments[heard++] = segment;
  }
  out.resize(heard);
  return out;
}

void lengthen_final_vowel(Segments& segments, Trace* trace) {
  Phone& last = segments.back().phone;
  if (last == phones()[last].lengthened) return;
  last = phones()[last].lengthened;
  if (trace) trace->add("final lengthening", segments, "a final ɪ or ʊ is long");
}

void geminate(Segments& segments, Trace* trace,
              const std::function<bool(std::span<const Segment>, std::size_t)>& may_double) {
  if (std::ranges::none_of(segments, [](const Segment& segment) { return segment.conjunct; }))
    return;
  static const PhoneSet short_vowels = phones().set("short");
  static const PhoneSet approximants = phones().set("approximant");
  static const PhoneSet never_doubled = phones().set("never-doubled");
  for (std::size_t at = 1; at + 1 < segments.size(); ++at) {
    if (!segments[at].conjunct) continue;
    const Segment consonant = segments[at];
    const Segment& next = segments[at + 1];
    if (!short_vowels.has(segments[at - 1].phone) || !approximants.has(next.phone) ||
        never_doubled.has(consonant.phone) || consonant.phone == next.phone ||
        consonant.boundary >= Boundary::compound || next.boundary >= Boundary::compound ||
        (may_double && !may_double(segments, at))) {
      continue;
    }
    // The second half goes with what follows a prefix, as in उद्+योग.
    segments[at].boundary =
        std::max(consonant.boundary, std::exchange(segments[at + 1].boundary, Boundary::none));
    segments.insert(segments.begin() + at++,
                    {.phone = phones()[consonant.phone].unaspirated, .letter = consonant.letter});
    if (trace)
      trace->add("gemination", segments,
                 "a consonant doubles between a short vowel and j, ɾ, l or ʋ in a conjunct");
  }
  merge_aspiration(segments);
}

void merge_aspiration(Segments& segments) {
  for (std::size_t at = 0; at + 1 < segments.size(); ++at) {
    Segment& first = segments[at];
    if (first.conjunct && first.phone == segments[at + 1].phone)
      first.phone = phones()[first.phone].unaspirated;
  }
}

void apply_allophones(Segments& segments, Trace* trace) {
  static const Rewrites allophones("allophone");
  allophones.apply(segments, trace, "allophone");
}

bool may_differ_in_style(SpeechStyle style, const Pronunciation& formal) {
  return rewrites_of(style).may_change(formal.segments);
}

Pronunciation in_style(SpeechStyle style, const Pronunciation& formal, Trace* trace) {
  Pronunciation styled = formal;
  if (rewrites_of(style).apply(
          styled.segments, trace,
          style == SpeechStyle::informal ? "everyday speech" : "broadcast speech")) {
    merge_aspiration(styled.segments);
    if (styled.segments.size() != formal.segments.size()) {
      syllabify(styled);
    } else {
      weigh_syllables(styled);
    }
  }
  return styled;
}

}  // namespace akshara
