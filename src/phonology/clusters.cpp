#include "phonology/clusters.hpp"

#include <algorithm>

#include "base/data_table.hpp"
#include "phonology/pattern.hpp"

namespace akshara {
namespace {

class Clusters {
 public:
  explicit Clusters(std::string_view role) {
    for (const DataRow& row : data_table("lexicon/hindi/clusters.tsv")) {
      if (row[0] != role) continue;
      Pattern pattern(row[1]);
      if (pattern.size() != 2) {
        longer_.push_back(std::move(pattern));
        continue;
      }
      for (std::size_t first = 0; first < max_phones; ++first) {
        if (pattern[0].has(static_cast<Phone>(first))) seconds_.at(first).add(pattern[1]);
      }
    }
  }

  bool has(Phone first, Phone second) const { return seconds_[index(first)].has(second); }

  bool has(std::span<const Phone> consonants) const {
    if (consonants.size() == 2) return has(consonants[0], consonants[1]);
    return std::ranges::any_of(longer_,
                               [&](const Pattern& pattern) { return pattern.equals(consonants); });
  }

 private:
  /// For each consonant, those that make a pair with it.
  std::array<PhoneSet, max_phones> seconds_;
  std::vector<Pattern> longer_;
};

}  // namespace

bool can_open_syllable(std::span<const Phone> consonants) {
  static const Clusters onsets("onset");
  return consonants.size() <= 1 || onsets.has(consonants);
}

bool can_close_syllable(const Run& consonants, bool ends_word) {
  if (consonants.size <= 1) return true;
  static const Clusters last_only("last-coda");
  static const Clusters no_codas("no-coda");
  const auto [size, first, second] = consonants;
  return first == second ||
         (!no_codas.has(first, second) && (ends_word || !last_only.has(first, second)));
}

bool can_meet(const Run& left, const Run& right) {
  static const Clusters bridges("bridge");
  static const Clusters blocked("blocked");
  const bool left_may_stand =
      left.size == 1 || (left.size == 2 && bridges.has(left.before_last, left.last));
  return left_may_stand && right.size == 1 && !blocked.has(left.last, right.last);
}

}  // namespace akshara
