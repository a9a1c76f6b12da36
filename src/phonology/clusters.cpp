#include "phonology/clusters.hpp"

#include <algorithm>

#include "phonology/pattern.hpp"
#include "text/data_table.hpp"

namespace akshara {
namespace {

class Clusters {
 public:
  explicit Clusters(std::string_view role) {
    for (const DataRow& row : data_table("lexicon/hindi/clusters.tsv")) {
      if (row[0] == role) patterns_.emplace_back(row[1]);
    }
  }

  bool has(std::span<const Phone> consonants) const {
    return std::ranges::any_of(patterns_,
                               [&](const Pattern& pattern) { return pattern.equals(consonants); });
  }

 private:
  std::vector<Pattern> patterns_;
};

}  // namespace

bool can_open_syllable(std::span<const Phone> consonants) {
  static const Clusters onsets("onset");
  return consonants.size() <= 1 || onsets.has(consonants);
}

bool can_close_syllable(std::span<const Phone> consonants, bool ends_word) {
  static const Clusters last_only("last-coda");
  static const Clusters no_codas("no-coda");
  if (consonants.size() <= 1) return true;
  const auto last = consonants.last(2);
  return last[0] == last[1] || (!no_codas.has(last) && (ends_word || !last_only.has(last)));
}

bool can_meet(std::span<const Phone> left, std::span<const Phone> right) {
  static const Clusters bridges("bridge");
  static const Clusters blocked("blocked");
  if (left.empty() || right.size() != 1 || (left.size() > 1 && !bridges.has(left))) return false;
  return !blocked.has(std::array{left.back(), right.front()});
}

}  // namespace akshara
