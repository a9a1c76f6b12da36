#pragma once

#include <string>
#include <string_view>

#include "base/finding.hpp"

namespace akshara::pls {

/// Makes the UTF-8 text of a lexicon well-formed XML, and tells `changed` of each change. Lines
/// keep their numbers, entities are expanded, and the XML declaration is left out. Throws an Error
/// past the limits, and for two different lexicons in one file.
std::string repair_markup(const std::string& file, std::string_view text,
                          const FindingSink& changed);

}  // namespace akshara::pls
