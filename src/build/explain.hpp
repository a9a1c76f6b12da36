#pragma once

#include <string_view>

#include "engine/pronouncer.hpp"

namespace akshara {

/// The derivation of a headword from its typed form on. Throws if it cannot be read.
Trace explain(const Pronouncer& pronouncer, std::string_view typed, std::string_view pos);

}  // namespace akshara
