#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace akshara::pls {

inline constexpr const char* pls_namespace = "http://www.w3.org/2005/01/pronunciation-lexicon";
inline constexpr const char* extension_namespace = "urn:akshara:pls:1";
inline constexpr const char* pos_namespace = "urn:akshara:pos:1";

/// A phoneme or alias element.
struct Spoken {
  bool is_alias = false;
  bool prefer = false;
  std::string text;
  /// Our attributes; an empty one is not written.
  std::string variant;
  std::string prosody;
  std::string weight;
};

struct Lexeme {
  std::vector<std::string> graphemes;
  std::vector<Spoken> spoken;
  /// As written, such as "pos:IMP".
  std::string role;
};

/// The attributes of the root element.
struct Header {
  std::string language;
  std::string alphabet = "ipa";
  bool declares_extension = true;
  bool declares_roles = true;
};

}  // namespace akshara::pls
