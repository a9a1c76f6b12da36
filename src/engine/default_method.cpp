#include "engine/default_method.hpp"

#include "engine/rules.hpp"

namespace akshara {

Pronunciation DefaultMethod::derive(Derivation& derivation) const {
  find_morphemes(derivation);
  settle_schwas_by_rule(derivation);
  settle_nasals_by_rule(derivation);
  return speak(derivation);
}

}  // namespace akshara
