#pragma once

#include <vector>

#include "engine/entries/exceptions.hpp"

namespace akshara {

/// The entries of exceptions/*.tsv. The tests check them, so that each run need not.
std::vector<Entry> built_in_entries();

Exceptions built_in_exceptions();

}  // namespace akshara
