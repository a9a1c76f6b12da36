#include "pls/writer.hpp"

#include <pugixml.hpp>

namespace akshara::pls {
namespace {

class StringSink : public pugi::xml_writer {
 public:
  explicit StringSink(std::string& out) : out_(out) {}
  void write(const void* data, std::size_t size) override {
    out_.append(static_cast<const char*>(data), size);
  }

 private:
  std::string& out_;
};

void set_if_given(pugi::xml_node node, const char* name, const std::string& value) {
  if (!value.empty()) node.append_attribute(name).set_value(value.data(), value.size());
}

}  // namespace

std::string opening(const Header& header) {
  pugi::xml_document document;
  pugi::xml_node declaration = document.append_child(pugi::node_declaration);
  declaration.append_attribute("version") = "1.0";
  declaration.append_attribute("encoding") = "UTF-8";
  pugi::xml_node root = document.append_child("lexicon");
  root.append_attribute("version") = "1.0";
  root.append_attribute("alphabet") = header.alphabet.c_str();
  root.append_attribute("xml:lang") = header.language.c_str();
  root.append_attribute("xmlns") = pls_namespace;
  for (const auto& [prefix, uri] : header.namespaces)
    root.append_attribute(("xmlns:" + prefix).c_str()) = uri.c_str();
  std::string out;
  StringSink sink(out);
  document.save(sink, "  ", pugi::format_indent | pugi::format_no_empty_element_tags);
  out.resize(out.size() - closing.size());
  return out + '\n';
}

LexemeWriter::LexemeWriter() : document_(std::make_unique<pugi::xml_document>()) {}
LexemeWriter::~LexemeWriter() = default;

void LexemeWriter::append(std::string& out, const Lexeme& lexeme) {
  pugi::xml_node node = document_->append_child("lexeme");
  set_if_given(node, "role", lexeme.role);
  for (const std::string& grapheme : lexeme.graphemes) {
    node.append_child("grapheme").text().set(grapheme.data(), grapheme.size());
  }
  for (const Spoken& spoken : lexeme.spoken) {
    pugi::xml_node element = node.append_child(spoken.is_alias ? "alias" : "phoneme");
    if (spoken.prefer) element.append_attribute("prefer") = "true";
    set_if_given(element, "ak:variant", spoken.variant);
    set_if_given(element, "ak:prosody", spoken.prosody);
    set_if_given(element, "ak:weight", spoken.weight);
    element.text().set(spoken.text.data(), spoken.text.size());
  }
  StringSink sink(out);
  node.print(sink, "  ", pugi::format_indent, pugi::encoding_utf8, 1);
  document_->remove_child(node);
}

}  // namespace akshara::pls
