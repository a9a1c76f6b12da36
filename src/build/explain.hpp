#pragma once

#include <string_view>

#include "engine/transcriber.hpp"

namespace akshara {

/// The derivation of a headword from its typed form on. Throws if it cannot be read.
Trace explain(const Transcriber& transcriber, std::string_view typed, std::string_view pos);

}  // namespace akshara
