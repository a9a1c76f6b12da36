#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "base/data_table.hpp"

namespace akshara {

/// In hundredths. Whole numbers make every way of searching agree exactly.
using Cost = std::int32_t;

/// A byte for each letter of the common alphabet; a consonant with a virama is a letter of its own.
using Symbols = std::string;

Symbols symbols_of(std::string_view utf8);

/// Singh's stepped distance function between letters.
class LetterDistance {
 public:
  explicit LetterDistance(const std::vector<DataRow>& weights);
  static const LetterDistance& built_in();

  Cost between(char first, char second) const {
    return between_[index(first) * symbol_count + index(second)];
  }
  /// For a letter that the query lacks, and for one that only it has.
  Cost missing(char symbol) const { return gaps_[index(symbol)]; }
  Cost extra(char symbol) const { return missing(symbol) * extra_percent_ / 100; }
  Cost swap() const { return swap_; }
  /// For each halving of a word's frequency.
  Cost rarity() const { return rarity_; }

  /// Whether an akshara ends between two letters.
  bool parts_aksharas(char before, char after) const;

 private:
  static constexpr std::size_t symbol_count = 256;
  static std::size_t index(char symbol) { return static_cast<unsigned char>(symbol); }

  std::vector<Cost> between_;
  std::array<Cost, symbol_count> gaps_{};
  std::array<bool, symbol_count> is_mark_{};
  Cost extra_percent_ = 0;
  Cost swap_ = 0;
  Cost rarity_ = 0;
};

}  // namespace akshara
