#include "io/xml/xml_schema.hpp"

#include <libxml/parserInternals.h>

#include <map>
#include <memory>
#include <mutex>

#include "base/error.hpp"
#include "base/resource.hpp"
#include "base/strings.hpp"

namespace akshara {
namespace {

xmlParserInputPtr load_embedded(const char* url, const char* /*id*/, xmlParserCtxtPtr parser) {
  for (const Resource& file : resources()) {
    if (file.path != url) continue;
    // Each embedded file is followed by a zero byte.
    xmlParserInputPtr input =
        xmlNewStringInputStream(parser, reinterpret_cast<const xmlChar*>(file.bytes.data()));
    if (input) input->filename = xmlMemStrdup(url);
    return input;
  }
  return nullptr;
}

xmlSchemaPtr compiled(std::string_view path) {
  using Owned = std::unique_ptr<xmlSchema, decltype(&xmlSchemaFree)>;
  static std::mutex mutex;
  static std::map<std::string, Owned, std::less<>> cache;
  const std::scoped_lock lock(mutex);
  if (const auto found = cache.find(path); found != cache.end()) return found->second.get();

  // libxml2 2.9 has only a process-wide loader for imports, so it is put back at once.
  const xmlExternalEntityLoader usual = xmlGetExternalEntityLoader();
  xmlSetExternalEntityLoader(load_embedded);
  xmlSchemaParserCtxtPtr parser = xmlSchemaNewParserCtxt(std::string(path).c_str());
  Owned schema(xmlSchemaParse(parser), xmlSchemaFree);
  xmlSchemaFreeParserCtxt(parser);
  xmlSetExternalEntityLoader(usual);
  if (!schema) throw Error({std::string(path)}, "the built-in schema does not compile");
  return cache.emplace(path, std::move(schema)).first->second.get();
}

}  // namespace

SchemaCheck::SchemaCheck(std::string_view path, std::function<void(std::string)> complain)
    : complain_(std::move(complain)), validator_(xmlSchemaNewValidCtxt(compiled(path))) {
  const auto on_error = [](void* self, auto* error) {
    if (error->message)
      static_cast<SchemaCheck*>(self)->complain_(std::string(trim(error->message)));
  };
  xmlSchemaSetValidStructuredErrors(validator_, on_error, this);
  plug_ = xmlSchemaSAXPlug(validator_, &handlers_, &context_);
  if (!plug_) throw std::bad_alloc();
}

SchemaCheck::~SchemaCheck() {
  xmlSchemaSAXUnplug(plug_);
  xmlSchemaFreeValidCtxt(validator_);
}

}  // namespace akshara
