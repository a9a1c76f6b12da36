#include "io/line_reader.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/error.hpp"

namespace akshara {
namespace {

/// The first CR or LF from `at` on, or the size. It goes in steps, so that a file with only one of
/// them is not searched to its end for the other.
std::size_t find_line_end(std::string_view text, std::size_t at) {
  for (; at < text.size(); at += 256) {
    const std::string_view step = text.substr(at, 256);
    const std::size_t feed = step.find('\n');
    const std::size_t end = std::min(feed, step.substr(0, feed).find('\r'));
    if (end != std::string_view::npos) return at + end;
  }
  return text.size();
}

}  // namespace

LineReader::LineReader(InputFile file, const std::string& encoding)
    : file_(std::move(file)),
      decoder_(encoding.empty() ? detect_unicode_encoding(file_.peek(4096)) : encoding) {}

bool LineReader::fill() {
  if (ended_) return false;
  text_.erase(0, start_);
  start_ = 0;
  const std::string_view bytes = file_.read();
  ended_ = bytes.empty();
  decoder_.append(text_, bytes);
  return true;
}

std::optional<std::string_view> LineReader::next() {
  std::size_t length = 0;
  for (;;) {
    const std::string_view rest = std::string_view(text_).substr(start_);
    length = find_line_end(rest, length);
    if (length > most_line_bytes_) {
      throw Error(
          {name(), line_ + 1},
          fmt::format(
              "the line is over the limit of {} MB; check that this is a text file with line ends",
              most_line_bytes_ >> 20U));
    }
    // One more byte tells a lone CR from CR LF.
    if (length + 1 < rest.size() || !fill()) break;
  }
  if (start_ >= text_.size()) return std::nullopt;
  std::string_view line = std::string_view(text_).substr(start_, length);
  start_ += length;
  start_ += std::string_view(text_).substr(start_).starts_with("\r\n") ? 2 : 1;
  start_ = std::min(start_, text_.size());
  if (++line_ == 1 && line.starts_with("\uFEFF")) line.remove_prefix(3);
  return line;
}

std::string read_text(const std::string& path, std::size_t limit) {
  InputFile file(path);
  LineReader lines(InputFile(file.name(), file.read_all(limit)));
  std::string text;
  while (const auto line = lines.next()) text.append(*line).append("\n");
  return text;
}

}  // namespace akshara
