#pragma once

#include <functional>
#include <map>
#include <string>
#include <string_view>

namespace akshara::pls {

/// Mends the text between tags and in attributes.
class CharacterData {
 public:
  /// Told of each change: its rule, what was done, and how many lines into the text.
  using Note = std::function<void(std::string_view rule, std::string message, std::size_t lines)>;

  explicit CharacterData(Note note) : note_(std::move(note)) {}

  /// Learns the entities of a document type declaration. Throws on one that is markup or a file.
  void declare(std::string_view doctype);

  /// With entities expanded, and escaped so that it can stand in an element or between ".
  std::string mend(std::string_view text);

 private:
  void append(std::string& out, std::string_view text, std::size_t depth);
  std::size_t append_reference(std::string& out, std::string_view text, std::size_t depth);

  Note note_;
  std::map<std::string_view, std::string_view> entities_;
  std::size_t expanded_ = 0;
  std::size_t lines_ = 0;
};

/// The text as it can stand in a comment.
std::string comment_text(std::string_view text);

}  // namespace akshara::pls
