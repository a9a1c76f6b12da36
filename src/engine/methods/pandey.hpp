#pragma once

#include "engine/rules/method.hpp"

namespace akshara {

/// Pandey (2014): feet are built on the written syllables, and a foot's weak schwa is deleted.
/// A given boundary works as the paper's hyphen does; none is looked for.
class PandeyMethod : public Method {
 public:
  Pronunciation derive(Derivation& derivation) const override;
};

/// Drops the last schwa of each marked morpheme, unless it is the only vowel.
void delete_final_schwas(Derivation& derivation);

/// Deletes the schwas of the weak open syllables that trail in a foot. The consonants left behind
/// close the syllable before, once the word is syllabified again.
void delete_weak_schwas(Derivation& derivation, Pronunciation& word, std::string_view reason);

/// Pandey's reading of the nasal signs, which goes by the spelling alone.
void read_nasals_as_written(Derivation& derivation);

}  // namespace akshara
