#pragma once

#include <string_view>

namespace akshara {

/// Lets a hash table with std::u32string keys be searched with a view.
struct LettersHash : std::hash<std::u32string_view> {
  using is_transparent = void;
};

}  // namespace akshara
