#pragma once

#include <functional>

#include "pls/edit/document.hpp"
#include "pls/edit/fix.hpp"

namespace akshara::pls {

/// Mends the attributes of a document's PLS elements.
class AttributeRepair {
 public:
  /// Told of each change: its element, its rule, and what was done.
  using Note = std::function<void(pugi::xml_node, std::string_view, std::string)>;

  AttributeRepair(const Document& document, Note note);

  /// Supplies what the root must have.
  void complete_root(const FixOptions& options);
  void mend(pugi::xml_node element);

 private:
  /// Returns false if the attribute cannot stay.
  bool mend_name(pugi::xml_node element, pugi::xml_attribute attribute);
  bool mend_value(pugi::xml_node element, pugi::xml_attribute attribute);
  /// Returns whether the prefix is declared now.
  bool declare(pugi::xml_node element, std::string_view name);
  void set(pugi::xml_node element, const std::string& name, std::string_view value,
           std::string_view rule);

  const Document& document_;
  Note note_;
  std::unordered_set<std::string> all_ids_;
  std::unordered_set<std::string> seen_ids_;
};

}  // namespace akshara::pls
