#pragma once

#include <absl/container/inlined_vector.h>

#include <string_view>
#include <vector>

#include "engine/exceptions.hpp"
#include "engine/method.hpp"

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
  std::string_view alias;
  /// The preferred one first, and no two alike.
  absl::InlinedVector<Reading, 2> readings;
  absl::InlinedVector<const Entry*, 2> entries;
};

using Senses = absl::InlinedVector<Sense, 1>;

struct VariantOptions {
  /// In the order of writing.
  std::vector<Variant> variants{Variant::formal, Variant::informal};
  /// Whether an entry may put its variant first.
  bool entries_may_prefer = true;
};

/// Headword in, pronunciations out. It keeps references to its method and exceptions, and is
/// safe to call from several threads.
class Pronouncer {
 public:
  Pronouncer(const Method& method, const Exceptions& exceptions, VariantOptions options = {})
      : method_(method), exceptions_(exceptions), options_(std::move(options)) {}

  /// With no `pos`, a listed homograph gives its usual reading and then one for each listed role.
  Senses pronounce(const Headword& headword, std::string_view pos = {},
                   Trace* trace = nullptr) const;

  /// Whether an entry says it all, so that a headword that was refused can be pronounced.
  bool is_listed(const Headword& headword, std::string_view pos = {}) const;

  /// A headword that can be pronounced, or an Error that says why not.
  Headword read(std::string_view typed, std::string_view pos = {},
                std::vector<std::string_view>* repairs = nullptr) const;

 private:
  Sense pronounce_sense(const Headword& headword, std::string_view pos, Trace* trace) const;

  const Method& method_;
  const Exceptions& exceptions_;
  VariantOptions options_;
};

}  // namespace akshara
