#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <string>
#include <string_view>

namespace akshara {

/// Bytes from a file, from standard input (the path "-"), or from memory.
class InputFile {
 public:
  explicit InputFile(const std::string& path);
  InputFile(std::string name, std::string bytes)
      : name_(std::move(name)), ahead_(std::move(bytes)) {}

  /// Fills a buffer and returns the length; 0 at the end.
  using Source = std::function<std::size_t(std::span<char>)>;
  InputFile(std::string name, Source source) : name_(std::move(name)), source_(std::move(source)) {}

  /// The name for messages.
  const std::string& name() const { return name_; }

  /// The next bytes without using them up; fewer than `count` only at the end.
  std::string_view peek(std::size_t count);

  /// The next bytes, valid until the next call; empty at the end.
  std::string_view read();

  /// All the remaining bytes. Throws when there are more than `limit`.
  std::string read_all(std::size_t limit);

 private:
  std::string name_;
  Source source_;
  std::string ahead_;
  std::size_t used_ = 0;
};

}  // namespace akshara
