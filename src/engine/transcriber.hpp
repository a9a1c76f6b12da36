#pragma once

#include <absl/container/inlined_vector.h>

#include <optional>
#include <string_view>
#include <vector>

#include "engine/entries/entry.hpp"
#include "engine/entries/exceptions.hpp"
#include "engine/language.hpp"
#include "phonology/notation.hpp"
#include "phonology/trace.hpp"
#include "script/headword.hpp"

namespace akshara {

struct Reading {
  Variant variant = Variant::formal;
  Pronunciation sound;
};

/// What one lexeme says of a headword.
struct Sense {
  /// A part of speech, or empty.
  std::string_view role;
  /// The words said in the headword's place, if any; the readings are then theirs.
  std::string alias;
  /// The preferred one first, and no two alike.
  absl::InlinedVector<Reading, 2> readings;
  absl::InlinedVector<const Entry*, 2> entries;
  /// The chance that the sounds are right, from an engine that can tell; else 1.
  float confidence = 1;

  bool has(const Pronunciation& sound) const {
    return std::ranges::any_of(
        readings, [&](const Reading& reading) { return reading.sound.sounds_like(sound); });
  }
};

using Senses = absl::InlinedVector<Sense, 1>;

/// Headwords of one language in, pronunciations out. It is safe to call from several threads.
class Transcriber {
 public:
  virtual ~Transcriber() = default;

  virtual std::optional<Refusal> read(Headword& headword, std::string_view typed,
                                      std::string_view pos,
                                      std::vector<std::string_view>* repairs) const = 0;
  virtual Senses pronounce(const Headword& headword, std::string_view pos, Trace* trace) const = 0;
  virtual const Language& language() const = 0;
  /// The language's phones in IPA.
  virtual const Notation& notation() const = 0;

  /// The words that an entry says in place of these repaired letters, or "".
  virtual std::string_view alias_of(std::u32string_view /*letters*/,
                                    std::string_view /*pos*/) const {
    return {};
  }

  /// Null for a language that has none.
  virtual const Exceptions* exceptions() const { return nullptr; }

  bool supports(Capability wanted) const { return language().supports(wanted); }

  /// As read(), but throws an Error that quotes the text.
  Headword parse(std::string_view typed, std::string_view pos = {},
                 std::vector<std::string_view>* repairs = nullptr) const {
    Headword headword;
    if (const auto refusal = read(headword, typed, pos, repairs)) throw refusal->about(typed);
    return headword;
  }
};

}  // namespace akshara
