#pragma once

#include <absl/container/inlined_vector.h>

#include <array>
#include <bitset>
#include <span>

#include "script/headword.hpp"

namespace akshara {

/// A schwa or nasal sign that the model decides.
struct Question {
  std::size_t segment = 0;
  /// Whether the next question is a schwa whose fate bears on this one's.
  bool has_neighbour = false;
  /// The prefilter accepted the rule's answer, so the ensemble is skipped.
  bool is_sure = false;
  /// The chance that an answer is right, by whether the neighbour is dropped and then by answer.
  std::array<std::array<float, 2>, 2> chance{};
};

using Questions = absl::InlinedVector<Question, 6>;

/// One way to answer all of a word's questions.
struct Path {
  /// Repair can turn a character into two, but never into two questions.
  std::bitset<max_headword_characters> second_answers;
  double chance = 1;

  /// The chance of this path's answer to one question.
  float chance_of(std::span<const Question> questions, std::size_t at) const {
    const bool next_is_dropped = questions[at].has_neighbour && second_answers[at + 1];
    return questions[at].chance[next_is_dropped ? 1 : 0][second_answers[at] ? 1 : 0];
  }
};

using Paths = absl::InlinedVector<Path, 4>;

/// The likeliest ways, by the Viterbi algorithm from the right.
Paths best_paths(std::span<const Question> questions, std::size_t wanted);

}  // namespace akshara
