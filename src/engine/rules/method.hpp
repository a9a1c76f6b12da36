#pragma once

#include <string_view>
#include <vector>

#include "morphology/analysis.hpp"
#include "phonology/stress.hpp"
#include "phonology/trace.hpp"
#include "script/headword.hpp"

namespace akshara {

/// A way to settle a word's choices.
struct Hypothesis {
  Segments underlying;
  float chance = 0;
  Accent accent = Accent::regular;
};

/// One word on its way to a pronunciation.
struct Derivation {
  const Word& word;
  /// Arrives with the boundaries and choices that entries and + marks fix.
  Segments underlying;
  /// The boundaries that were given, in order.
  Cuts given;
  /// An entry says that the word has no parts.
  bool is_simple = false;
  Accent accent = Accent::regular;
  Trace* trace = nullptr;
  std::size_t runners_up_wanted = 0;

  /// From a method that can tell: the chance that its result is right, and the next best.
  float confidence = 1;
  std::vector<Hypothesis> runners_up;

  /// The akshara that a segment comes from, for a trace.
  std::string akshara_at(std::size_t segment) const;

  /// Settles an open schwa or sign, and traces why.
  void choose(std::size_t segment, Choice choice, std::string_view reason) {
    underlying[segment].choice = choice;
    if (trace) trace_choice(segment, reason);
  }

  void cut(const Cut& cut);
  /// It goes before those that are no likelier, and the last is dropped if there are too many.
  void add_runner_up(const Segments& settled, float chance);

 private:
  void trace_choice(std::size_t segment, std::string_view reason) const;
};

/// A way from letters to sounds. It must be safe to call from several threads.
class Method {
 public:
  virtual ~Method() = default;

  /// Settles every open choice of the underlying form, and returns the formal pronunciation.
  virtual Pronunciation derive(Derivation& derivation) const = 0;
};

/// Doubles the consonants that lexicon/hindi/doubling.tsv doubles in this word.
void geminate_by_table(const Word& word, Segments& spoken, Trace* trace);

/// Speaks settled choices and stresses the spoken syllables.
Pronunciation speak(const Derivation& derivation);

}  // namespace akshara
