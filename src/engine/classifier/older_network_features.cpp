// The features of model versions 1 and 2, which had no trees beside the network. Users' models
// depend on them, so nothing here may change.

#include "engine/classifier/network_features.hpp"

namespace akshara {

/// The rest of the word may be a known stem with any ending, and a long one counts for more.
unsigned NetworkFeatures::stem_after(int segment) const {
  constexpr int longest_ending = 5;
  if (segment <= 0) return 0;
  for (int end = size_ - 1; end >= segment + 3 && end >= size_ - longest_ending; --end) {
    if (is_consonant(open_[end - 1].phone) &&
        (morphemes_.roles(hash(segment, end)) & MorphemeWeights::stem) != 0)
      return end - segment >= 5 ? 4 : 2;
  }
  return 0;
}

void NetworkFeatures::describe_older_windows(int at, learn::FeatureWriter& add) const {
  const learn::SequenceHashes shapes(
      size_, [&](int each) { return phone_classes().shapes[index(open_[each].phone)]; });
  const auto around = [&](const learn::SequenceHashes& hashes, int left, int right) {
    return hashes.around(at + 1, left, right);
  };
  const int step = model_version_ == 1 ? 1 : 2;
  for (int left = 0; left <= 5; ++left) {
    for (int right = left % step; right <= std::min(5, 6 - left); right += step)
      add.wide(around(phones_, left, right));
  }
  for (int right = 0; right <= 3; ++right) add.wide(around(phones_, size_, right));
  for (int left = 0; left <= 2; ++left) add.wide(around(phones_, left, size_));
  for (const auto& [left, right] :
       {std::pair{2, 2}, {3, 3}, {4, 2}, {2, 4}, {4, 4}, {3, 1}, {1, 3}})
    add.both(around(classes_, left, right));
  for (const auto& [left, right] : {std::pair{3, 3}, {5, 5}, {size_, 0}, {0, size_}})
    add.both(around(shapes, left, right));
  add.wide(around(shapes, size_, size_));
  for (int offset = -5; offset <= 5; ++offset) add.deep(symbol(at + offset));
  for (int offset = -4; offset <= 3; ++offset)
    add.deep(phones_.of(at + offset + 1, at + offset + 3));
}

void NetworkFeatures::describe_for_older_model(int at, learn::Features& features) const {
  const bool is_sign = is_nasal_sign(open_[at].phone);
  const std::uint32_t first_kind = is_sign ? first_kind_of_sign : 0;
  learn::FeatureWriter add(features, first_kind);
  describe_older_windows(at, add);
  describe_edges(at, add);
  for (int other = std::max(0, at - 12); other < std::min(size_, at + 12); ++other)
    features.deep.push_back(
        learn::feature(learn::salt(first_kind + 999), index(open_[other].phone)));
  describe_votes(at, add);
  if (is_sign) return;

  const int onset = onset_of(at);
  if (model_version_ == 2) {
    for (const int cut : {onset, at + 1}) describe_cut(cut, split_before(cut), add);
    return;
  }
  int after_next = at + 2;
  while (after_next < size_ && !is_vowel(open_[after_next - 1].phone)) ++after_next;
  for (const int cut : {onset - 2, onset, at + 1, after_next}) {
    Split split = split_before(cut);
    split.right |= stem_after(cut);
    describe_cut(cut, split, add);
  }
}

}  // namespace akshara
