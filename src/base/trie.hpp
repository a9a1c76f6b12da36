#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

#include "base/error.hpp"

namespace akshara {

enum class Direction : std::uint8_t { forward, backward };

/// Finds the keys that a text starts with, or going backward, ends with.
template <class Value, Direction Way = Direction::forward>
class Trie {
 public:
  /// The key's value, made if it is new. The reference lasts until the next call.
  Value& operator[](std::u32string_view key) {
    std::uint32_t node = 0;
    for (std::size_t step = 0; step < key.size(); ++step) {
      const char32_t character = character_at(key, step);
      if (child(node, character) == 0) {
        if (nodes_.size() == none)
          throw Error("the table's entries have over 65,000 letters in all");
        const std::uint16_t sibling = nodes_[node].children[character % buckets];
        nodes_[node].children[character % buckets] = static_cast<std::uint16_t>(nodes_.size());
        nodes_.push_back({character, sibling});
      }
      node = child(node, character);
    }
    if (nodes_[node].value == none) {
      nodes_[node].value = static_cast<std::uint16_t>(values_.size());
      values_.emplace_back();
    }
    return values_[nodes_[node].value];
  }

  /// Calls visit(length, value) for each matching key, the shortest first.
  template <class Visit>
  void for_each_match(std::u32string_view text, Visit visit) const {
    std::uint32_t node = 0;
    for (std::size_t step = 0; step < text.size(); ++step) {
      node = child(node, character_at(text, step));
      if (node == 0) return;
      if (nodes_[node].value != none) visit(step + 1, values_[nodes_[node].value]);
    }
  }

  struct Match {
    std::size_t length = 0;
    const Value* value = nullptr;
  };

  Match longest(std::u32string_view text) const {
    Match best;
    for_each_match(text, [&](std::size_t length, const Value& value) { best = {length, &value}; });
    return best;
  }

  const Value* find(std::u32string_view key) const {
    const Match match = longest(key);
    return match.length == key.size() ? match.value : nullptr;
  }

 private:
  static constexpr std::uint16_t none = UINT16_MAX;
  static constexpr std::size_t buckets = 28;

  /// One cache line. The root is no node's child or sibling, so 0 stands for none.
  struct alignas(64) Node {
    char32_t character = 0;
    /// The next child in the parent's bucket.
    std::uint16_t sibling = 0;
    std::uint16_t value = none;
    std::array<std::uint16_t, buckets> children{};
  };

  static char32_t character_at(std::u32string_view text, std::size_t step) {
    return text[Way == Direction::forward ? step : text.size() - 1 - step];
  }

  std::uint32_t child(std::uint32_t parent, char32_t character) const {
    std::uint32_t node = nodes_[parent].children[character % buckets];
    while (node != 0 && nodes_[node].character != character) node = nodes_[node].sibling;
    return node;
  }

  std::vector<Node> nodes_ = std::vector<Node>(1);
  std::vector<Value> values_;
};

}  // namespace akshara
