#include "engine/classifier/count_features.hpp"

namespace akshara {
namespace {

using Form = std::span<const Segment>;
using learn::CountTable;
using learn::Level;

/// The columns of a stretch of phones. Those of a context are the two answers.
enum Column : std::uint8_t { begins, ends, uses };

/// Further than any word's edge.
constexpr int far = 10'000;

/// In phones, to the left and to the right of a question.
constexpr std::array<std::pair<int, int>, 9> contexts{
    {{1, 1}, {2, 2}, {3, 3}, {1, 5}, {5, 1}, {far, 0}, {far, 2}, {0, far}, {2, far}}};

std::uint64_t context_hash(const learn::SequenceHashes& phones, int at, std::uint32_t context) {
  const auto [left, right] = contexts[context];
  return phones.around(at + 1, left, right) + learn::salt(context);
}

}  // namespace

void count_word(Form open, std::size_t times_used, learn::CountTableBuilder& counter) {
  const learn::SequenceHashes phones = phone_hashes(open);
  const int size = static_cast<int>(open.size());
  for (int length = 1; length <= size; ++length) {
    counter.add(stretch_hash(phones, 0, length), begins);
    counter.add(stretch_hash(phones, size - length, size), ends);
  }
  counter.add(stretch_hash(phones, 0, size), uses, times_used);
}

void count_answer(Form open, std::size_t segment, Answer answer,
                  learn::CountTableBuilder& counter) {
  const learn::SequenceHashes phones = phone_hashes(open);
  for (std::uint32_t context = 0; context < contexts.size(); ++context)
    counter.add(context_hash(phones, static_cast<int>(segment), context),
                static_cast<std::size_t>(answer));
}

CountFeatures::CountFeatures(Form by_rule, const CountTable& counts)
    : by_rule_(by_rule),
      counts_(counts),
      size_(static_cast<int>(by_rule.size())),
      phones_(phone_hashes(by_rule)),
      before_(size_ + 1),
      after_(size_ + 1) {
  absl::FixedArray<std::array<CountTable::Place, 2>, 32> places(size_);
  for (int cut = 0; cut < size_; ++cut) {
    places[cut] = {counts.place_of(stretch_hash(phones_, 0, cut + 1)),
                   counts.place_of(stretch_hash(phones_, cut, size_))};
  }
  // A training word is left out of its own counts, so that it gets the features of an unseen word.
  const bool is_counted = counts.find(places[0][1])[uses] > 0;
  const auto of_others = [&](Level level) {
    const bool shows_this_word = is_counted && level > 0 && level <= learn::last_exact_level;
    return static_cast<Level>(level - (shows_this_word ? 1 : 0));
  };
  for (int cut = 0; cut < size_; ++cut) {
    const CountTable::Row start = counts.find(places[cut][0]);
    const CountTable::Row rest = counts.find(places[cut][1]);
    before_[cut + 1] = {of_others(start[begins]), start[ends], start[uses]};
    after_[cut] = {rest[begins], of_others(rest[ends]), rest[uses]};
  }
  before_[size_] = after_[0] = {before_[size_].begins, after_[0].ends, 0};
}

void CountFeatures::describe_phones(int at, learn::MeasureWriter& add) const {
  const auto& manners = phone_classes().manners;
  add(at);
  add(size_ - at);
  for (int other = at - 4; other <= at + 4; ++other) {
    const Segment segment = other >= 0 && other < size_ ? by_rule_[other] : Segment{};
    add(static_cast<int>(segment.phone));
    add(manners[index(segment.phone)]);
    add(static_cast<int>(segment.boundary));
    add(static_cast<int>(segment.choice));
  }
}

void CountFeatures::describe_cut(int cut, learn::MeasureWriter& add) const {
  const bool is_inside = cut > 0 && cut < size_;
  for (const Stretch side : {before_[is_inside ? cut : 0], after_[is_inside ? cut : size_]}) {
    add(side.begins);
    add(side.ends);
    add(side.uses);
  }
  // Successor variety: the count of words with this start falls sharply where a morpheme ends.
  add.difference(is_inside ? learn::log_ratio(before_[cut + 1].begins, before_[cut].begins) : far);
  add.difference(is_inside ? learn::log_ratio(after_[cut - 1].ends, after_[cut].ends) : far);
}

void CountFeatures::describe_known_parts(int at, learn::MeasureWriter& add) const {
  int shared_start = 0;
  int shared_end = size_;
  while (shared_start < size_ && before_[shared_start + 1].begins > 0) ++shared_start;
  while (shared_end > 0 && after_[shared_end - 1].ends > 0) --shared_end;
  int longest_first_word = -far;
  int longest_last_word = far;
  int most_even_split = far;
  int shorter_member = 0;
  for (int cut = 1; cut < size_; ++cut) {
    const bool ends_word = cut >= 2 && before_[cut].uses > 0;
    const bool starts_word = size_ - cut >= 3 && after_[cut].uses > 0;
    if (ends_word) longest_first_word = cut;
    if (starts_word) longest_last_word = std::min(longest_last_word, cut);
    if (ends_word && starts_word && std::min(cut, size_ - cut) >= shorter_member) {
      shorter_member = std::min(cut, size_ - cut);
      most_even_split = cut;
    }
  }
  for (const int cut :
       {shared_start, shared_end, longest_first_word, longest_last_word, most_even_split})
    add.difference(cut - at);
  add(size_ - shared_start);
  add(shared_end);
  add(shorter_member);
  // The stem of an inflected word has many relatives.
  add(before_[size_ - 1].begins);
  add(before_[std::max(size_ - 3, 0)].begins);
}

[[gnu::flatten]] learn::Measures CountFeatures::describe(std::size_t segment,
                                                         Neighbour neighbour) const {
  const int at = static_cast<int>(segment);
  std::array<CountTable::Place, contexts.size()> answered;
  for (std::uint32_t context = 0; context < contexts.size(); ++context)
    answered[context] = counts_.place_of(context_hash(phones_, at, context));
  // What lies just before and after a cut may end or begin words, whatever the rest is.
  std::array<std::array<CountTable::Place, 2>, 4> around_cuts;
  for (std::size_t pair = 0; pair < around_cuts.size(); ++pair) {
    const int cut = pair < 2 ? at - 1 : at + 1;
    const int length = pair % 2 == 0 ? 3 : 5;
    around_cuts[pair] = {
        counts_.place_of(stretch_hash(phones_, std::max(cut - length, 0), cut)),
        counts_.place_of(stretch_hash(phones_, cut, std::min(cut + length, size_)))};
  }

  learn::Measures measures{};
  learn::MeasureWriter add(measures);
  add(static_cast<int>(neighbour));
  describe_phones(at, add);
  for (const int offset : {-3, -1, 1, 2, 3}) describe_cut(at + offset, add);
  describe_known_parts(at, add);
  for (const CountTable::Place place : answered) {
    const CountTable::Row answers = counts_.find(place);
    add.difference(learn::log_ratio(answers[1], answers[0]));
    add(std::max(answers[0], answers[1]));
  }
  for (const auto& [before, after] : around_cuts) {
    add(counts_.find(before)[ends]);
    add(counts_.find(after)[begins]);
  }
  return measures;
}

}  // namespace akshara
