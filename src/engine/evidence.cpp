#include "engine/evidence.hpp"

#include "engine/schwa_context.hpp"
#include "learn/bytes.hpp"
#include "learn/random.hpp"
#include "text/strings.hpp"

namespace akshara {
namespace {

constexpr std::size_t morpheme_table_size = std::size_t{1} << 19U;
/// In phones: three aksharas.
constexpr std::size_t longest_short_word = 9;
constexpr int longest_ending = 5;

using ClassTable = std::array<std::uint8_t, max_phones>;

ClassTable number_classes(std::string_view sets) {
  ClassTable table{};
  std::uint8_t number = 0;
  for (const std::string_view name : split_words(sets)) {
    const PhoneSet set = phones().set(name);
    ++number;
    for (std::size_t row = 0; row < phones().size(); ++row) {
      if (set.has(static_cast<Phone>(row))) table.at(row) = number;
    }
  }
  return table;
}

/// Each hash sets one half of two cells, which makes a false role rare.
std::size_t cell_of(std::uint64_t hash, unsigned half) {
  return (learn::mix(hash) >> 32 * half) % morpheme_table_size;
}

}  // namespace

MorphemeWeights::MorphemeWeights(std::string_view table) : table_(table) {
  learn::ByteReader::require(table.size() == morpheme_table_size);
}

std::string MorphemeWeights::empty_table() {
  std::string table(morpheme_table_size, '\0');
  return table;
}

void MorphemeWeights::add(std::string& table, std::uint64_t hash, Role role) {
  for (const unsigned half : {0U, 1U}) {
    char& cell = table[cell_of(hash, half)];
    cell = static_cast<char>(static_cast<unsigned char>(cell) | unsigned{role} << 4 * half);
  }
}

std::array<const char*, 2> MorphemeWeights::cells(std::uint64_t hash) const {
  return {&table_[cell_of(hash, 0)], &table_[cell_of(hash, 1)]};
}

unsigned MorphemeWeights::roles(std::uint64_t hash) const {
  const auto [low, high] = cells(hash);
  return static_cast<unsigned char>(*low) & static_cast<unsigned char>(*high) >> 4U & 7U;
}

const PhoneClasses& phone_classes() {
  static const PhoneClasses classes{
      number_classes("stop nasal liquid glide fricative flap ɦ|visarga short long ə sign"),
      number_classes("C short long ə sign")};
  return classes;
}

bool is_last_schwa_in_doubt(std::span<const Segment> underlying) {
  return underlying.size() > 3 && underlying[underlying.size() - 3].conjunct &&
         is_open_schwa(underlying.back()) &&
         !SchwaContext(underlying, underlying.size() - 1).is_first_vowel;
}

bool is_open_question(std::span<const Segment> underlying, std::size_t at) {
  const Segment& segment = underlying[at];
  if (segment.choice != Choice::open || at + 1 == underlying.size()) return false;
  if (is_nasal_sign(segment.phone)) return is_consonant(underlying[at + 1].phone);
  if (at == 1) return false;
  const SchwaContext context(underlying, at);
  if (context.is_first_vowel || context.vowel_follows) return !context.is_first_vowel;
  return at + 3 == underlying.size() && underlying.size() <= longest_short_word &&
         context.left.size == 1 && is_open_schwa(underlying.back());
}

Choice choice_of(Phone phone, Answer answer) {
  if (is_nasal_sign(phone)) return answer == Answer::second ? Choice::consonant : Choice::vowel;
  return answer == Answer::second ? Choice::drop : Choice::keep;
}

std::uint64_t morpheme_hash(std::span<const Segment> segments) {
  std::uint64_t hash = 0;
  for (const Segment& segment : segments)
    hash = learn::extended(hash, static_cast<std::uint32_t>(segment.phone));
  return hash;
}

Evidence::Evidence(std::span<const Segment> open, std::span<const Segment> by_rule,
                   const MorphemeWeights& morphemes, std::uint32_t model_version)
    : open_(open),
      by_rule_(by_rule),
      morphemes_(morphemes),
      is_version_1_(model_version == 1),
      size_(static_cast<int>(open.size())),
      phones_(size_, [&](int at) { return static_cast<std::uint32_t>(open[at].phone); }),
      classes_(size_, [&, &manners = phone_classes().manners](
                          int at) { return manners[index(open[at].phone)]; }),
      shapes_(size_, [&, &shapes = phone_classes().shapes](
                         int at) { return shapes[index(open[at].phone)]; }),
      bare_rule_drops_(open.size(), 0) {
  // Ohala's rule with no morphology: VC_CV, from the right.
  const auto is_heard_vowel = [&](int at) {
    return at < size_ && !is_consonant(open[at].phone) && bare_rule_drops_[at] == 0;
  };
  for (int at = size_ - 1; at > 1; --at) {
    if (!is_open_schwa(open[at])) continue;
    const bool drops = at == size_ - 1 ? by_rule[at].choice == Choice::drop
                                       : is_heard_vowel(at - 2) && is_heard_vowel(at + 2);
    bare_rule_drops_[at] = drops ? 1 : 0;
  }
}

unsigned Evidence::vote(int at) const {
  return at >= 0 && at < size_
             ? static_cast<unsigned>(by_rule_[at].choice) * 2 + bare_rule_drops_[at]
             : 0;
}

Evidence::Split Evidence::split_before(int segment) const {
  if (segment <= 0 || segment >= size_) return {};
  return {morphemes_.roles(hash(0, segment)),
          morphemes_.roles(hash(segment, size_)) & MorphemeWeights::word,
          static_cast<unsigned>(by_rule_[segment].boundary)};
}

/// The rest of the word may be a known stem with any ending, and a long one counts for more.
unsigned Evidence::stem_after(int segment) const {
  if (segment <= 0) return 0;
  for (int end = size_ - 1; end >= segment + 3 && end >= size_ - longest_ending; --end) {
    if (is_consonant(open_[end - 1].phone) &&
        (morphemes_.roles(hash(segment, end)) & MorphemeWeights::stem) != 0)
      return end - segment >= 5 ? 4 : 2;
  }
  return 0;
}

template <bool IsVersion1>
void Evidence::describe_for(int at, learn::Features& features) const {
  const int self = at + 1;
  const int size = size_;
  const bool is_sign = is_nasal_sign(open_[at].phone);
  int onset = at - 1;
  while (onset > 0 && open_[onset - 1].conjunct) --onset;
  for (const int cut : {onset, at + 1}) {
    for (const char* cell : morphemes_.cells(hash(0, cut))) __builtin_prefetch(cell);
    for (const char* cell : morphemes_.cells(hash(cut, size))) __builtin_prefetch(cell);
  }
  const std::uint32_t first_kind = is_sign ? 1000 : 0;
  learn::FeatureWriter add(features, first_kind);
  const auto around = [&](const learn::SequenceHashes& hashes, int left, int right) {
    return hashes.around(self, left, right);
  };

  constexpr int step = IsVersion1 ? 1 : 2;
#pragma GCC unroll 6
  for (int left = 0; left <= 5; ++left) {
    for (int right = left % step; right <= std::min(5, 6 - left); right += step)
      add.wide(around(phones_, left, right));
  }
  for (int right = 0; right <= 3; ++right) add.wide(around(phones_, size, right));
  for (int left = 0; left <= 2; ++left) add.wide(around(phones_, left, size));
#pragma GCC unroll 7
  for (const auto& [left, right] :
       {std::pair{2, 2}, {3, 3}, {4, 2}, {2, 4}, {4, 4}, {3, 1}, {1, 3}})
    add.both(around(classes_, left, right));
#pragma GCC unroll 4
  for (const auto& [left, right] : {std::pair{3, 3}, {5, 5}, {size, 0}, {0, size}})
    add.both(around(shapes_, left, right));
  add.wide(around(shapes_, size, size));

  for (int offset = -5; offset <= 5; ++offset) add.deep(symbol(at + offset));
  for (int offset = -4; offset <= 3; ++offset)
    add.deep(phones_.of(self + offset, self + offset + 2));
  add.deep(phones_.of(0, 3));
  add.deep(phones_.of(size_ - 1, size_ + 2));
  add.deep(phones_.of(size_ - 3, size_ + 2));
  add.deep(std::min(at, 12));
  add.deep(std::min(size_ - at, 12));
  // A word's phones hint at its origin, and Sanskrit words keep more schwas than Persian ones.
  for (int other = std::max(0, at - 12); other < std::min(size, at + 12); ++other)
    features.deep.push_back(
        learn::feature(learn::salt(first_kind + 999), index(open_[other].phone)));

  add.both(vote(at));
  add.both((vote(at) * 16 + vote(at - 2)) * 16 + vote(at + 2));
  add.wide(around(phones_, 1, 1) + vote(at));
  if (is_sign) return;

  const auto add_cut = [&](int cut) {
    Split split = split_before(cut);
    if (IsVersion1) split.right |= stem_after(cut);
    const unsigned left = split.left * 8 + std::clamp(cut, 0, 7);
    const unsigned right = split.right * 8 + std::clamp(size - cut, 2, 9) - 2;
    add.deep(left);
    add.deep(right);
    add.both((split.left * 8 + split.right) * 8 + split.boundary);
    add.wide(left * 64 + right);
    add.wide(phones_.of(0, cut + 1) + right);
    add.wide(phones_.of(cut + 1, size + 2) + split.left);
  };
  if (IsVersion1) add_cut(onset - 2);
  add_cut(onset);
  add_cut(at + 1);
  if (!IsVersion1) return;
  int after_next = at + 2;
  while (after_next < size && !is_vowel(open_[after_next - 1].phone)) ++after_next;
  add_cut(after_next);
}

void Evidence::describe(std::size_t segment, learn::Features& features) const {
  if (is_version_1_) {
    describe_for<true>(static_cast<int>(segment), features);
  } else {
    describe_for<false>(static_cast<int>(segment), features);
  }
}

}  // namespace akshara
