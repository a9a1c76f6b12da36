#pragma once

#include <absl/container/inlined_vector.h>

#include <array>
#include <span>

#include "engine/entries/exceptions.hpp"
#include "engine/rules/method.hpp"

namespace akshara {

/// A pronunciation for each variant. One that is empty was not asked for, or is as the formal one.
struct Sounds {
  std::array<Pronunciation, variant_names.all.size()> by_variant;

  Pronunciation& operator[](Variant variant) {
    return by_variant.at(static_cast<std::size_t>(variant));
  }
  /// The variant under which another's sound stands.
  Variant holder_of(Variant variant) {
    return (*this)[variant].segments.empty() ? Variant::formal : variant;
  }
};

/// The entry of a kind that holds for a part of speech. One that names it comes first, and the
/// word's own before its stem's.
inline const EntryMatch* choose_entry(const EntryMatches& matches, EntryKind kind,
                                      std::string_view pos, Variant variant = Variant::formal) {
  const EntryMatch* best = nullptr;
  for (const EntryMatch& match : matches) {
    const Entry& entry = *match.entry;
    if (entry.kind != kind || entry.variant != variant || (!entry.pos.empty() && entry.pos != pos))
      continue;
    if (!best ||
        (best->entry->pos.empty() && !entry.pos.empty() && best->inflected == match.inflected))
      best = &match;
  }
  return best;
}

/// Runs a method on the words of one headword, under the entries that bear on each.
class WordPronouncer {
 public:
  using UsedEntries = absl::InlinedVector<const Entry*, 2>;

  WordPronouncer(const Method& method, const Exceptions& exceptions,
                 std::span<const Variant> variants, std::string_view pos, UsedEntries& used,
                 Trace* trace)
      : method_(method),
        exceptions_(exceptions),
        variants_(variants),
        pos_(pos),
        used_(used),
        trace_(trace) {}

  /// `own` are the entries for the headword as a whole.
  Sounds speak(const Headword& headword, const EntryMatches& own);

  Sounds speak_alias(std::string_view words);

  /// The choices for one of a headword's words, and the next best.
  std::vector<Hypothesis> settle(const Headword& headword, const Word& word,
                                 std::size_t runners_up);

  /// As speak(), but with one word settled as given.
  Sounds speak_with(const Headword& headword, const Word& word, const Segments& settled);

  /// The chance that all that was spoken so far is right.
  float confidence() const { return confidence_; }

 private:
  const Entry* find_alias(std::u32string_view token) const;
  Sounds speak_words(const Headword& headword, const EntryMatches& own);
  Sounds speak_word(const Headword& headword, const Word& word, const EntryMatches& matches,
                    Accent accent);
  Derivation prepare(const Headword& headword, const Word& word, const EntryMatches& matches);
  Accent choose_accent(const Word& word, const EntryMatches& matches);

  bool use_listed_sound(const EntryMatches& matches, Variant variant, Sounds& sounds,
                        const Pronunciation& by_rule);
  /// Fills in the informal and broadcast variants that are wanted and still empty.
  void derive_styles(const EntryMatches& matches, Sounds& sounds);
  const EntryMatch* use(const EntryMatches& matches, EntryKind kind);
  bool wants(Variant variant) const { return contains(variants_, variant); }

  const Method& method_;
  const Exceptions& exceptions_;
  std::span<const Variant> variants_;
  std::string_view pos_;
  UsedEntries& used_;
  Trace* trace_;
  float confidence_ = 1;
  /// What speak_with() was given; a word is known by where its letters lie.
  const char32_t* settled_word_ = nullptr;
  const Segments* settled_ = nullptr;
  /// The words of an alias never resolve through another.
  bool in_alias_ = false;
};

}  // namespace akshara
