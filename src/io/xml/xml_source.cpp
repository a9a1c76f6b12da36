#include "io/xml/xml_source.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/strings.hpp"
#include "base/unicode.hpp"

namespace akshara {
namespace {

std::string declared_encoding(std::string_view start) {
  if (!start.starts_with("<?xml")) return {};
  const std::string_view declaration = start.substr(0, start.find('>'));
  const std::size_t open = declaration.find_first_of("\"'", declaration.find("encoding"));
  if (open == std::string_view::npos) return {};
  const std::string_view rest = declaration.substr(open + 1);
  return ascii_upper(rest.substr(0, rest.find_first_of("\"'")));
}

std::string_view guess_kind(std::string_view start) {
  if (start.starts_with("PK")) return "a zip archive, or a Word or Excel file";
  if (start.starts_with("%PDF")) return "a PDF file";
  if (start.starts_with("{\\rtf")) return "rich text from a word processor";
  if (start.starts_with('{') || start.starts_with('[')) return "JSON";
  return contains(start, '\0') ? "a binary file" : "plain text";
}

/// A lone CR ends a line too; `next` is the byte after the text.
Position moved(Position position, std::string_view text, char next) {
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char byte = text[at];
    if (byte == '\n' || (byte == '\r' && (at + 1 < text.size() ? text[at + 1] : next) != '\n')) {
      position = {position.line + 1, 1};
    } else {
      position.column += (static_cast<unsigned char>(byte) & 0xC0U) != 0x80U ? 1 : 0;
    }
  }
  return position;
}

}  // namespace

bool looks_like_xml(InputFile& file) {
  const std::string_view head = file.peek(4096);
  const std::size_t first =
      head.find_first_not_of(std::string_view("\xEF\xBB\xBF\xFE\xFF\0 \t\r\n", 10));

  return first != std::string_view::npos && head[first] == '<' &&
         head.find('>') != std::string_view::npos;
}

std::optional<Finding> XmlSource::open() {
  const std::string head(file_.peek(4096));
  encoding_ = detect_unicode_encoding(head);
  if (head.starts_with(std::string_view("<\0?\0", 4))) encoding_ = "UTF-16LE";
  if (head.starts_with(std::string_view("\0<\0?", 4))) encoding_ = "UTF-16BE";
  const std::string eight_bit = declared_encoding(head);
  if (!eight_bit.empty() && !eight_bit.starts_with("UTF") && eight_bit != "UNICODE")
    encoding_ = eight_bit;
  try {
    if (encoding_ != "UTF-8") decoder_.emplace(encoding_);
  } catch (const Error&) {
    return Finding{Severity::error,
                   "encoding",
                   {},
                   fmt::format("the encoding {} is unknown; save the file as UTF-8 and write "
                               "encoding=\"UTF-8\" on the first line",
                               quote(encoding_))};
  }
  while (trim(window_).size() < 64 && window_.size() < std::size_t{1} << 20U && fill()) {
  }
  if (window_.starts_with("\uFEFF")) window_.erase(0, 3);
  const std::string_view text = trim(window_);
  if (text.empty())
    return Finding{Severity::error,
                   "not-xml",
                   {},
                   "the file is empty; check that it was saved or copied in full"};
  if (text.front() != '<') {
    return Finding{
        Severity::error,
        "not-xml",
        {},
        fmt::format("this is not XML: it starts with {}, not with <, and looks like {}; check that "
                    "it is the right file",
                    quote(text.substr(0, std::min<std::size_t>(text.find_first_of("\r\n"), 24))),
                    guess_kind(text))};
  }
  const std::string declared = replace_all(declared_encoding(window_), "UTF8", "UTF-8");
  if (!declared.empty() && !encoding_.starts_with(declared) &&
      !(declared == "UNICODE" && encoding_.starts_with("UTF-16"))) {
    const std::string actual = encoding_.substr(0, 6);
    return Finding{Severity::error,
                   "encoding",
                   {},
                   fmt::format("the first line says the file is {0}, but it is saved as {1}; "
                               "change it to encoding=\"{1}\"",
                               declared, actual)};
  }
  return std::nullopt;
}

bool XmlSource::fill() {
  if (ended_) return false;
  window_.erase(0, passed_ - start_);
  start_ = passed_;
  const std::string_view bytes = file_.read();
  bytes_ += bytes.size();
  ended_ = bytes.empty();
  if (!decoder_) {
    window_ += bytes;
    return true;
  }
  const std::size_t old_size = window_.size();
  decoder_->append(window_, bytes);
  const std::size_t bad = window_.find("\uFFFD", old_size);
  if (bad != std::string::npos && !undecodable_) undecodable_ = start_ + bad;
  return true;
}

std::size_t XmlSource::read(std::span<char> buffer) {
  // Text well ahead of the parser lets a message quote what comes next.
  while (start_ + window_.size() < served_ + buffer.size() && fill()) {
  }
  const std::size_t length = window_.copy(buffer.data(), buffer.size(), served_ - start_);
  served_ += length;
  return length;
}

std::string_view XmlSource::before(std::size_t offset) const {
  return std::string_view(window_).substr(passed_ - start_, std::max(offset, passed_) - passed_);
}

std::string_view XmlSource::from(std::size_t offset) const {
  return std::string_view(window_).substr(
      std::min(std::max(offset, passed_) - start_, window_.size()));
}

Position XmlSource::position_at(std::size_t offset) const {
  const std::string_view next = from(offset);
  return moved(position_, before(offset), next.empty() ? '\0' : next.front());
}

Position XmlSource::advance_to(std::size_t offset) {
  position_ = position_at(offset);
  const std::string_view text = before(offset);
  characters_ += count_characters(text);
  passed_ += text.size();
  return position_;
}

}  // namespace akshara
