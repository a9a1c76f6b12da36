#pragma once

#include <cstring>
#include <string>
#include <string_view>

namespace akshara {

/// A few bytes that are written very often. They are padded, so that one fixed copy writes them.
class Snippet {
 public:
  static constexpr std::size_t padding = 8;

  explicit Snippet(std::string_view text = {})
      : padded_(std::string(text).append(padding, '\0')), size_(text.size()) {}

  std::string_view view() const { return {padded_.data(), size_}; }
  bool operator==(const Snippet&) const = default;

 private:
  friend class Appender;
  std::string padded_;
  std::size_t size_;
};

/// Appends small pieces to a string several times faster than the string itself does. Nothing else
/// may use the string while it lives.
class Appender {
 public:
  explicit Appender(std::string& text) : text_(text), at_(text.data() + text.size()), end_(at_) {}
  Appender(const Appender&) = delete;
  Appender& operator=(const Appender&) = delete;
  ~Appender() { text_.erase(at_ - text_.data()); }

  Appender& operator<<(char byte) {
    *take(1, 1) = byte;
    return *this;
  }
  Appender& operator<<(std::string_view piece) {
    if (!piece.empty()) std::memcpy(take(piece.size(), piece.size()), piece.data(), piece.size());
    return *this;
  }
  Appender& operator<<(const Snippet& snippet) {
    if (snippet.size_ > Snippet::padding) [[unlikely]]
      return *this << snippet.view();
    const char* const bytes = snippet.padded_.data();
    std::memcpy(take(snippet.size_, Snippet::padding), bytes, Snippet::padding);
    return *this;
  }

 private:
  /// Where the next `size` bytes go; `room` may be written there.
  char* take(std::size_t size, std::size_t room) {
    if (static_cast<std::size_t>(end_ - at_) < room) [[unlikely]]
      grow(room);
    at_ += size;
    return at_ - size;
  }

  [[gnu::noinline]] void grow(std::size_t room) {
    const auto used = static_cast<std::size_t>(at_ - text_.data());
    text_.resize(used + room + 384);
    at_ = text_.data() + used;
    end_ = text_.data() + text_.size();
  }

  std::string& text_;
  char* at_;
  char* end_;
};

}  // namespace akshara
