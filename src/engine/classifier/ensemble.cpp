#include "engine/classifier/ensemble.hpp"

#include <cmath>

#include "base/error.hpp"
#include "learn/bytes.hpp"

namespace akshara {
namespace {

constexpr std::array<learn::Output, output_count> all_outputs{0, 1, 2, 3, 4, 5, 6, 7, 8};

/// As log odds. The trees are slow, and seldom turn an answer of which the network is surer.
constexpr float most_lead_for_trees = 1;
/// Beyond this chance that either answer will do, the choice hardly matters.
constexpr float most_either_for_trees = 0.5F;
constexpr float weight_of_trees = 0.5F;

}  // namespace

std::span<const learn::Output> outputs_for(bool is_sign, bool next_is_dropped) {
  if (is_sign) return std::span(all_outputs).last(3);
  return std::span(all_outputs).subspan(next_is_dropped ? 3 : 0, 3);
}

Ensemble::Ensemble(const learn::ModelFile& model)
    : version_(model.version()),
      network_(model.part("network")),
      morphemes_(model.part("morphemes")) {
  if (network_.outputs() != output_count) throw Error("the model is not one for Hindi");
  if (version_ >= 3)
    tree_model_ = {learn::CountTable(model.part("tallies")),
                   learn::BoostedTrees(model.part("trees"))};
  if (model.has_part("sign-trust")) {
    sign_scale_ = learn::ByteReader(model.part("sign-trust")).get<float>();
    learn::ByteReader::require(sign_scale_ > 0 && sign_scale_ <= 1);
  }
}

Ensemble::WordScorer::WordScorer(const Ensemble& ensemble, std::span<const Segment> open,
                                 std::span<const Segment> by_rule)
    : ensemble_(ensemble),
      by_rule_(by_rule),
      network_features_(open, by_rule, ensemble.morphemes_, ensemble.version_) {}

std::array<Ensemble::Chances, 2> Ensemble::WordScorer::score(std::size_t segment,
                                                             bool has_neighbour, Scoring scoring) {
  learn::Features features;
  network_features_.describe(segment, features);
  std::array<float, 6> scores{};
  const std::size_t sets = has_neighbour ? 2 : 1;
  const bool is_sign = is_nasal_sign(by_rule_[segment].phone);
  const learn::Output first = outputs_for(is_sign, false).front();
  ensemble_.network_.score(features, std::span(all_outputs).subspan(first, 3 * sets), scores);

  std::array<Chances, 2> verdicts{};
  for (std::size_t set = 0; set < sets; ++set) {
    Chances& chances = verdicts[set];
    std::copy_n(&scores[3 * set], chances.size(), chances.begin());
    chances[static_cast<std::size_t>(answer_of(by_rule_[segment].choice))] += learn::favourite_bias;
    const float lead = chances[1] - chances[0];
    learn::softmax(chances);
    const bool is_close =
        std::abs(lead) < most_lead_for_trees && chances[2] < most_either_for_trees;
    if (!ensemble_.tree_model_ || (!is_close && scoring != Scoring::calibrated)) continue;
    if (!count_features_) count_features_.emplace(by_rule_, ensemble_.tree_model_->counts);
    const Neighbour neighbour =
        has_neighbour ? std::array{Neighbour::kept, Neighbour::dropped}.at(set) : Neighbour::none;
    const float trees_lead =
        trees_start(by_rule_[segment].choice) +
        ensemble_.tree_model_->trees.log_odds(count_features_->describe(segment, neighbour));
    const float definite = chances[0] + chances[1];
    const float joint_lead = std::lerp(lead, trees_lead, weight_of_trees);
    chances[0] = definite / (1 + std::exp(joint_lead * (is_sign ? ensemble_.sign_scale_ : 1)));
    chances[1] = definite - chances[0];
  }
  return verdicts;
}

}  // namespace akshara
