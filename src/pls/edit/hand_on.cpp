#include "pls/edit/hand_on.hpp"

#include <fmt/core.h>

#include "base/unicode.hpp"

namespace akshara::pls {
namespace {

using Nodes = std::span<const pugi::xml_node>;

/// Binds the prefix at `heir` as it is at `from`. Returns false if it means something else there.
bool share_prefix(std::string_view name, pugi::xml_node from, pugi::xml_node heir) {
  const std::string_view prefix = name.substr(0, name.find(':'));
  const std::string_view uri = namespace_of(from, prefix);
  if (namespace_of(heir, prefix).empty() && !uri.empty())
    set_attribute(heir, fmt::format("xmlns:{}", prefix).c_str(), uri);
  return namespace_of(heir, prefix) == uri;
}

std::vector<std::string> hand_on_attributes(pugi::xml_node from, Nodes heirs) {
  std::vector<std::string> lost;
  pugi::xml_node heir = heirs.front();
  for (const pugi::xml_attribute attribute : from.attributes()) {
    const std::string_view name = attribute.name();
    const auto has_it = [&](pugi::xml_node node) {
      const pugi::xml_attribute own = node.attribute(attribute.name());
      return !own.empty() && trim(own.value()) == trim(attribute.value());
    };
    if (!contains(name, ':') || name.starts_with("xmlns:") || std::ranges::any_of(heirs, has_it))
      continue;
    if (heir.attribute(attribute.name()).empty() && share_prefix(name, from, heir)) {
      heir.append_copy(attribute);
    } else {
      lost.push_back(fmt::format("{}={}", name, quote(attribute.value())));
    }
  }
  return lost;
}

bool has_copy(Nodes heirs, pugi::xml_node node) {
  const std::string markup = collapse_spaces(markup_of(node));
  const auto is_same = [&](pugi::xml_node other) {
    return other.type() == node.type() && collapse_spaces(markup_of(other)) == markup;
  };
  return std::ranges::any_of(
      heirs, [&](pugi::xml_node heir) { return !heir.find_child(is_same).empty(); });
}

/// An example or comment may count on namespaces that its lexeme declares.
void copy_note(pugi::xml_node note, pugi::xml_node heir) {
  const pugi::xml_node copy = is_layout(heir.first_child())
                                  ? heir.insert_copy_after(note, start_line(heir))
                                  : heir.append_copy(note);
  for (const pugi::xml_attribute declared : note.parent().attributes()) {
    const std::string_view name = declared.name();
    if (name.starts_with("xmlns") && copy.attribute(declared.name()).empty() &&
        namespace_of(copy, name.substr(std::min(name.size(), std::size("xmlns")))) !=
            declared.value())
      set_attribute(copy, declared.name(), declared.value());
  }
}

}  // namespace

std::vector<std::string> hand_on_child(const Document& document, pugi::xml_node child,
                                       Nodes heirs) {
  const auto value_of = [&](pugi::xml_node node) {
    return document.tag(node) == Tag::grapheme ? text_of(node) : document.sound(node);
  };
  std::vector<pugi::xml_node> same;
  for (const pugi::xml_node heir : heirs) {
    for (const pugi::xml_node node : document.children(heir, document.tag(child))) {
      if (value_of(node) == value_of(child)) same.push_back(node);
    }
  }
  if (same.empty()) return {};
  for (const pugi::xml_node node : child) {
    if (node.type() == pugi::node_comment && !has_copy(same, node)) same.front().append_copy(node);
  }
  return hand_on_attributes(child, same);
}

std::vector<std::string> hand_on(const Document& document, pugi::xml_node lexeme, Nodes heirs) {
  std::vector<std::string> lost = hand_on_attributes(lexeme, heirs);
  for (const pugi::xml_node child : lexeme) {
    const Tag tag = document.tag(child);
    if (tag == Tag::grapheme || tag == Tag::phoneme || tag == Tag::alias) {
      std::ranges::move(hand_on_child(document, child, heirs), std::back_inserter(lost));
    } else if (!is_layout(child) && !has_copy(heirs, child)) {
      copy_note(child, heirs.front());
    }
  }
  return lost;
}

}  // namespace akshara::pls
