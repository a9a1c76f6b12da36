#pragma once

#include "formats/format.hpp"

namespace akshara {

/// Devanagari that an engine with no lexicon reads as the record's first reading: the words with a
/// virama for each dropped schwa and a nukta where one is said. Empty if that changes nothing.
std::string respelling_of(const Record& record);

/// No mark makes an engine keep a schwa that it would drop. Gives the warning if the user's own
/// reading has one, and else "".
std::string warning_of_lost_schwa(const Record& record);

}  // namespace akshara
