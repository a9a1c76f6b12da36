#pragma once

#include <absl/container/fixed_array.h>

#include <span>

#include "engine/classifier/network_features.hpp"
#include "learn/boosted_trees.hpp"
#include "learn/count_table.hpp"

namespace akshara {

/// Counts a word's beginnings and endings. Each word is to be counted once; `times_used` is 1 if
/// nothing is known of how common it is.
void count_word(std::span<const Segment> open, std::size_t times_used,
                learn::CountTableBuilder& counter);

/// Counts a first or second answer under each context of its question.
void count_answer(std::span<const Segment> open, std::size_t segment, Answer answer,
                  learn::CountTableBuilder& counter);

/// What has become of the schwa that bears on a question, if one does.
enum class Neighbour : std::uint8_t { none, kept, dropped };

/// The trees' features, from n-gram counts: how many other words begin or end as its parts do, and
/// how questions in like contexts were answered. Model files depend on every detail of the
/// measures.
class CountFeatures {
 public:
  /// The word with the rules' boundaries and choices.
  CountFeatures(std::span<const Segment> by_rule, const learn::CountTable& counts);

  learn::Measures describe(std::size_t segment, Neighbour neighbour) const;

 private:
  /// How many other words begin with a stretch of phones and end with it, and its uses as a word.
  struct Stretch {
    learn::Level begins = 0;
    learn::Level ends = 0;
    learn::Level uses = 0;
  };

  void describe_phones(int at, learn::MeasureWriter& add) const;
  void describe_cut(int cut, learn::MeasureWriter& add) const;
  void describe_known_parts(int at, learn::MeasureWriter& add) const;

  std::span<const Segment> by_rule_;
  const learn::CountTable& counts_;
  int size_;
  learn::SequenceHashes phones_;
  /// By cut: the word before it, and the word from it on.
  absl::FixedArray<Stretch, 32> before_;
  absl::FixedArray<Stretch, 32> after_;
};

}  // namespace akshara
