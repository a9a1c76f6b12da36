#pragma once

#include <libxml/parser.h>
#include <libxml/xmlschemas.h>

#include <functional>
#include <string>
#include <string_view>

namespace akshara {

/// Checks a stream of SAX events against an embedded XSD.
class SchemaCheck {
 public:
  SchemaCheck(std::string_view path, std::function<void(std::string)> complain);
  SchemaCheck(const SchemaCheck&) = delete;
  SchemaCheck& operator=(const SchemaCheck&) = delete;
  ~SchemaCheck();

  /// Pass each event to these handlers, with context() as their first argument.
  const xmlSAXHandler& handlers() const { return *handlers_; }
  void* context() const { return context_; }

 private:
  std::function<void(std::string)> complain_;
  xmlSchemaValidCtxtPtr validator_;
  xmlSAXHandlerPtr handlers_ = nullptr;
  void* context_ = nullptr;
  xmlSchemaSAXPlugPtr plug_ = nullptr;
};

}  // namespace akshara
