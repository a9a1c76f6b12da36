#include "io/xml/xml_reader.hpp"

#include <fmt/core.h>
#include <libxml/SAX2.h>
#include <libxml/parserInternals.h>

#include <exception>
#include <memory>
#include <mutex>
#include <optional>
#include <vector>

#include "base/strings.hpp"
#include "io/xml/xml_faults.hpp"
#include "io/xml/xml_schema.hpp"
#include "io/xml/xml_source.hpp"

namespace akshara {
namespace {

constexpr std::size_t free_entity_bytes = std::size_t{4} << 20U;
constexpr std::size_t max_tag_bytes = std::size_t{64} << 10U;

std::string_view view(const xmlChar* text) {
  return text ? reinterpret_cast<const char*>(text) : "";
}
std::string_view view(const xmlChar* begin, const xmlChar* end) {
  return {reinterpret_cast<const char*>(begin), reinterpret_cast<const char*>(end)};
}

class Session {
 public:
  Session(InputFile& file, XmlHandler& handler) : source_(file), handler_(handler) {}
  Session(const Session&) = delete;
  Session& operator=(const Session&) = delete;
  ~Session() {
    if (!parser_) return;
    xmlFreeDoc(parser_->myDoc);
    xmlFreeParserCtxt(parser_);
  }

  XmlTotals run(std::string_view schema) {
    if (auto finding = source_.open()) {
      handler_.fault(std::move(*finding));
      return {};
    }
    static std::once_flag initialised;
    std::call_once(initialised, xmlInitParser);
    if (!schema.empty()) {
      schema_ = std::make_unique<SchemaCheck>(schema, [this](const std::string& text) {
        handler_.fault({Severity::error, "schema", position_,
                        "the schema does not allow this; remove or correct it (" + text + ")"});
      });
    }
    xmlSAXHandler sax = handlers();
    parser_ = xmlCreateIOParserCtxt(&sax, this, on_read, nullptr, this, XML_CHAR_ENCODING_NONE);
    if (!parser_) throw std::bad_alloc();
    // Entities are replaced, but the handlers refuse to declare an external one.
    xmlCtxtUseOptions(parser_,
                      XML_PARSE_NONET | XML_PARSE_NOENT | XML_PARSE_IGNORE_ENC | XML_PARSE_RECOVER);
    xmlParseDocument(parser_);
    if (failure_) std::rethrow_exception(failure_);
    source_.advance_to(SIZE_MAX);
    return {source_.bytes_read(), source_.characters_passed(), !stopped_, !faulty_};
  }

 private:
  /// Calls a member from C, which an exception must not pass through.
  template <auto Member, class... Arguments>
  static void call(void* pointer, Arguments... arguments) {
    auto& self = *static_cast<Session*>(pointer);
    if (self.stopped_) return;
    try {
      (self.*Member)(arguments...);
    } catch (...) {
      self.failure_ = std::current_exception();
      self.stopped_ = true;
    }
  }

  static xmlSAXHandler handlers() {
    xmlSAXHandler sax{};
    sax.initialized = XML_SAX2_MAGIC;
    sax.startDocument = [](void* self) {
      xmlSAX2StartDocument(static_cast<Session*>(self)->parser_);
    };
    sax.internalSubset = call<&Session::on_doctype>;
    sax.entityDecl = call<&Session::on_entity_declaration>;
    sax.getEntity = [](void* self, const xmlChar* name) {
      xmlEntityPtr entity = nullptr;
      call<&Session::on_entity_use>(self, name, &entity);
      return entity;
    };
    sax.startElementNs = call<&Session::on_start>;
    sax.endElementNs = call<&Session::on_end>;
    sax.characters = sax.ignorableWhitespace = call<&Session::on_characters>;
    sax.cdataBlock = call<&Session::on_cdata>;
    sax.comment = [](void* self, const xmlChar*) { call<&Session::pass_markup>(self); };
    sax.processingInstruction = [](void* self, const xmlChar*, const xmlChar*) {
      call<&Session::pass_markup>(self);
    };
    sax.serror = [](void* self, auto* error) { call<&Session::on_error>(self, error); };
    return sax;
  }

  /// Once stopped, the input just ends: halting libxml2 from inside a callback frees its buffers.
  static int on_read(void* self, char* buffer, int size) {
    std::size_t length = 0;
    call<&Session::fill>(self, std::span(buffer, size), &length);
    return static_cast<int>(length);
  }

  void fill(std::span<char> buffer, std::size_t* length) {
    if (is_in_tag_with_many_attributes()) {
      stop_at_many_attributes();
    } else if (served_ - last_tag_ > max_xml_run_bytes) {
      stop("size-limit", position_,
           "more than 8 MB follow without another tag; check for a tag, quote or comment that is "
           "not closed");
    } else {
      served_ += * length = source_.read(buffer);
    }
  }

  /// libxml2 takes quadratic time over the attributes of one tag, so a long one is not awaited.
  bool is_in_tag_with_many_attributes() const {
    return served_ - last_tag_ > max_tag_bytes && parser_ &&
           static_cast<std::size_t>(parser_->maxatts) / 20 + parser_->nsNr / 2 >
               scope_.size() + max_xml_attributes;
  }

  std::size_t offset() const {
    const xmlParserInput& input = *parser_->inputTab[0];
    return input.consumed + (input.cur - input.base);
  }

  void report(Finding finding) {
    faulty_ = true;
    handler_.fault(std::move(finding));
  }

  void stop(std::string_view rule, Position position, std::string message) {
    stopped_ = true;
    report({Severity::error, std::string(rule), position, std::move(message)});
  }

  void stop_at_many_attributes() {
    stop("size-limit", position_,
         fmt::format("a tag here has more than {} attributes; remove those that are not needed",
                     max_xml_attributes));
  }

  bool checks_schema() const { return schema_ && !faulty_ && !handler_.has_found_errors(); }

  /// Moves to the < of the tag that was just read.
  void reach_tag() {
    last_tag_ = offset();
    const std::optional<std::size_t> bad = source_.undecodable();
    if (bad && *bad < last_tag_) {
      stop("encoding", source_.position_at(*bad),
           fmt::format("these bytes are not {}; save the file as UTF-8 and write "
                       "encoding=\"UTF-8\" on the first line",
                       source_.encoding()));
    }
    const std::string_view text = source_.before(last_tag_);
    const std::size_t at = text.rfind('<');
    if (at != std::string_view::npos)
      position_ = source_.advance_to(last_tag_ - (text.size() - at));
    awaits_text_ = true;
  }

  void pass_markup() {
    last_tag_ = offset();
    source_.advance_to(last_tag_);
    awaits_text_ = true;
  }

  void on_doctype(const xmlChar* name, const xmlChar* public_id, const xmlChar* system_id) {
    xmlSAX2InternalSubset(parser_, name, public_id, system_id);
  }

  void on_entity_declaration(const xmlChar* name, int type, const xmlChar* /*public_id*/,
                             const xmlChar* /*system_id*/, xmlChar* content) {
    if (type == XML_INTERNAL_GENERAL_ENTITY) {
      xmlSAX2EntityDecl(parser_, name, type, nullptr, nullptr, content);
    } else {
      stop("external-entity", source_.position_at(offset()),
           fmt::format("the entity \"{}\" is external or a parameter entity, which is never "
                       "loaded; write its text into this file and remove the declaration",
                       view(name)));
    }
  }

  void on_entity_use(const xmlChar* name, xmlEntityPtr* entity) {
    xmlEntityPtr found = xmlGetDocEntity(parser_->myDoc, name);
    expanded_ += found ? found->length + 16 : 0;
    if (expanded_ > free_entity_bytes + 4 * served_) {
      stop("entity-limit", source_.position_at(offset()),
           "the entities expand far beyond the file's size; write their text out instead");
    } else {
      *entity = found;
    }
  }

  void on_start(const xmlChar* local, const xmlChar* prefix, const xmlChar* uri,
                int namespace_count, const xmlChar** namespaces, int attribute_count, int defaulted,
                const xmlChar** attributes) {
    reach_tag();
    // A tag that does not end here is about to be reported as mistyped.
    const std::string_view next = source_.from(offset());
    if (stopped_ || next.empty()) return;
    if (open_.size() >= max_xml_depth) {
      stop("nesting-limit", position_,
           fmt::format("elements are nested more than {} deep; check for end tags that are missing",
                       max_xml_depth));
      return;
    }
    if (static_cast<std::size_t>(attribute_count) + namespace_count > max_xml_attributes) {
      stop_at_many_attributes();
      return;
    }
    const XmlName name{view(uri), view(prefix), view(local)};
    if (!open_.empty()) open_.back().has_children = true;
    open_.push_back({name.written(), position_, scope_.size(), false});
    for (std::ptrdiff_t at = 0; at < namespace_count; ++at)
      scope_.push_back({view(namespaces[2 * at]), view(namespaces[2 * at + 1])});
    attributes_.clear();
    for (std::ptrdiff_t at = 0; at < attribute_count; ++at) {
      const xmlChar* const* fields = attributes + 5 * at;
      attributes_.push_back(
          {{view(fields[2]), view(fields[1]), view(fields[0])}, view(fields[3], fields[4])});
    }
    handler_.start({name, attributes_, scope_, position_});
    if (checks_schema())
      schema_->handlers().startElementNs(schema_->context(), local, prefix, uri, namespace_count,
                                         namespaces, attribute_count, defaulted, attributes);
  }

  void on_end(const xmlChar* local, const xmlChar* prefix, const xmlChar* uri) {
    reach_tag();
    if (stopped_ || open_.empty()) return;
    handler_.end();
    if (checks_schema()) schema_->handlers().endElementNs(schema_->context(), local, prefix, uri);
    scope_.resize(open_.back().namespaces_before);
    if (open_.size() == 1) root_ = {open_.back().name, position_, 0, open_.back().has_children};
    open_.pop_back();
  }

  void pass_text(std::string_view piece) {
    if (awaits_text_ && !trim(piece).empty()) {
      const std::size_t skipped = source_.from(last_tag_).find_first_not_of("/> \t\r\n");
      position_ = source_.advance_to(last_tag_ + std::min(skipped, served_ - last_tag_));
      awaits_text_ = false;
    }
    handler_.text(piece, position_);
  }

  void on_characters(const xmlChar* text, int length) {
    pass_text(view(text, text + length));
    if (checks_schema()) schema_->handlers().characters(schema_->context(), text, length);
  }

  void on_cdata(const xmlChar* text, int length) {
    pass_text(view(text, text + length));
    if (checks_schema()) schema_->handlers().cdataBlock(schema_->context(), text, length);
  }

  void on_error(const xmlError* error) {
    // A namespace name that is no absolute URI is only frowned upon.
    if (error->level == XML_ERR_WARNING || error->code == XML_WAR_NS_URI) return;
    XmlFault fault = explain_fault(*error, source_, offset(), open_, root_);
    stopped_ = !fault.can_go_on;
    if (faulty_ && fault.finding.position == last_fault_) return;
    last_fault_ = fault.finding.position;
    report(std::move(fault.finding));
  }

  XmlSource source_;
  XmlHandler& handler_;
  std::unique_ptr<SchemaCheck> schema_;
  xmlParserCtxtPtr parser_ = nullptr;
  std::vector<OpenElement> open_;
  OpenElement root_;
  std::vector<XmlNamespace> scope_;
  std::vector<XmlAttribute> attributes_;
  Position position_;
  Position last_fault_;
  std::size_t served_ = 0;
  std::size_t last_tag_ = 0;

  std::size_t expanded_ = 0;
  std::exception_ptr failure_;
  bool awaits_text_ = false;
  bool stopped_ = false;
  bool faulty_ = false;
};

}  // namespace

const XmlAttribute* XmlElement::find(std::string_view local) const {
  const auto found = std::ranges::find_if(attributes, [&](const XmlAttribute& a) {
    return a.name.prefix.empty() && a.name.local == local;
  });
  return found == attributes.end() ? nullptr : &*found;
}

XmlTotals read_xml(InputFile& file, XmlHandler& handler, std::string_view schema) {
  return Session(file, handler).run(schema);
}

}  // namespace akshara
