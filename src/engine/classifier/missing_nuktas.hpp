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

/// For the sound of a letter with no nukta: how often typists leave its nukta out. Else 0.
float share_left_out(Phone phone);
/// The sound of the same letter with a nukta, or without it.
Phone nukta_twin(Phone phone);

/// Gives a form the nuktas that a pronunciation of it shows.
void add_nuktas(Segments& form, std::span<const Segment> said);

/// For --nuktas written: finds the letters that were probably typed without their nukta, so that
/// the word can be doubted. It is a part of a Hindi model, and model files depend on every detail
/// of its features.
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
