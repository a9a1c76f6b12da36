#pragma once

#include <string_view>

namespace akshara {

/// Whether the `length` letters at `at`, a candra and a bindu, are meant as they stand because the
/// word is English. `in_hindi` is what they would be repaired to.
bool is_english_nasal(std::u32string_view letters, std::size_t at, std::size_t length,
                      std::u32string_view in_hindi);

}  // namespace akshara
