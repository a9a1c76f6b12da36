#include "pls/writer.hpp"

#include <absl/strings/str_cat.h>

#include <algorithm>
#include <pugixml.hpp>

#include "base/strings.hpp"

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

std::string& append_escaped(std::string& out, std::string_view text) {
  // Markup and control characters all come before the letters, and a minimum is quick to find.
  unsigned char lowest = UINT8_MAX;
  for (const char byte : text) lowest = std::min(lowest, static_cast<unsigned char>(byte));
  return lowest > '>' ? out.append(text) : out.append(escaped(text));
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

std::string escaped(std::string_view text) {
  std::string out;
  StringSink sink(out);
  pugi::xml_document document;
  pugi::xml_node node = document.append_child(pugi::node_pcdata);
  node.set_value(text.begin(), text.size());
  node.print(sink, "", pugi::format_raw);
  return out;
}

using namespace std::string_view_literals;

LexemeWriter::LexemeWriter(std::string& out, std::string_view pos) : out_(out) {
  if (pos.empty()) {
    out_ += "  <lexeme>\n"sv;
  } else {
    out_ += fmt::format("  <lexeme role=\"pos:{}\">\n", pos);
  }
}

void LexemeWriter::grapheme(std::string_view text) {
  append_escaped(out_.append("    <grapheme>"sv), text).append("</grapheme>\n"sv);
}

void LexemeWriter::alias(std::string_view text) {
  append_escaped(out_.append("    <alias>"sv), text).append("</alias>\n"sv);
}

void LexemeWriter::phoneme(const std::string& escaped_text, const PhonemeAttributes& attributes) {
  out_ += attributes.prefer ? "    <phoneme prefer=\"true\""sv : "    <phoneme"sv;
  if (!attributes.variant.empty()) {
    absl::StrAppend(&out_, " ak:variant=\"", attributes.variant, "\" ak:prosody=\"",
                    attributes.prosody, "\" ak:weight=\"", attributes.weight, "\"");
  }
  absl::StrAppend(&out_, ">", escaped_text, "</phoneme>\n");
}

void LexemeWriter::close() { out_ += "  </lexeme>\n"sv; }

}  // namespace akshara::pls
