#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "text/strings.hpp"

namespace akshara {

enum class Variant : std::uint8_t { formal, informal, frozen };
inline constexpr Names<Variant, 3> variant_names{{"formal", "informal", "frozen"}};

enum class EntryKind : std::uint8_t {
  alias,
  bindu,
  compound,
  output_to_output,
  pos_stress,
  pronunciation
};
inline constexpr Names<EntryKind, 6> entry_kind_names{
    {"alias", "bindu", "compound", "output-to-output", "pos-stress", "pronunciation"}};

/// What the rules cannot predict about a word. Kind, word, part of speech and variant identify it.
struct Entry {
  EntryKind kind = EntryKind::pronunciation;
  /// Repaired NFC.
  std::string word;
  std::string value;
  /// Empty for any part of speech.
  std::string pos;
  Variant variant = Variant::formal;
  bool prefer = false;
  std::string note;
  bool built_in = false;

  bool same_key(const Entry& other) const {
    return kind == other.kind && word == other.word && pos == other.pos && variant == other.variant;
  }
  bool operator==(const Entry&) const = default;
};

/// As `explain` names it: built-in entry "compound लोकसभा लोक+सभा".
std::string describe(const Entry& entry);

/// Throws an Error that lists the variants.
Variant parse_variant(std::string_view name);

/// The tag in its standard spelling. Throws an Error that lists the tags.
std::string_view parse_pos(std::string_view tag);

}  // namespace akshara
