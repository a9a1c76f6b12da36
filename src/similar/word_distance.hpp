#pragma once

#include <span>
#include <vector>

#include "base/strings.hpp"
#include "similar/letter_distance.hpp"

namespace akshara {

/// What is aligned. By akshara, a letter cannot stray into a neighbouring akshara.
enum class Unit : std::uint8_t { letter, akshara };
inline constexpr Names<Unit, 2> unit_names{{"letter", "akshara"}};

/// Words are compared by dynamic time warping over their units.
class WordDistance {
 public:
  explicit WordDistance(Unit unit = Unit::letter,
                        const LetterDistance& letters = LetterDistance::built_in())
      : unit_(unit), letters_(letters) {}

  Cost operator()(std::string_view query, std::string_view word) const;

  std::vector<std::string_view> units_of(std::string_view symbols) const;
  Cost between(std::string_view query_unit, std::string_view word_unit) const;
  Cost missing(std::string_view unit) const;
  Cost extra(std::string_view unit) const;
  const LetterDistance& letters() const { return letters_; }

 private:
  Unit unit_;
  const LetterDistance& letters_;
};

}  // namespace akshara
