#pragma once

#include <string>
#include <string_view>

#include "pls/lexeme.hpp"

namespace akshara::pls {

/// The XML declaration and the root's start tag.
std::string opening(const Header& header);
inline constexpr std::string_view closing = "</lexicon>\n";

/// Text as it must stand in an element.
std::string escaped(std::string_view text);

/// What a phoneme element says beside its phones. Our attributes are written if there is a variant.
struct PhonemeAttributes {
  bool prefer = false;
  std::string variant;
  std::string prosody;
  std::string weight;
};

/// Writes one lexeme as text, since building a tree for each would cost more than pronouncing it.
class LexemeWriter {
 public:
  /// `pos` is a tag in capital letters, or empty.
  LexemeWriter(std::string& out, std::string_view pos);

  void grapheme(std::string_view text);
  void alias(std::string_view text);
  /// Phones are few and written often, so the caller escapes each of them once.
  void phoneme(const std::string& escaped_text, const PhonemeAttributes& attributes);
  void close();

 private:
  std::string& out_;
};

}  // namespace akshara::pls
