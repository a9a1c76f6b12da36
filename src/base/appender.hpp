#pragma once

#include <array>
#include <cstring>
#include <string>
#include <string_view>
#include <utility>

namespace akshara {

/// A few bytes that are written very often. A padded copy lets one fixed move write them.
class Snippet {
 public:
  static constexpr std::size_t padding = 8;

  explicit Snippet(std::string_view text = {}) : text_(text) { text.copy(padded_.data(), padding); }

  std::string_view view() const { return text_; }
  bool operator==(const Snippet&) const = default;

 private:
  friend class Snippets;
  std::string text_;
  std::array<char, padding> padded_{};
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

 private:
  friend class Snippets;

  /// Where the next `size` bytes go; `room` may be written there.
  char* take(std::size_t size, std::size_t room) {
    if (std::cmp_less(end_ - at_, room)) [[unlikely]]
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

/// Writes up to `count` snippets to an Appender, with one check for room. Nothing else may use the
/// Appender while it lives.
class Snippets {
 public:
  Snippets(Appender& out, std::size_t count)
      : out_(out), room_(count * Snippet::padding), at_(out.take(0, room_)) {}
  Snippets(const Snippets&) = delete;
  Snippets& operator=(const Snippets&) = delete;
  ~Snippets() { out_.at_ = at_; }

  [[gnu::always_inline]] Snippets& operator<<(const Snippet& snippet) {
    const std::size_t size = snippet.text_.size();
    if (size > Snippet::padding) [[unlikely]] {
      out_.at_ = at_;
      at_ = (out_ << snippet.view()).take(0, room_);
    } else {
      std::memcpy(at_, snippet.padded_.data(), Snippet::padding);
      at_ += size;
    }
    return *this;
  }

 private:
  Appender& out_;
  std::size_t room_;
  char* at_;
};

}  // namespace akshara
