#include "phonology/pattern.hpp"

#include <algorithm>

#include "base/strings.hpp"

namespace akshara {
namespace {

/// Moves to the next phone that is heard. Going left past the start wraps to a huge offset.
Phone step(std::span<const Segment> segments, std::size_t& at, int direction) {
  do {
    at += direction;
  } while (at < segments.size() && segments[at].choice == Choice::drop);
  return at < segments.size() ? segments[at].phone : Phone::edge;
}

}  // namespace

Pattern::Pattern(std::string_view text) {
  for (const std::string_view choices : split_words(text)) sets_.push_back(phones().set(choices));
}

bool Pattern::equals(std::span<const Phone> sequence) const {
  return std::ranges::equal(sets_, sequence,
                            [](PhoneSet set, Phone phone) { return set.has(phone); });
}

bool Pattern::ends_before(std::span<const Segment> segments, std::size_t at) const {
  for (auto set = sets_.rbegin(); set != sets_.rend(); ++set) {
    if (!set->has(step(segments, at, -1))) return false;
  }
  return true;
}

bool Pattern::starts_after(std::span<const Segment> segments, std::size_t at) const {
  for (const PhoneSet set : sets_) {
    if (!set.has(step(segments, at, 1))) return false;
  }
  return true;
}

}  // namespace akshara
