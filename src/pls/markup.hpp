#pragma once

#include <cstdint>
#include <string>
#include <unordered_map>

#include "base/strings.hpp"
#include "io/xml/xml_reader.hpp"
#include "pls/findings.hpp"
#include "pls/lexeme.hpp"

namespace akshara::pls {

enum class Tag : std::uint8_t {
  lexicon,
  meta,
  metadata,
  lexeme,
  grapheme,
  phoneme,
  alias,
  example,
  other
};
inline constexpr Names<Tag, 8> tag_names{
    {"lexicon", "meta", "metadata", "lexeme", "grapheme", "phoneme", "alias", "example"}};

inline constexpr std::string_view xml_namespace = "http://www.w3.org/XML/1998/namespace";
inline constexpr std::string_view xsi_namespace = "http://www.w3.org/2001/XMLSchema-instance";

constexpr bool holds_text(Tag tag) { return tag >= Tag::grapheme && tag <= Tag::example; }

/// Whether the element has such an attribute with no prefix.
bool takes(Tag tag, std::string_view name);
/// Whether it is an XML name with no colon.
bool is_name(std::string_view text);
/// The valid name of an alphabet that is written as "sapi" or "IPA".
std::string standard_alphabet(std::string_view value);

/// Checks the attributes of PLS elements.
class AttributeChecks {
 public:
  explicit AttributeChecks(Findings& findings) : findings_(findings) {}

  void check(Tag tag, const XmlElement& element);

 private:
  void check_own(Tag tag, const XmlAttribute& attribute, const XmlElement& element);
  void check_foreign(Tag tag, const XmlAttribute& attribute, Position position);
  void check_required(Tag tag, const XmlElement& element);
  void check_alphabet(std::string_view value, Position position);
  void check_roles(std::string_view value, const XmlElement& element);
  void check_id(std::string_view value, Position position);

  Findings& findings_;
  std::unordered_map<std::string, std::size_t> id_lines_;
};

/// The namespace that a prefix stands for at an element, or null.
const XmlNamespace* resolve_prefix(const XmlElement& element, std::string_view prefix);

const XmlAttribute* find_attribute(const XmlElement& element, std::string_view uri,
                                   std::string_view local);

}  // namespace akshara::pls
