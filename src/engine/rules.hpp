#pragma once

#include "engine/method.hpp"

namespace akshara {

/// Marks the boundaries that the morpheme tables show.
void find_morphemes(Derivation& derivation);

/// Morpheme-final schwas go unless a cluster needs them; then VC_CV, from the right, stem first.
void settle_schwas_by_rule(Derivation& derivation);

/// Reads each nasal sign by lexicon/hindi/nasals.tsv.
void settle_nasals_by_rule(Derivation& derivation);

}  // namespace akshara
