#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "phonology/segment.hpp"

namespace akshara {

/// A sequence of phone sets, as the tables write it: "V|# stop". Dropped schwas are not seen.
class Pattern {
 public:
  explicit Pattern(std::string_view text);

  std::size_t size() const { return sets_.size(); }
  PhoneSet operator[](std::size_t at) const { return sets_[at]; }
  bool equals(std::span<const Phone> sequence) const;
  bool ends_before(std::span<const Segment> segments, std::size_t at) const;
  bool starts_after(std::span<const Segment> segments, std::size_t at) const;

 private:
  std::vector<PhoneSet> sets_;
};

}  // namespace akshara
