#pragma once

#include <array>
#include <span>
#include <string>
#include <string_view>

#include "engine/rules/method.hpp"
#include "learn/network.hpp"
#include "learn/sequence_hashes.hpp"

namespace akshara {

/// How likely a stretch of phones is to be a morpheme, as a lossy table of hashed weights.
class MorphemeWeights {
 public:
  /// `opening` is a prefix, or the stem of a verb.
  enum Role : std::uint8_t { word = 1, stem = 2, opening = 4 };

  /// The bytes must outlive it. Throws if they are not such a table.
  explicit MorphemeWeights(std::string_view table);

  static std::string empty_table();
  static void add(std::string& table, std::uint64_t hash, Role role);

  /// The roles in which the stretch seems to occur.
  unsigned roles(std::uint64_t hash) const;
  /// What roles() reads, for a caller to prefetch.
  std::array<const char*, 2> cells(std::uint64_t hash) const;

 private:
  std::string_view table_;
};

/// Whether a segment is a schwa or nasal sign on which the model may overrule the rules.
bool is_open_question(std::span<const Segment> underlying, std::size_t at);

/// Whether the word ends in a schwa after a cluster, as मित्र does. Speakers differ on those.
bool is_last_schwa_in_doubt(std::span<const Segment> underlying);

/// Whether two questions are schwas with only consonants between them.
bool are_neighbours(std::span<const Segment> underlying, std::size_t first, std::size_t second);

/// Numbers for kinds of phones, by phone.
struct PhoneClasses {
  std::array<std::uint8_t, max_phones> manners;
  std::array<std::uint8_t, max_phones> shapes;
};

const PhoneClasses& phone_classes();

/// The first answer keeps a schwa or gives a nasal vowel. Often both are right, as with a weak
/// schwa.
enum class Answer : std::uint8_t { first, second, either };

Choice choice_of(Phone phone, Answer answer);
constexpr Answer answer_of(Choice choice) {
  return choice == Choice::drop || choice == Choice::consonant ? Answer::second : Answer::first;
}

/// The hash under which MorphemeWeights knows these phones.
std::uint64_t morpheme_hash(std::span<const Segment> segments);

inline learn::SequenceHashes phone_hashes(std::span<const Segment> form) {
  return {static_cast<int>(form.size()),
          [&](int at) { return static_cast<std::uint32_t>(form[at].phone); }};
}

/// The morpheme_hash() of the phones from `begin` up to `end`.
inline std::uint64_t stretch_hash(const learn::SequenceHashes& phones, int begin, int end) {
  return phones.within(begin + 1, end + 1);
}

/// The network's features for the questions of a word. Model files depend on every detail of the
/// features, so a change here needs a new model version.
class NetworkFeatures {
 public:
  /// `open` is the underlying form, and `by_rule` the same with the rules' boundaries and choices.
  NetworkFeatures(std::span<const Segment> open, std::span<const Segment> by_rule,
                  const MorphemeWeights& morphemes, std::uint32_t model_version);

  void describe(std::size_t segment, learn::Features& features) const;

 private:
  struct Split {
    unsigned left = 0;
    unsigned right = 0;
    unsigned boundary = 0;
  };

  static constexpr std::uint32_t first_kind_of_sign = 1000;

  void describe_cut(int cut, Split split, learn::FeatureWriter& add) const;
  void describe_edges(int at, learn::FeatureWriter& add) const;
  void describe_votes(int at, learn::FeatureWriter& add) const;
  void describe_for_older_model(int at, learn::Features& features) const;
  void describe_older_windows(int at, learn::FeatureWriter& add) const;
  int onset_of(int at) const;
  Split split_before(int segment) const;
  unsigned stem_after(int segment) const;
  unsigned vote(int at) const;
  std::uint64_t hash(int begin, int end) const { return stretch_hash(phones_, begin, end); }
  int symbol(int at) const { return at >= 0 && at < size_ ? static_cast<int>(open_[at].phone) : 0; }

  std::span<const Segment> open_;
  std::span<const Segment> by_rule_;
  const MorphemeWeights& morphemes_;
  std::uint32_t model_version_;
  int size_;

  learn::SequenceHashes phones_;
  learn::SequenceHashes classes_;
  absl::FixedArray<std::uint8_t, 32> bare_rule_drops_;
};

}  // namespace akshara
