#pragma once

#include <optional>

#include "engine/classifier/answers.hpp"
#include "engine/classifier/ensemble.hpp"
#include "engine/classifier/missing_nuktas.hpp"
#include "engine/rules/method.hpp"
#include "learn/model_file.hpp"

namespace akshara {

/// The rules, with a model that settles the two questions they leave in doubt.
class DefaultMethod : public Method {
 public:
  /// Without `needs_confidence` it gives the same pronunciations sooner, and no confidence or
  /// runners-up. `doubts_nuktas` is for words whose nuktas have not been restored.
  DefaultMethod(learn::ModelFile model, bool needs_confidence, bool doubts_nuktas);

  Pronunciation derive(Derivation& derivation) const override;

 private:
  using Form = std::span<const Segment>;

  void settle(Form open, Derivation& derivation) const;
  /// Marks the questions on which the rule is sure enough to stand.
  void prefilter(Form by_rule, std::span<Question> questions) const;
  void doubt_last_schwa(Form by_rule, Questions& questions) const;
  /// The written sound stands, and the one with nuktas becomes a runner-up.
  void doubt_nuktas(Form open, Derivation& derivation) const;
  void score_questions(Form open, Form by_rule, Ensemble::Scoring scoring,
                       std::span<Question> questions) const;

  learn::ModelFile model_;
  Ensemble ensemble_;
  /// A model of version 1 has none.
  std::optional<learn::Network> prefilter_;
  /// Not every model of version 3 has it.
  std::optional<MissingNuktas> missing_nuktas_;
  bool needs_confidence_;
};

}  // namespace akshara
