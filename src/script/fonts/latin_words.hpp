#pragma once

#include <string_view>

namespace akshara {

/// How unlike an English word or an acronym a word is, on the scale of SpellingModel.
double english_cost(std::u32string_view word);

/// Three capitals or more, and nothing else.
bool is_acronym(std::u32string_view word);

/// Capitals and figures, or only letters; hyphens may part them.
bool has_latin_shape(std::u32string_view word);

/// A web or mail address.
bool is_latin_address(std::u32string_view word);

}  // namespace akshara
