#pragma once

#include <string>
#include <string_view>

namespace akshara {

/// Devanagari as IT3, with every inherent vowel written. An underscore parts two codes that would
/// read as a third. IT3 has no nukta, so each is dropped and added to `nuktas_lost`.
std::string to_it3(std::string_view devanagari, std::size_t& nuktas_lost);

/// Either spelling of IT3 as Devanagari. A consonant with no vowel after it takes a virama.
std::string from_it3(std::string_view it3);

}  // namespace akshara
