#pragma once

#include "engine/rules/method.hpp"

namespace akshara {

/// Settles what the spelling leaves in no doubt: a bindu after an English vowel, and unless the
/// user has spoken on the parts, the boundaries that it shows.
void settle_by_spelling(Derivation& derivation);

/// Marks the boundaries that the morpheme tables show, and then settles every choice.
void settle_by_rule(Derivation& derivation);

/// Morpheme-final schwas go unless a cluster needs them; then VC_CV, from the right, stem first.
void settle_schwas_by_rule(Derivation& derivation);

/// VC_CV for one inner schwa, given what has become of the others.
Choice inner_schwa_by_rule(std::span<const Segment> segments, std::size_t at);

/// The stem's last schwa in a plural such as सड़कों, if it is open and no boundary is given after it.
std::optional<std::size_t> find_plural_schwa(const Word& word, std::span<const Segment> open);

/// Reads each nasal sign by lexicon/hindi/nasals.tsv.
void settle_nasals_by_rule(Derivation& derivation);

/// Whether the row that reads a nasal sign is one that no model may overrule.
bool is_firm_nasal(std::span<const Segment> segments, std::size_t at);

/// The default engine with no model.
class RulesMethod : public Method {
 public:
  Pronunciation derive(Derivation& derivation) const override {
    settle_by_spelling(derivation);
    settle_by_rule(derivation);
    return speak(derivation);
  }
};

}  // namespace akshara
