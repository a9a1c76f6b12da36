#pragma once

#include <optional>
#include <set>
#include <vector>

#include "engine/pronouncer.hpp"

namespace akshara {

using Offsets = std::set<std::size_t>;

/// A word as a curator has changed it, before anything is saved.
struct WordEdit {
  /// The letters that a boundary stands before.
  Offsets marks;
  /// The segments whose schwa or nasal sign can be switched, and those that are.
  Offsets switches;
  Offsets flips;
  Segments settled;
  /// What saving must store; nothing if the word is as it was.
  std::vector<Entry> entries;
  /// The word's entries with those in force.
  Exceptions exceptions;
};

/// For a single word. With no `marks` or `flips`, they are as its present entries have them.
WordEdit edit_word(const Method& method, const Exceptions& exceptions, const Headword& headword,
                   std::string_view pos, const std::optional<Offsets>& marks,
                   const std::optional<Offsets>& flips);

}  // namespace akshara
