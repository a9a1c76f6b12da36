#pragma once

#include <optional>

#include "engine/classifier/network_features.hpp"
#include "engine/classifier/count_features.hpp"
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

/// The learners that weigh a question: a network, and boosted trees for where it is unsure. They
/// err on different words, so the two together err less than either.
class Judges {
 public:
  /// The model must outlive them. Throws if it is not one for Hindi.
  explicit Judges(const learn::ModelFile& model);

  /// By Answer.
  using Chances = std::array<float, 3>;

  /// With full care the trees hear every question. That gives truer chances, but no better answers.
  enum class Care : std::uint8_t { enough_to_answer, full };

  /// The questions of one word.
  class Hearing {
   public:
    /// `open` is the underlying form, and `by_rule` the same with the rules' boundaries and
    /// choices.
    Hearing(const Judges& judges, std::span<const Segment> open, std::span<const Segment> by_rule);

    /// By whether the neighbour is dropped. With no neighbour, only the first is given.
    std::array<Chances, 2> weigh(std::size_t segment, bool has_neighbour, Care care);

   private:
    const Judges& judges_;
    std::span<const Segment> by_rule_;
    Evidence evidence_;
    std::optional<Precedents> precedents_;
  };

 private:
  struct SecondOpinion {
    learn::Tallies tallies;
    learn::BoostedTrees trees;
  };

  std::uint32_t version_;
  learn::Network network_;
  MorphemeWeights morphemes_;
  /// A model before version 3 has none.
  std::optional<SecondOpinion> second_opinion_;
  /// The share of their log odds on a nasal sign that counts.
  float trust_on_signs_ = 1;
};

}  // namespace akshara
