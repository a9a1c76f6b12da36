#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "io/encoding.hpp"
#include "io/input_file.hpp"

namespace akshara {

inline constexpr std::size_t max_line_bytes = std::size_t{4} << 20U;

/// Streams a text file as UTF-8 lines, whatever its encoding and line ends.
class LineReader {
 public:
  /// With no `encoding`, it is detected.
  explicit LineReader(InputFile file, const std::string& encoding = {});

  /// The next line, valid until the next call. Throws on a line over max_line_bytes.
  std::optional<std::string_view> next();

  /// Raises the limit, for a kind of file that is often one line.
  void allow_lines_of(std::size_t bytes) { most_line_bytes_ = bytes; }

  const std::string& name() const { return file_.name(); }
  std::size_t line() const { return line_; }

 private:
  bool fill();

  InputFile file_;
  Decoder decoder_;
  std::string text_;
  std::size_t start_ = 0;
  std::size_t line_ = 0;
  std::size_t most_line_bytes_ = max_line_bytes;
  bool ended_ = false;
};

/// A whole text file as UTF-8 with line feeds. Throws if it is over `limit` bytes.
std::string read_text(const std::string& path, std::size_t limit = std::size_t{16} << 20U);

}  // namespace akshara
