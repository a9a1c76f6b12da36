#include "pls/edit/attribute_repair.hpp"

#include <fmt/core.h>

#include <set>

#include "base/unicode.hpp"
#include "pls/edit/character_data.hpp"

namespace akshara::pls {

AttributeRepair::AttributeRepair(const Document& document, Note note)
    : document_(document), note_(std::move(note)) {
  for (const pugi::xml_node child : document.root())
    all_ids_.emplace(trim(child.attribute("xml:id").value()));
}

void AttributeRepair::set(pugi::xml_node element, const std::string& name, std::string_view value,
                          std::string_view rule) {
  const pugi::xml_attribute old = element.attribute(name.c_str());
  if (!old.empty() && old.value() == value) return;
  note_(element, rule,
        old.empty() ? fmt::format("added {}={}", name, quote(value))
                    : fmt::format("changed {}={} to {}", name, quote(old.value()), quote(value)));
  set_attribute(element, name.c_str(), value);
}

void AttributeRepair::complete_root(const FixOptions& options) {
  const pugi::xml_node root = document_.root();
  const std::string_view name = root.name();
  set(root, contains(name, ':') ? fmt::format("xmlns:{}", name.substr(0, name.find(':'))) : "xmlns",
      pls_namespace, "wrong-namespace");
  const auto lacks = [&](const char* attribute) {
    return trim(root.attribute(attribute).value()).empty();
  };
  if (lacks("version")) set(root, "version", "1.0", "missing-attribute");
  if (lacks("xml:lang") && !options.language.empty())
    set(root, "xml:lang", replace_all(options.language, "_", "-"), "missing-attribute");
  if (!lacks("alphabet")) return;
  std::set<std::string_view> alphabets;
  for (const pugi::xml_node lexeme : document_.children(root, Tag::lexeme)) {
    for (const pugi::xml_node phoneme : document_.children(lexeme, Tag::phoneme))
      alphabets.emplace(phoneme.attribute("alphabet").value());
  }
  // Where no phoneme depends on it, nothing is guessed.
  std::string_view alphabet = alphabets.empty() ? "ipa" : *alphabets.begin();
  if (!options.alphabet.empty()) alphabet = options.alphabet;
  if (!alphabet.empty())
    set(root, "alphabet",
        alphabet.starts_with("x-") ? std::string(alphabet) : standard_alphabet(alphabet),
        "missing-attribute");
}

bool AttributeRepair::declare(pugi::xml_node element, std::string_view name) {
  const std::string_view prefix = name.substr(0, name.find(':'));
  if (prefix == name || prefix == "xmlns" || !namespace_of(element, prefix).empty()) return true;
  const std::array<std::array<std::string_view, 2>, 3> known{
      {{"pos", pos_namespace}, {"ak", extension_namespace}, {"xsi", xsi_namespace}}};
  for (const auto& [usual, uri] : known) {
    if (usual == prefix)
      set(document_.root(), fmt::format("xmlns:{}", prefix), uri, "undeclared-prefix");
  }
  return !namespace_of(element, prefix).empty();
}

bool AttributeRepair::mend_name(pugi::xml_node element, pugi::xml_attribute attribute) {
  const Tag tag = document_.tag(element);
  const std::string name = attribute.name();
  if (name == "xmlns" || takes(tag, name)) return true;
  if (contains(name, ':')) return declare(element, name);
  std::string meant = ascii_lower(name);
  if ((meant == "lang" && tag == Tag::lexicon) || (meant == "id" && tag == Tag::lexeme)) {
    meant.insert(0, "xml:");
  } else if (!takes(tag, meant)) {
    return false;
  }
  if (!element.attribute(meant.c_str()).empty()) return false;
  note_(element, "unknown-attribute", fmt::format("renamed {} to {}", name, meant));
  return attribute.set_name(meant.c_str());
}

bool AttributeRepair::mend_value(pugi::xml_node element, pugi::xml_attribute attribute) {
  const std::string name = attribute.name();
  const std::string value(trim(attribute.value()));
  if (name == "version" && value != "1.0") set(element, name, "1.0", "bad-version");
  if (name == "xml:lang" && contains(value, '_'))
    set(element, name, replace_all(value, "_", "-"), "bad-language");
  if (name == "alphabet" && value.empty()) return false;
  if (name == "alphabet")
    set(element, name, value.starts_with("x-") ? value : standard_alphabet(value), "bad-alphabet");
  if (name == "xml:id" && (!is_name(value) || !seen_ids_.insert(value).second))
    set(element, name, fresh_id(value, all_ids_), is_name(value) ? "repeated-id" : "bad-id");
  if (name == "role") {
    for (const std::string_view role : split_words(value)) declare(element, role);
    return !value.empty();
  }
  if (name != "prefer" || value == "true" || value == "false") return true;
  const bool is_true = contains(std::array{"true", "1", "yes"}, ascii_lower(value));
  if (!is_true && !contains(std::array{"false", "0", "no"}, ascii_lower(value))) return false;
  set(element, name, is_true ? "true" : "false", "bad-prefer");
  return true;
}

void AttributeRepair::mend(pugi::xml_node element) {
  for (const pugi::xml_attribute attribute :
       std::vector(element.attributes_begin(), element.attributes_end())) {
    if (mend_name(element, attribute) && mend_value(element, attribute)) continue;
    const std::string written = fmt::format("{}=\"{}\"", attribute.name(), attribute.value());
    note_(element, "unknown-attribute",
          fmt::format("kept {} in a comment, since <{}> cannot have it", printable(written),
                      element.name()));
    element.parent()
        .insert_child_before(pugi::node_comment, element)
        .set_value(comment_text(" " + written + " ").c_str());
    element.remove_attribute(attribute);
  }
}

}  // namespace akshara::pls
