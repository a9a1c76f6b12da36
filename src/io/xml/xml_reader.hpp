#pragma once

#include <span>
#include <string>
#include <string_view>

#include "base/finding.hpp"
#include "io/input_file.hpp"

namespace akshara {

inline constexpr std::size_t max_xml_depth = 100;
inline constexpr std::size_t max_xml_attributes = 256;
/// The most text that may stand between two tags, or inside one.
inline constexpr std::size_t max_xml_run_bytes = std::size_t{8} << 20U;

struct XmlName {
  std::string_view uri;
  std::string_view prefix;
  std::string_view local;

  std::string written() const {
    return std::string(prefix).append(prefix.empty() ? "" : ":").append(local);
  }
};

struct XmlAttribute {
  XmlName name;
  std::string_view value;
};

struct XmlNamespace {
  std::string_view prefix;
  std::string_view uri;
};

/// The views last until the handler returns.
struct XmlElement {
  XmlName name;
  std::span<const XmlAttribute> attributes;
  /// Every declaration in scope, the innermost last.
  std::span<const XmlNamespace> namespaces;
  Position position;

  /// An attribute with no prefix, or null.
  const XmlAttribute* find(std::string_view local) const;
};

class XmlHandler {
 public:
  virtual ~XmlHandler() = default;

  virtual void start(const XmlElement& element) = 0;
  /// A text may come in several pieces. The position is where it stops being blank.
  virtual void text(std::string_view piece, Position position) = 0;
  virtual void end() = 0;
  virtual void fault(Finding finding) = 0;
  /// Once true, the schema is checked no further, so that no fault is told twice.
  virtual bool has_found_errors() const { return false; }
};

struct XmlTotals {
  std::size_t bytes = 0;
  std::size_t characters = 0;
  /// Whether the end was reached, and whether the XML itself had no fault.
  bool complete = false;
  bool well_formed = false;
};

/// Streams a document, checking it against an embedded schema if one is named. It opens no other
/// file and no network address. Faults go to the handler; only a failure to read throws.
XmlTotals read_xml(InputFile& file, XmlHandler& handler, std::string_view schema = {});

}  // namespace akshara
