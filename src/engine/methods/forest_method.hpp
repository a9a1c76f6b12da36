#pragma once

#include "engine/rules/method.hpp"
#include "learn/forest.hpp"
#include "learn/model_file.hpp"

namespace akshara {

/// Raj et al. (2007): a decision forest for each letter that has more than one sound.
class ForestMethod : public Method {
 public:
  explicit ForestMethod(const learn::ModelFile& model) : forest_(model.part("forest"), 2) {}

  Pronunciation derive(Derivation& derivation) const override;

 private:
  learn::Forest forest_;
};

/// The paper's features: four symbols on either side, and the shape of the symbol's own syllable.
learn::Facts context_facts(std::span<const std::uint32_t> symbols, std::size_t at,
                           std::uint32_t syllable_shape);

learn::Case forest_case(std::span<const Segment> underlying, std::size_t segment,
                        std::uint32_t answer);

}  // namespace akshara
