#pragma once

#include <tsl/robin_map.h>

#include <cstdint>
#include <string_view>
#include <vector>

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
      const auto fresh = static_cast<std::uint32_t>(value_of_.size());
      node = edges_.try_emplace(edge(node, key, step), fresh).first->second;
      if (node == fresh) value_of_.push_back(none);
    }
    if (value_of_[node] == none) {
      value_of_[node] = static_cast<std::uint32_t>(values_.size());
      values_.emplace_back();
    }
    return values_[value_of_[node]];
  }

  /// Calls visit(length, value) for each matching key, the shortest first.
  template <class Visit>
  void for_each_match(std::u32string_view text, Visit visit) const {
    std::uint32_t node = 0;
    for (std::size_t step = 0; step < text.size(); ++step) {
      const auto found = edges_.find(edge(node, text, step));
      if (found == edges_.end()) return;
      node = found->second;
      if (value_of_[node] != none) visit(step + 1, values_[value_of_[node]]);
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
  static constexpr std::uint32_t none = UINT32_MAX;

  static std::uint64_t edge(std::uint32_t node, std::u32string_view text, std::size_t step) {
    return std::uint64_t{node} << 32U |
           text[Way == Direction::forward ? step : text.size() - 1 - step];
  }

  struct Mix {
    std::size_t operator()(std::uint64_t key) const { return key * 0x9E3779B97F4A7C15U >> 40U; }
  };

  tsl::robin_map<std::uint64_t, std::uint32_t, Mix> edges_;
  std::vector<std::uint32_t> value_of_{none};
  std::vector<Value> values_;
};

}  // namespace akshara
