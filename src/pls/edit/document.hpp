#pragma once

#include <pugixml.hpp>
#include <string>
#include <string_view>
#include <unordered_set>
#include <vector>

#include "pls/markup.hpp"

namespace akshara::pls {

inline constexpr std::size_t max_edited_bytes = std::size_t{200} << 20U;

/// A lexicon as a tree, with its comments and layout, for edits that must lose nothing.
class Document {
 public:
  /// Repairs the XML where it must, and tells `changed`.
  Document(std::string name, std::string bytes, const FindingSink& changed);
  /// Throws unless the lexicon is valid.
  explicit Document(InputFile file);

  const std::string& name() const { return name_; }
  /// The file as it was read.
  const std::string& bytes() const { return bytes_; }
  /// The tree as it is now, in UTF-8.
  std::string text() const;

  pugi::xml_node root() const { return tree_.document_element(); }
  std::string_view language() const { return trim(root().attribute("xml:lang").value()); }
  /// Of a node that was read, or else 0.
  std::size_t line(pugi::xml_node node) const;

  /// Tag::other for anything but a PLS element.
  Tag tag(pugi::xml_node node) const;
  std::string name_of(Tag tag) const { return prefix_ + std::string(tag_names[tag]); }
  std::vector<pugi::xml_node> children(pugi::xml_node parent, Tag wanted) const;

  /// The alphabet in force at a phoneme.
  std::string_view alphabet(pugi::xml_node phoneme) const;
  /// A phoneme or alias as a synthesiser sees it, or "" for another node.
  std::string reading(pugi::xml_node node) const;
  /// The same, but equal for readings that differ only in how they are written down.
  std::string sound(pugi::xml_node node) const;

 private:
  void parse(const FindingSink& changed);

  std::string name_;
  std::string bytes_;
  pugi::xml_document tree_;
  std::string prefix_;
  std::vector<std::size_t> line_starts_;
};

/// A copy of the list, so that the children may be moved or removed.
std::vector<pugi::xml_node> all_children(pugi::xml_node parent);
/// With each run of white space as one space.
std::string text_of(pugi::xml_node element);
/// Keeps the comments in it.
void set_text(pugi::xml_node element, const std::string& text);
void set_attribute(pugi::xml_node element, const char* name, std::string_view value);
std::string markup_of(pugi::xml_node node);
bool is_layout(pugi::xml_node node);
/// The namespace of a prefix at a node, or "".
std::string_view namespace_of(pugi::xml_node node, std::string_view prefix);
/// Removes the node with the blank space before it.
void remove_node(pugi::xml_node node);
/// Starts a line, indented like its neighbours, before `next` or else at the end of `parent`.
/// Returns the node to insert after.
pugi::xml_node start_line(pugi::xml_node parent, pugi::xml_node next = {});
/// Adds to `taken` and returns a valid id like the given one that it lacks.
std::string fresh_id(std::string_view id, std::unordered_set<std::string>& taken);

}  // namespace akshara::pls
