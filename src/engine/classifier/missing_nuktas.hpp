#pragma once

#include <optional>
#include <span>
#include <string>

#include "engine/classifier/network_features.hpp"
#include "learn/model_file.hpp"
#include "learn/network.hpp"
#include "phonology/segment.hpp"

namespace akshara {

/// The phones that a form has when it is typed without nuktas.
Segments without_nuktas(std::span<const Segment> form);

/// Gives a form the nuktas that a pronunciation of it shows.
void add_nuktas(Segments& form, std::span<const Segment> said);

/// Finds the letters that were probably typed without their nukta, as in काफी and लडका. Model files
/// depend on every detail of its features.
class MissingNuktas {
 public:
  /// The part "nuktas" of a model, from underlying forms that have all their nuktas.
  static std::string train(std::span<const Segments> words, std::uint64_t seed);

  /// The file's bytes must outlive it. Throws if they are not a Hindi model's.
  explicit MissingNuktas(const learn::ModelFile& model);

  /// The form with the sounds that the nuktas would give, if some letter is likely to lack one.
  std::optional<Segments> restore(std::span<const Segment> typed) const;

 private:
  learn::Network network_;
  MorphemeWeights morphemes_;
};

}  // namespace akshara
