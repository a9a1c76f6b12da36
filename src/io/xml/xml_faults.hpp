#pragma once

#include <libxml/xmlerror.h>

#include <span>
#include <string>

#include "base/finding.hpp"
#include "io/xml/xml_source.hpp"

namespace akshara {

struct OpenElement {
  std::string name;
  Position position;
  std::size_t namespaces_before = 0;
  bool has_children = false;
};

struct XmlFault {
  Finding finding;
  /// Whether what the parser makes of the rest can be trusted.
  bool can_go_on = false;
};

/// libxml2's complaint at `offset`, in words for someone who does not know XML. `root` is the root
/// element once it has closed, with the position of its end.
XmlFault explain_fault(const xmlError& error, const XmlSource& source, std::size_t offset,
                       std::span<const OpenElement> open, const OpenElement& root);

}  // namespace akshara
