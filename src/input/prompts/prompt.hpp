#pragma once

#include <functional>
#include <string>
#include <vector>

#include "base/finding.hpp"

namespace akshara {

/// A stretch of a prompt, and what its file's markup says of it.
struct PromptPiece {
  enum class Kind : std::uint8_t {
    text,
    placeholder,
    sub,
    phoneme,
    say_as,
    pause,
    /// Markup that changes no word.
    start_tag,
    end_tag,
    empty_tag
  };

  std::string text;
  Position position;
  Kind kind = Kind::text;
  /// The alias, the phones, what to interpret it as, the length of the pause, or a tag's name.
  std::string value;
  /// The alphabet of the phones, or the format of say-as.
  std::string format;
  /// A tag, or the start tag of say-as, as SSML. Empty for a tag that cannot be passed on.
  std::string ssml;
  /// Its markup says that it is in another language.
  bool is_foreign = false;

  bool is_tag() const { return kind >= Kind::start_tag; }
};

/// Text of a prompt that its file does not give in a form that can be read.
struct PromptFault {
  std::string text;
  std::string reason;
};

/// One thing that is said.
struct Prompt {
  /// Its key in the file, or else its line.
  std::string id;
  std::size_t line = 0;
  std::vector<PromptPiece> pieces;
  std::vector<PromptFault> faults;
};

using PromptSink = std::function<void(Prompt)>;

}  // namespace akshara
