#include <algorithm>
#include <cmath>

#include "learn/boosted_trees.hpp"
#include "learn/bytes.hpp"
#include "learn/random.hpp"

namespace akshara::learn {
namespace {

using Tree = BoostedTrees::Tree;

/// In log odds, before the rate is applied.
constexpr float largest_step = 4;
/// Of the cases on either side of a split: four that the trees so far have no opinion on.
constexpr float least_weight = 1;

/// The first and second derivative of the cross-entropy, for one case or summed over several.
struct Slope {
  float error = 0;
  float weight = 0;

  void operator+=(Slope other) {
    error += other.error;
    weight += other.weight;
  }
  Slope operator-(Slope other) const { return {error - other.error, weight - other.weight}; }

  /// Newton's step, shortened where the cases are few.
  float step() const { return -error / (weight + 1); }
  float gain() const { return -error * step(); }
};

struct Sample {
  const Measures* measures;
  Slope slope;
};

/// Gradient boosting, which finds each split from a histogram of the measure's values.
class Booster {
 public:
  Booster(const std::vector<MeasuredCase>& cases, const Boosting& settings)
      : cases_(cases), settings_(settings), random_(settings.seed) {
    for (const MeasuredCase& each : cases) odds_.push_back(each.start);
  }

  std::string run() {
    std::string bytes;
    put(bytes, scale());
    for (std::size_t count = 0; count < settings_.trees; ++count) {
      choose_measures();
      std::vector<Sample> samples = choose_samples();
      Tree tree{};
      tree.limit.fill(measure_limit);
      grow(tree, 1, samples);
      for (std::size_t at = 0; at < cases_.size(); ++at)
        odds_[at] += scale() * static_cast<float>(leaf_for(tree, cases_[at].measures));
      put(bytes, tree);
    }
    return bytes;
  }

 private:
  struct Split {
    std::uint8_t measure = 0;
    /// No case is over it, unless a split gains something.
    std::uint8_t limit = measure_limit;
    float gain = 0;
  };

  float scale() const { return settings_.rate * largest_step / INT8_MAX; }

  static std::int8_t leaf_for(const Tree& tree, const Measures& measures) {
    std::size_t node = 1;
    while (node < BoostedTrees::leaves)
      node = 2 * node + (measures[tree.measure[node]] > tree.limit[node] ? 1 : 0);
    return tree.leaf[node - BoostedTrees::leaves];
  }

  void choose_measures() {
    measures_.clear();
    for (std::size_t measure = 0; measure < Measures().size(); ++measure) {
      if (random_.fraction() < settings_.measure_share)
        measures_.push_back(static_cast<std::uint8_t>(measure));
    }
  }

  std::vector<Sample> choose_samples() {
    std::vector<Sample> samples;
    for (std::size_t at = 0; at < cases_.size(); ++at) {
      if (random_.fraction() >= settings_.case_share) continue;
      const float chance = 1 / (1 + std::exp(-odds_[at]));
      samples.push_back({&cases_[at].measures,
                         {chance - (cases_[at].is_yes ? 1.0F : 0.0F), chance * (1 - chance)}});
    }
    return samples;
  }

  Split best_split(std::span<const Sample> samples, Slope all) const {
    std::vector<std::array<Slope, measure_limit>> histograms(measures_.size());
    for (const Sample& sample : samples) {
      for (std::size_t at = 0; at < measures_.size(); ++at)
        histograms[at].at((*sample.measures)[measures_[at]]) += sample.slope;
    }
    Split best{.gain = all.gain()};
    for (std::size_t at = 0; at < measures_.size(); ++at) {
      Slope under;
      for (std::uint8_t limit = 0; limit < measure_limit; ++limit) {
        under += histograms[at][limit];
        const Slope over = all - under;
        if (std::min(under.weight, over.weight) < least_weight) continue;
        if (const float gain = under.gain() + over.gain(); gain > best.gain)
          best = {measures_[at], limit, gain};
      }
    }
    return best;
  }

  // NOLINTNEXTLINE(misc-no-recursion): as deep as a tree.
  void grow(Tree& tree, std::size_t node, std::span<Sample> samples) const {
    Slope all;
    for (const Sample& sample : samples) all += sample.slope;
    if (node >= BoostedTrees::leaves) {
      tree.leaf.at(node - BoostedTrees::leaves) = static_cast<std::int8_t>(
          std::lround(std::clamp(all.step() / largest_step, -1.0F, 1.0F) * INT8_MAX));
      return;
    }
    const Split split = best_split(samples, all);
    tree.measure.at(node) = split.measure;
    tree.limit.at(node) = split.limit;
    const auto over = std::ranges::stable_partition(samples, [&](const Sample& sample) {
      return (*sample.measures)[split.measure] <= split.limit;
    });
    grow(tree, 2 * node, samples.first(samples.size() - over.size()));
    grow(tree, 2 * node + 1, samples.last(over.size()));
  }

  const std::vector<MeasuredCase>& cases_;
  Boosting settings_;
  Random random_;
  std::vector<float> odds_;
  std::vector<std::uint8_t> measures_;
};

}  // namespace

std::string boost_trees(const std::vector<MeasuredCase>& cases, const Boosting& settings) {
  return Booster(cases, settings).run();
}

}  // namespace akshara::learn
