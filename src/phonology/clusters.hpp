#pragma once

#include <span>

#include "phonology/phone.hpp"

namespace akshara {

// What lexicon/hindi/clusters.tsv says of a run of consonants.

bool can_open_syllable(std::span<const Phone> consonants);
bool can_close_syllable(std::span<const Phone> consonants, bool ends_word);

/// Whether a schwa between these consonants can go, inside a morpheme.
bool can_meet(std::span<const Phone> left, std::span<const Phone> right);

}  // namespace akshara
