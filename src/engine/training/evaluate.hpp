#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "engine/training/reference.hpp"
#include "engine/transcriber.hpp"

namespace akshara {

enum class Fault : std::uint8_t {
  schwa_dropped,
  schwa_kept,
  schwa_moved,
  nasal,
  other_sound,
  unreadable
};
inline constexpr Names<Fault, 6> fault_names{{"schwa wrongly dropped", "schwa wrongly kept",
                                              "wrong schwa dropped", "nasal vowel or consonant",
                                              "another sound", "not readable"}};

struct Share {
  std::size_t right = 0;
  std::size_t total = 0;

  void count(bool is_right) {
    right += is_right ? 1 : 0;
    ++total;
  }
};

struct Mistake {
  const Reference* reference = nullptr;
  std::string said;
  Fault fault = Fault::other_sound;
};

struct Evaluation {
  Share words;
  Share schwas;
  /// Of the words with a nasal sign.
  Share nasals;
  /// Of the rightly sounded words whose reference marks syllables.
  Share syllables;
  /// The mistakes that are among the most doubted tenth of the words.
  Share doubted;
  std::vector<Mistake> mistakes;
};

/// Scores each word's preferred pronunciation. For Hindi, differences of notation do not count;
/// for another language, every phone must be the same.
Evaluation evaluate(const Transcriber& transcriber, const std::vector<Reference>& references);

}  // namespace akshara
