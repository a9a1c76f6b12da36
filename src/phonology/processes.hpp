#pragma once

#include <functional>
#include <span>

#include "phonology/segment.hpp"
#include "phonology/trace.hpp"

namespace akshara {

/// The phones that the choices leave. An open schwa stays, and an open sign is a nasal vowel.
Segments apply_choices(const Segments& underlying);

void lengthen_final_vowel(Segments& segments, Trace* trace);

/// Doubles a consonant between a short vowel and an approximant in a written conjunct, if
/// `may_double` allows it or is empty. That takes the phones so far and the consonant's offset.
void geminate(Segments& segments, Trace* trace,
              const std::function<bool(std::span<const Segment>, std::size_t)>& may_double = {});

/// Leaves only the last of two equal aspirates aspirated.
void merge_aspiration(Segments& segments);

void apply_allophones(Segments& segments, Trace* trace);

/// The styles of speech that are derived from the formal one: stages of lexicon/hindi/rewrites.tsv.
enum class SpeechStyle : std::uint8_t { informal, broadcast };

/// It keeps the formal pronunciation's stress.
Pronunciation in_style(SpeechStyle style, const Pronunciation& formal, Trace* trace);
/// False for most words that the style leaves as they are, and quicker than making the copy.
bool may_differ_in_style(SpeechStyle style, const Pronunciation& formal);

}  // namespace akshara
