#pragma once

#include <bit>
#include <cstring>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/error.hpp"

namespace akshara::learn {

static_assert(std::endian::native == std::endian::little, "model files are little-endian");

template <class Value>
void put(std::string& out, const Value& value) {
  out.append(reinterpret_cast<const char*>(&value), sizeof value);
}

template <class Value>
void put_all(std::string& out, const std::vector<Value>& values) {
  out.append(reinterpret_cast<const char*>(values.data()), values.size() * sizeof(Value));
}

/// Reads a part of a model, and throws rather than go past its end.
class ByteReader {
 public:
  explicit ByteReader(std::string_view bytes) : rest_(bytes) {}

  static void require(bool holds) {
    if (!holds) throw Error("the model is damaged: its parts do not fit together; train it again");
  }

  std::string_view take(std::size_t size) {
    require(size <= rest_.size());
    const std::string_view taken = rest_.substr(0, size);
    rest_.remove_prefix(size);
    return taken;
  }

  template <class Value>
  Value get() {
    Value value;
    std::memcpy(&value, take(sizeof value).begin(), sizeof value);
    return value;
  }

  template <class Value>
  std::vector<Value> get_all(std::size_t count) {
    const std::string_view bytes = take(count * sizeof(Value));
    std::vector<Value> values(count);
    if (count > 0) std::memcpy(values.data(), bytes.begin(), bytes.size());
    return values;
  }

  /// In place, with no copy.
  std::span<const std::int8_t> get_weights(std::size_t count) {
    return {reinterpret_cast<const std::int8_t*>(take(count).begin()), count};
  }

  bool at_end() const { return rest_.empty(); }

 private:
  std::string_view rest_;
};

}  // namespace akshara::learn
