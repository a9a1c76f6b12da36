#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "base/finding.hpp"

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
  /// Only when read: the alphabet in force, and where the element starts.
  std::string alphabet;
  Position position{};
};

struct Role {
  std::string uri;
  std::string local;

  bool operator==(const Role&) const = default;
};

/// When read, each run of white space in a text is one space, and none is at either end.
struct Lexeme {
  std::vector<std::string> graphemes;
  std::vector<Spoken> spoken;
  /// As written, such as "pos:IMP".
  std::string role;
  /// Only when read.
  std::vector<Role> roles;
  Position position{};
};

/// The root element.
struct Header {
  std::string language;
  std::string alphabet = "ipa";
  /// Prefixes and their namespaces.
  std::vector<std::pair<std::string, std::string>> namespaces;
  Position position{};
};

}  // namespace akshara::pls
