#pragma once

#include "engine/rules/method.hpp"

namespace akshara {

/// Roy (2017): feet from the left by the affinity hierarchy, deletion inside the foot, and nasal
/// signs by the difference in weight between two syllables.
class RoyMethod : public Method {
 public:
  Pronunciation derive(Derivation& derivation) const override;
};

}  // namespace akshara
