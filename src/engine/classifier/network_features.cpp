#include "engine/classifier/network_features.hpp"

#include "base/strings.hpp"
#include "engine/rules/schwa_context.hpp"
#include "learn/bytes.hpp"
#include "learn/random.hpp"

namespace akshara {
namespace {

constexpr std::size_t morpheme_table_size = std::size_t{1} << 19U;
/// In phones: three aksharas.
constexpr std::size_t longest_short_word = 9;

/// In phones, to the left and to the right of a question.
constexpr std::array<std::pair<int, int>, 11> phone_windows{
    {{0, 2}, {0, 4}, {1, 1}, {1, 3}, {2, 0}, {2, 2}, {2, 4}, {3, 1}, {3, 3}, {4, 0}, {4, 2}}};
/// A nasal sign has these too, since its nearest neighbours say most.
constexpr std::array<std::pair<int, int>, 5> sign_windows{{{0, 0}, {0, 1}, {1, 0}, {1, 2}, {2, 1}}};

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
  if (is_nasal_sign(segment.phone)) {
    static const Phone visarga = phones().named("visarga");
    return is_consonant(underlying[at + 1].phone) && underlying[at + 1].phone != visarga;
  }
  if (at == 1) return false;
  const SchwaContext context(underlying, at);
  if (context.is_first_vowel || context.vowel_follows) return !context.is_first_vowel;
  return at + 3 == underlying.size() && underlying.size() <= longest_short_word &&
         context.left.size == 1 && is_open_schwa(underlying.back());
}

bool are_neighbours(std::span<const Segment> underlying, std::size_t first, std::size_t second) {
  return underlying[first].phone == underlying[second].phone && is_vowel(underlying[first].phone) &&
         std::all_of(&underlying[first + 1], &underlying[second], [](const Segment& between) {
           return is_consonant(between.phone) && between.boundary == Boundary::none;
         });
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

NetworkFeatures::NetworkFeatures(std::span<const Segment> open, std::span<const Segment> by_rule,
                                 const MorphemeWeights& morphemes, std::uint32_t model_version)
    : open_(open),
      by_rule_(by_rule),
      morphemes_(morphemes),
      model_version_(model_version),
      size_(static_cast<int>(open.size())),
      phones_(phone_hashes(open)),
      classes_(size_, [&, &manners = phone_classes().manners](
                          int at) { return manners[index(open[at].phone)]; }),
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

unsigned NetworkFeatures::vote(int at) const {
  return at >= 0 && at < size_
             ? static_cast<unsigned>(by_rule_[at].choice) * 2 + bare_rule_drops_[at]
             : 0;
}

NetworkFeatures::Split NetworkFeatures::split_before(int segment) const {
  if (segment <= 0 || segment >= size_) return {};
  return {morphemes_.roles(hash(0, segment)),
          morphemes_.roles(hash(segment, size_)) & MorphemeWeights::word,
          static_cast<unsigned>(by_rule_[segment].boundary)};
}

void NetworkFeatures::describe_cut(int cut, Split split, learn::FeatureWriter& add) const {
  const unsigned left = split.left * 8 + std::clamp(cut, 0, 7);
  const unsigned right = split.right * 8 + std::clamp(size_ - cut, 2, 9) - 2;
  add.deep(left);
  add.deep(right);
  add.both((split.left * 8 + split.right) * 8 + split.boundary);
  add.wide(left * 64 + right);
  add.wide(phones_.of(0, cut + 1) + right);
  add.wide(phones_.of(cut + 1, size_ + 2) + split.left);
}

void NetworkFeatures::describe_edges(int at, learn::FeatureWriter& add) const {
  add.deep(phones_.of(0, 3));
  add.deep(phones_.of(size_ - 1, size_ + 2));
  add.deep(phones_.of(size_ - 3, size_ + 2));
  add.deep(std::min(at, 12));
  add.deep(std::min(size_ - at, 12));
}

void NetworkFeatures::describe_votes(int at, learn::FeatureWriter& add) const {
  add.both(vote(at));
  add.both((vote(at) * 16 + vote(at - 2)) * 16 + vote(at + 2));
  add.wide(phones_.around(at + 1, 1, 1) + vote(at));
}

int NetworkFeatures::onset_of(int at) const {
  int onset = at - 1;
  while (onset > 0 && open_[onset - 1].conjunct) --onset;
  return onset;
}

[[gnu::flatten]] void NetworkFeatures::describe(std::size_t segment,
                                                learn::Features& features) const {
  const int at = static_cast<int>(segment);
  if (model_version_ < 3) {
    describe_for_older_model(at, features);
    return;
  }
  const std::array cuts{onset_of(at), at + 1};
  for (const int cut : cuts) {
    for (const char* cell : morphemes_.cells(hash(0, cut))) __builtin_prefetch(cell);
    for (const char* cell : morphemes_.cells(hash(cut, size_))) __builtin_prefetch(cell);
  }
  const bool is_sign = is_nasal_sign(open_[at].phone);
  learn::FeatureWriter add(features, is_sign ? first_kind_of_sign : 0);
#pragma GCC unroll 11
  for (const auto& [left, right] : phone_windows) add.wide(phones_.around(at + 1, left, right));
  for (const int reach : {2, 3}) add.both(classes_.around(at + 1, reach, reach));
  add.wide(classes_.of(0, size_ + 2) + at);
  for (int offset = -5; offset <= 5; ++offset) add.deep(symbol(at + offset));
  describe_edges(at, add);
  describe_votes(at, add);
  if (is_sign) {
    for (const auto& [left, right] : sign_windows) add.wide(phones_.around(at + 1, left, right));
    return;
  }
  for (const int cut : cuts) describe_cut(cut, split_before(cut), add);
}

}  // namespace akshara
