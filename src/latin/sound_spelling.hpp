#pragma once

#include <string>
#include <string_view>

// Devanagari with one symbol for each sound, which lines up with Latin letters better than the
// spelling does: every vowel is in its full form, an inherent vowel inside the word is अ, and there
// is no virama or nukta.
namespace akshara::latin {

std::u32string to_sounds(std::u32string_view letters);
std::u32string from_sounds(std::u32string_view sounds);

}  // namespace akshara::latin
