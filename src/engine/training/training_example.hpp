#pragma once

#include <set>
#include <string>
#include <vector>

#include "engine/classifier/count_features.hpp"
#include "engine/training/reference.hpp"

namespace akshara {

/// A word's count features come from the other folds, as an unseen word's would.
inline constexpr std::size_t training_folds = 10;

/// One Hindi word of a reference list, with the right answer to each of its questions.
struct TrainingExample {
  Segments open;
  Segments by_rule;
  /// As `open`, with the nuktas that the reference sounds though its spelling lacks them.
  Segments with_nuktas;
  /// As the reference says it, with no nasal consonant for a nasal sign. Empty in an example that
  /// was made up for another spelling.
  Segments spoken;
  std::vector<std::pair<std::size_t, Answer>> answers;
  std::vector<std::pair<std::uint64_t, MorphemeWeights::Role>> morphemes;
  bool allows_rules_last_schwa = false;
  std::size_t fold = 0;

  bool is_made_up() const { return spoken.empty(); }

  /// The states of its neighbour in which the reference allows `answers[at]`.
  std::vector<Neighbour> neighbours_of(std::size_t at) const;
};

/// Throws if no answers give the reference.
TrainingExample make_example(const Reference& reference);

/// Adds the same answers for the words as they are usually typed, unless that is a word in `listed`
/// or in `sources`, which the examples were made from.
void add_plain_spellings(const std::vector<const Reference*>& sources, std::set<std::string> listed,
                         std::vector<TrainingExample>& examples);

}  // namespace akshara
