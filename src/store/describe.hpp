#pragma once

#include <string>

#include "store/store.hpp"

namespace akshara {

// One line each, for people.

std::string describe(const StoreLocation& location);
std::string describe(const Edit& edit);
std::string describe(const Change& change);

}  // namespace akshara
