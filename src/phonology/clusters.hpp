#pragma once

#include <span>

#include "phonology/phone.hpp"

namespace akshara {

/// A run of consonants, of which rules need only the length and the last two.
struct Run {
  std::size_t size = 0;
  Phone before_last = Phone::edge;
  Phone last = Phone::edge;

  void push_back(Phone phone) {
    before_last = last;
    last = phone;
    ++size;
  }
  void push_front(Phone phone) {
    last = size == 0 ? phone : last;
    before_last = size == 1 ? phone : before_last;
    ++size;
  }
};

// What lexicon/hindi/clusters.tsv says of a run of consonants.

bool can_open_syllable(std::span<const Phone> consonants);
bool can_close_syllable(const Run& consonants, bool ends_word);

/// Whether a schwa between these consonants can go, inside a morpheme.
bool can_meet(const Run& left, const Run& right);

}  // namespace akshara
