#include "pls/edit/document.hpp"

#include <fmt/core.h>

#include <sstream>

#include "base/unicode.hpp"
#include "io/xml/xml_source.hpp"
#include "pls/edit/markup_repair.hpp"
#include "pls/pronunciation_checks.hpp"
#include "pls/validator.hpp"

namespace akshara::pls {
namespace {

std::string as_utf8(const std::string& name, const std::string& bytes) {
  InputFile file(name, bytes);
  XmlSource source(file);
  // A declaration that names the wrong encoding is replaced when the file is written.
  if (const auto fault = source.open(); fault && !fault->message.starts_with("the first line"))
    throw Error({name}, fault->message);
  std::string text;
  std::vector<char> buffer(std::size_t{1} << 16U);
  while (const std::size_t length = source.read(buffer)) text.append(buffer.data(), length);
  if (const std::size_t bad = source.undecodable().value_or(find_invalid_utf8(text));
      bad != std::string::npos) {
    // A file may be cut in the middle of its last letter.
    if (text.size() - bad < 4 && !source.undecodable()) return text.substr(0, bad);
    throw Error(
        {name, source.position_at(bad).line},
        fmt::format("these bytes are not {}, so their letters are unknown; save the file as UTF-8",
                    source.encoding()));
  }
  return text;
}

bool is_text(pugi::xml_node node) {
  return node.type() == pugi::node_pcdata || node.type() == pugi::node_cdata;
}

}  // namespace

Document::Document(std::string name, std::string bytes, const FindingSink& changed)
    : name_(std::move(name)), bytes_(std::move(bytes)) {
  parse(changed);
}

Document::Document(InputFile file) : name_(file.name()), bytes_(file.read_all(max_edited_bytes)) {
  std::optional<Finding> error;
  validate(InputFile(name_, bytes_), {}, [&](Finding finding) {
    if (!error && finding.severity == Severity::error) error = std::move(finding);
  });
  if (error)
    throw Error(error->in(name_).place, error->message + "; akshara fix mends most such faults");
  parse([](const Finding&) {});
}

void Document::parse(const FindingSink& changed) {
  const std::string text = repair_markup(name_, as_utf8(name_, bytes_), changed);
  line_starts_.push_back(0);
  for (std::size_t at = text.find('\n'); at != std::string::npos; at = text.find('\n', at + 1))
    line_starts_.push_back(at + 1);
  // Line ends stay as they are.
  constexpr unsigned options = (pugi::parse_full | pugi::parse_ws_pcdata) & ~pugi::parse_eol;
  if (const pugi::xml_parse_result result =
          tree_.load_buffer(text.data(), text.size(), options, pugi::encoding_utf8);
      !result)
    throw Error({name_, count_occurrences(text.substr(0, result.offset), "\n") + 1},
                fmt::format("the XML cannot be repaired: {}", result.description()));
  const std::string_view name = root().name();
  prefix_ = name.substr(0, name.find(':') + 1);
}

std::string Document::text() const {
  const char* const line_end =
      std::string_view(root().last_child().value()).ends_with("\r\n") ? "\r\n" : "\n";
  std::string out = std::string(R"(<?xml version="1.0" encoding="UTF-8"?>)") + line_end;
  for (const pugi::xml_node node : tree_) out.append(markup_of(node)).append(line_end);
  return out;
}

std::size_t Document::line(pugi::xml_node node) const {
  const std::ptrdiff_t offset = node.offset_debug();
  return offset < 0 ? 0
                    : std::ranges::upper_bound(line_starts_, static_cast<std::size_t>(offset)) -
                          line_starts_.begin();
}

Tag Document::tag(pugi::xml_node node) const {
  const std::string_view name = node.name();
  const std::size_t local = name.find(':') + 1;
  const std::string_view prefix = name.substr(0, local == 0 ? 0 : local - 1);
  const bool is_ours =
      node.type() == pugi::node_element &&
      (name.substr(0, local) == prefix_ || namespace_of(node, prefix) == pls_namespace);
  return is_ours ? tag_names.find(name.substr(local)).value_or(Tag::other) : Tag::other;
}

std::vector<pugi::xml_node> Document::children(pugi::xml_node parent, Tag wanted) const {
  std::vector<pugi::xml_node> found = all_children(parent);
  std::erase_if(found, [&](pugi::xml_node child) { return tag(child) != wanted; });
  return found;
}

std::string_view Document::alphabet(pugi::xml_node phoneme) const {
  return phoneme.attribute("alphabet").as_string(root().attribute("alphabet").value());
}

std::string Document::reading(pugi::xml_node node) const {
  const Tag kind = tag(node);
  if (kind != Tag::phoneme && kind != Tag::alias) return {};
  return fmt::format("{} {}", kind == Tag::alias ? "alias" : alphabet(node), text_of(node));
}

std::string Document::sound(pugi::xml_node node) const {
  return tag(node) == Tag::phoneme ? comparable_phones(text_of(node), alphabet(node))
                                   : nfc(reading(node));
}

std::vector<pugi::xml_node> all_children(pugi::xml_node parent) {
  return {parent.begin(), parent.end()};
}

std::string text_of(pugi::xml_node element) {
  std::string text;
  for (const pugi::xml_node child : element) text += is_text(child) ? child.value() : "";
  return collapse_spaces(text);
}

void set_text(pugi::xml_node element, const std::string& text) {
  for (const pugi::xml_node child : all_children(element)) {
    if (is_text(child)) element.remove_child(child);
  }
  element.prepend_child(pugi::node_pcdata).set_value(text.c_str());
}

void set_attribute(pugi::xml_node element, const char* name, std::string_view value) {
  if (element.attribute(name).empty()) element.append_attribute(name);
  element.attribute(name).set_value(std::string(value).c_str());
}

std::string markup_of(pugi::xml_node node) {
  std::ostringstream out;
  node.print(out, "", pugi::format_raw);
  return std::move(out).str();
}

bool is_layout(pugi::xml_node node) {
  return node.type() == pugi::node_pcdata && trim(node.value()).empty();
}

std::string_view namespace_of(pugi::xml_node node, std::string_view prefix) {
  if (prefix == "xml") return xml_namespace;
  const std::string name = prefix.empty() ? "xmlns" : fmt::format("xmlns:{}", prefix);
  while (!node.empty() && node.attribute(name.c_str()).empty()) node = node.parent();
  return node.attribute(name.c_str()).value();
}

void remove_node(pugi::xml_node node) {
  pugi::xml_node parent = node.parent();
  if (is_layout(node.previous_sibling())) parent.remove_child(node.previous_sibling());
  parent.remove_child(node);
}

pugi::xml_node start_line(pugi::xml_node parent, pugi::xml_node next) {
  const pugi::xml_node first = parent.first_child();
  std::string indent = is_layout(first) && first != parent.last_child() ? first.value() : "\n  ";
  if (const std::size_t end = indent.rfind('\n'); end != std::string::npos)
    indent.erase(0, end > 0 && indent[end - 1] == '\r' ? end - 1 : end);
  const pugi::xml_node before = next.empty() ? parent.last_child() : next.previous_sibling();
  if (is_layout(before)) next = before;
  pugi::xml_node space = next.empty() ? parent.append_child(pugi::node_pcdata)
                                      : parent.insert_child_before(pugi::node_pcdata, next);
  space.set_value(indent.c_str());
  return space;
}

std::string fresh_id(std::string_view id, std::unordered_set<std::string>& taken) {
  std::string stem =
      is_name(id) ? std::string(id) : "id-" + replace_all(collapse_spaces(id), " ", "-");
  if (!is_name(stem)) stem = "id";
  std::string fresh = stem;
  // Starting at the count keeps many repeats of one id quick.
  for (std::size_t number = taken.size(); !taken.insert(fresh).second; ++number)
    fresh = fmt::format("{}-{}", stem, number + 1);
  return fresh;
}

}  // namespace akshara::pls
