#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "base/finding.hpp"
#include "io/encoding.hpp"
#include "io/input_file.hpp"

namespace akshara {

/// Whether the file starts with a tag, in any Unicode encoding.
bool looks_like_xml(InputFile& file);

/// An XML file as a stream of UTF-8. It keeps the text that the parser is working on, because
/// libxml2's own columns are neither exact nor at the start of a tag.
class XmlSource {
 public:
  explicit XmlSource(InputFile& file) : file_(file) {}

  /// Finds the encoding. Returns why the file cannot be read as XML, if it cannot.
  std::optional<Finding> open();

  /// Fills the buffer and returns the length; 0 at the end.
  std::size_t read(std::span<char> buffer);

  /// The position of an offset in the stream. Text before the offset is forgotten.
  Position advance_to(std::size_t offset);
  Position position_at(std::size_t offset) const;

  /// The remembered text before an offset, and the text from it on.
  std::string_view before(std::size_t offset) const;
  std::string_view from(std::size_t offset) const;

  const std::string& encoding() const { return encoding_; }
  /// Where the first bytes that are no text in a converted encoding were.
  std::optional<std::size_t> undecodable() const { return undecodable_; }
  std::size_t bytes_read() const { return bytes_; }
  /// Of the text that has been advanced over.
  std::size_t characters_passed() const { return characters_; }

 private:
  bool fill();

  InputFile& file_;
  std::string encoding_;
  std::optional<Decoder> decoder_;
  std::optional<std::size_t> undecodable_;
  std::string window_;
  /// Offsets in the stream: of the window's start, of `position_`, and of the next read.
  std::size_t start_ = 0;
  std::size_t passed_ = 0;
  std::size_t served_ = 0;
  Position position_;
  std::size_t bytes_ = 0;
  std::size_t characters_ = 0;
  bool ended_ = false;
};

}  // namespace akshara
