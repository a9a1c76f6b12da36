#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "base/strings.hpp"
#include "input/parts_of_speech.hpp"

namespace akshara {

enum class Variant : std::uint8_t { formal, informal, frozen, broadcast };
inline constexpr Names<Variant, 4> variant_names{{"formal", "informal", "frozen", "broadcast"}};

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
  /// It serves only its own word, and none of the inflections.
  bool is_exact = false;

  /// The value that switches off the built-in entry with the same key.
  static constexpr std::string_view off = "off";

  bool is_off() const { return value == off; }
  bool marks_boundaries() const {
    return kind == EntryKind::compound || kind == EntryKind::output_to_output;
  }

  /// Whether this entry takes an earlier one's place.
  bool supersedes(const Entry& earlier) const;

  bool same_key(const Entry& other) const {
    return kind == other.kind && word == other.word && pos == other.pos && variant == other.variant;
  }
  bool operator==(const Entry&) const = default;
};

/// As `exceptions add` takes it: compound लोकसभा लोक+सभा.
std::string arguments_of(const Entry& entry);

/// As `explain` names it: built-in entry "compound लोकसभा लोक+सभा".
std::string describe(const Entry& entry);

/// These throw an Error that lists the names.
EntryKind parse_kind(std::string_view name);
Variant parse_variant(std::string_view name);

}  // namespace akshara
