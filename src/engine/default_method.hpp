#pragma once

#include <optional>

#include "engine/answers.hpp"
#include "engine/evidence.hpp"
#include "engine/method.hpp"
#include "learn/model_file.hpp"

namespace akshara {

/// The network's outputs for the three answers. A schwa has two sets, since what becomes of it
/// depends on the schwa after it.
std::span<const learn::Output> outputs_for(bool is_sign, bool next_is_dropped);
inline constexpr std::uint32_t output_count = 9;

/// Whether two questions are schwas with only consonants between them.
bool are_neighbours(std::span<const Segment> underlying, std::size_t first, std::size_t second);

/// The rules, with a model that settles the two questions they leave in doubt.
class DefaultMethod : public Method {
 public:
  /// Without `needs_confidence` it gives the same pronunciations sooner, and no confidence or
  /// runners-up for the questions that the screen passes.
  explicit DefaultMethod(learn::ModelFile model, bool needs_confidence = true);

  Pronunciation derive(Derivation& derivation) const override;

 private:
  using Form = std::span<const Segment>;

  /// Marks the questions on which the rule is sure enough to stand.
  void screen(Form by_rule, std::span<Question> questions) const;
  void doubt_last_schwa(Form by_rule, Questions& questions) const;
  void ask_network(Form open, Form by_rule, std::span<Question> questions) const;

  learn::ModelFile model_;
  learn::Network network_;
  /// A model of version 1 has none.
  std::optional<learn::Network> screen_;
  MorphemeWeights morphemes_;
  bool needs_confidence_;
};

}  // namespace akshara
