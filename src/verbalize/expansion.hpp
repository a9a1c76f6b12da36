#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "base/strings.hpp"
#include "latin/transliterator.hpp"

namespace akshara {

/// A stretch of a text that is not read as it is written, by offsets in its characters.
struct Expansion {
  enum class Kind : std::uint8_t {
    number,
    sign,
    latin,
    /// An alias entry, or a typing fault.
    replaced,
    /// A pronunciation entry gives its sound, so it is a headword as it stands.
    listed,
    /// A placeholder or markup, which has no words.
    kept
  };

  std::size_t begin = 0;
  std::size_t end = 0;
  std::string words;
  Kind kind = Kind::number;
  float confidence = 1;
  std::vector<latin::Guess> runners_up;
  /// For `explain`.
  std::string_view reason;
};

/// What the exception entries say of some text as typed.
struct Listing {
  /// The words of an alias, or of a pronunciation entry's respelling.
  std::string words;
  bool has_pronunciation = false;
  /// False only if no entry starts with the text.
  bool may_go_on = false;
};

enum class LatinMode : std::uint8_t { say, skip };
inline constexpr Names<LatinMode, 2> latin_mode_names{{"say", "skip"}};

struct VerbalizeOptions {
  std::function<Listing(std::u32string_view)> entries = [](std::u32string_view) {
    return Listing();
  };
  LatinMode latin = LatinMode::skip;
};

}  // namespace akshara
