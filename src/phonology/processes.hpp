#pragma once

#include "phonology/segment.hpp"
#include "phonology/trace.hpp"

namespace akshara {

/// The phones that the choices leave. An open schwa stays, and an open sign is a nasal vowel.
Segments apply_choices(const Segments& underlying);

void lengthen_final_vowel(Segments& segments, Trace* trace);

/// Doubles a consonant between a short vowel and an approximant in a written conjunct.
void geminate(Segments& segments, Trace* trace);

/// Leaves only the last of two equal aspirates aspirated.
void merge_aspiration(Segments& segments);

void apply_allophones(Segments& segments, Trace* trace);

/// Everyday speech, with the formal pronunciation's stress.
Pronunciation informal_variant(const Pronunciation& formal, Trace* trace);
/// False for most words that everyday speech leaves as they are, and quicker than making the copy.
bool may_have_informal_variant(const Pronunciation& formal);

}  // namespace akshara
