#pragma once

#include <string_view>

#include "pls/findings.hpp"

namespace akshara::pls {

/// A malformed xml:lang is an error; an empty or unregistered one is a warning.
void check_language_tag(std::string_view tag, Position position, Findings& findings);

}  // namespace akshara::pls
