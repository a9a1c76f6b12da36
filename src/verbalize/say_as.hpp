#pragma once

#include "verbalize/expansion.hpp"

namespace akshara {

/// The words for a text as SSML's say-as asks; "" if the text is to be read as any other.
std::string read_as(std::string_view text, std::string_view interpretation, std::string_view format,
                    const VerbalizeOptions& options);

}  // namespace akshara
