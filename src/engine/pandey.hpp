#pragma once

#include "engine/method.hpp"

namespace akshara {

/// Pandey (2014): feet are built on the written syllables, and a foot's weak schwa is deleted.
/// A given boundary works as the paper's hyphen does; none is looked for.
class PandeyMethod : public Method {
 public:
  Pronunciation derive(Derivation& derivation) const override;
};

/// Pandey's reading of the nasal signs, which goes by the spelling alone.
void read_nasals_as_written(Derivation& derivation);

}  // namespace akshara
