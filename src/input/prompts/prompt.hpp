#pragma once

#include <functional>
#include <string>
#include <vector>

#include "base/finding.hpp"

namespace akshara {

/// A stretch of a prompt, and what its file's markup says of it.
struct PromptPiece {
  enum class Kind : std::uint8_t { text, placeholder, sub, phoneme, say_as, pause };

  std::string text;
  Position position;
  Kind kind = Kind::text;
  /// The alias, the phones, what to interpret it as, or the length of the pause.
  std::string value;
  /// The alphabet of the phones, or the format of say-as.
  std::string format;
};

/// One thing that is said.
struct Prompt {
  /// Its key in the file, or else its line.
  std::string id;
  std::size_t line = 0;
  std::vector<PromptPiece> pieces;
};

using PromptSink = std::function<void(Prompt)>;

}  // namespace akshara
