#include "text/line_reader.hpp"

#include <algorithm>

#include "text/error.hpp"

namespace akshara {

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
    length = std::find_if(rest.begin() + length, rest.end(),
                          [](char byte) { return byte == '\n' || byte == '\r'; }) -
             rest.begin();
    if (length > max_line_bytes) {
      throw Error(
          {name(), line_ + 1},
          "the line is over the limit of 4 MB; check that this is a text file with line ends");
    }
    // One more byte tells a lone CR from CR LF.
    if (length + 1 < rest.size() || !fill()) break;
  }
  if (start_ >= text_.size()) return std::nullopt;
  std::string_view line = std::string_view(text_).substr(start_, length);
  start_ += length;
  start_ += text_.compare(start_, 2, "\r\n") == 0 ? 2 : 1;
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
