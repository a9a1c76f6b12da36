#pragma once

#include <absl/container/inlined_vector.h>

#include <string_view>
#include <vector>

#include "engine/entries/exceptions.hpp"
#include "engine/rules/method.hpp"
#include "engine/transcriber.hpp"

namespace akshara {

struct VariantOptions {
  /// In the order of writing.
  std::vector<Variant> variants{Variant::formal, Variant::informal};
  /// Whether an entry may put its variant first.
  bool entries_may_prefer = true;
  /// Adds likely runners-up to the readings, for recognisers.
  bool with_alternatives = false;
};

/// Hindi, by a method and the exception entries. It keeps references to both.
class Pronouncer : public Transcriber {
 public:
  Pronouncer(const Method& method, const Exceptions& exceptions, VariantOptions options = {})
      : method_(method), exceptions_(exceptions), options_(std::move(options)) {}

  /// With no `pos`, a listed homograph gives its usual reading and then one for each listed role.
  Senses pronounce(const Headword& headword, std::string_view pos, Trace* trace) const override;

  /// A text that is not Devanagari is taken too, if an entry says it all.
  std::optional<Refusal> read(Headword& headword, std::string_view typed, std::string_view pos,
                              std::vector<std::string_view>* repairs) const override;

  std::string_view alias_of(std::u32string_view letters, std::string_view pos) const override;
  const Exceptions* exceptions() const override { return &exceptions_; }
  const Language& language() const override { return language_; }
  const Notation& notation() const override { return ipa(); }

  /// The choices behind a single word's formal reading, and then up to `runners_up` others.
  /// Nothing for a phrase, or for a word that an entry gives whole.
  std::vector<Hypothesis> hypotheses(const Headword& headword, std::string_view pos,
                                     std::size_t runners_up) const;

 private:
  bool is_listed(const Headword& headword, std::string_view pos) const;
  void add_alternatives(const Headword& headword, Sense& sense) const;
  /// Fills in a sense that has only its role. `own` are the entries for the headword as a whole.
  void pronounce_sense(const Headword& headword, const EntryMatches& own, Sense& sense,
                       Trace* trace) const;

  const Language& language_ = language_named("hi");
  const Method& method_;
  const Exceptions& exceptions_;
  VariantOptions options_;
};

}  // namespace akshara
