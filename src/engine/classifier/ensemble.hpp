#pragma once

#include <optional>

#include "engine/classifier/count_features.hpp"
#include "engine/classifier/network_features.hpp"
#include "learn/model_file.hpp"

namespace akshara {

/// The network's outputs for the three answers. A schwa has two sets, since what becomes of it
/// depends on the schwa after it.
std::span<const learn::Output> outputs_for(bool is_sign, bool next_is_dropped);
inline constexpr std::uint32_t output_count = 9;

/// The log odds of the second answer that the trees start from.
constexpr float trees_start(Choice by_rule) {
  return answer_of(by_rule) == Answer::second ? 1 : -1;
}

/// The classifier for schwas and nasal signs: a network, averaged with boosted trees where it is
/// unsure. They err on different words, so the two together err less than either.
class Ensemble {
 public:
  /// The model must outlive it. Throws if it is not one for Hindi.
  explicit Ensemble(const learn::ModelFile& model);

  /// By Answer.
  using Chances = std::array<float, 3>;

  /// `calibrated` runs the trees on every question, which gives truer chances but the same answers.
  enum class Scoring : std::uint8_t { answers_only, calibrated };

  /// Scores the questions of one word, sharing its features among them.
  class WordScorer {
   public:
    /// `open` is the underlying form, and `by_rule` the same with the rules' boundaries and
    /// choices.
    WordScorer(const Ensemble& ensemble, std::span<const Segment> open,
               std::span<const Segment> by_rule);

    /// By whether the neighbour is dropped. With no neighbour, only the first is given.
    std::array<Chances, 2> score(std::size_t segment, bool has_neighbour, Scoring scoring);

   private:
    const Ensemble& ensemble_;
    std::span<const Segment> by_rule_;
    NetworkFeatures network_features_;
    std::optional<CountFeatures> count_features_;
  };

 private:
  struct TreeModel {
    learn::CountTable counts;
    learn::BoostedTrees trees;
  };

  std::uint32_t version_;
  learn::Network network_;
  MorphemeWeights morphemes_;
  /// A model before version 3 has none.
  std::optional<TreeModel> tree_model_;
  /// Scales the log odds on nasal signs, on which the learners are overconfident.
  float sign_scale_ = 1;
};

}  // namespace akshara
