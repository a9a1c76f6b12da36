#pragma once

#include "engine/method.hpp"

namespace akshara {

/// Finds morphemes, settles schwas and nasal signs, and then stresses the spoken syllables.
class DefaultMethod : public Method {
 public:
  Pronunciation derive(Derivation& derivation) const override;
};

}  // namespace akshara
