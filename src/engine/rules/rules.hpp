#pragma once

#include "engine/rules/method.hpp"

namespace akshara {

/// Takes the boundaries that the spelling shows as given, unless the user has spoken on the parts.
void give_spelt_boundaries(Derivation& derivation);

/// Marks the boundaries that the morpheme tables show, and then settles every choice.
void settle_by_rule(Derivation& derivation);

/// Morpheme-final schwas go unless a cluster needs them; then VC_CV, from the right, stem first.
void settle_schwas_by_rule(Derivation& derivation);

/// Reads each nasal sign by lexicon/hindi/nasals.tsv.
void settle_nasals_by_rule(Derivation& derivation);

/// Whether the row that reads a nasal sign is one that no model may overrule.
bool is_firm_nasal(std::span<const Segment> segments, std::size_t at);

/// The default engine with no model.
class RulesMethod : public Method {
 public:
  Pronunciation derive(Derivation& derivation) const override {
    give_spelt_boundaries(derivation);
    settle_by_rule(derivation);
    return speak(derivation);
  }
};

}  // namespace akshara
