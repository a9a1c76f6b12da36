#pragma once

#include <optional>
#include <string_view>
#include <vector>

namespace akshara::pls {

/// A tag as a person typed it, which may be no XML.
struct LooseTag {
  struct Attribute {
    std::string_view name;
    std::string_view value;
  };

  std::string_view written;
  std::string_view name;
  std::vector<Attribute> attributes;
  /// Words that are no attribute, and repeated attributes.
  std::vector<std::string_view> leftovers;
  bool is_end = false;
  bool is_empty = false;
  bool has_bracket = false;
  bool is_clean = true;

  /// Empty if there is none.
  std::string_view attribute(std::string_view wanted) const;
};

/// The tag at the start of `text`, if a name follows its <.
std::optional<LooseTag> read_loose_tag(std::string_view text);
/// The same, whatever stands before the name. A slash there makes it an end tag.
std::optional<LooseTag> read_tag_with_name_at(std::string_view text, std::size_t name);

bool is_qualified_name(std::string_view text);

}  // namespace akshara::pls
