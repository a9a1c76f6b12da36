#include "pls/edit/loose_tag.hpp"

#include <libxml/tree.h>

#include <algorithm>
#include <string>

#include "base/strings.hpp"
#include "io/xml/xml_reader.hpp"

namespace akshara::pls {
namespace {

/// Returns the text up to one of `ends`, and moves past it.
std::string_view take_until(std::string_view& rest, std::string_view ends) {
  const std::string_view taken = rest.substr(0, rest.find_first_of(ends));
  rest.remove_prefix(taken.size());
  return taken;
}

bool skip_blanks(std::string_view& rest) {
  const std::size_t blanks = std::min(rest.find_first_not_of(" \t\r\n"), rest.size());
  rest.remove_prefix(blanks);
  return blanks > 0;
}

std::string_view take_value(std::string_view& rest, bool& is_clean) {
  if (rest.starts_with('"') || rest.starts_with('\'')) {
    const std::size_t close = rest.find(rest.front(), 1);
    const std::string_view value = rest.substr(1, close - 1);
    // Otherwise the closing quote is missing, and this is the next value's opening one.
    const bool runs_on = (contains(value, '>') && contains(value, '<')) ||
                         (value.ends_with('=') && close + 1 < rest.size() &&
                          !contains(std::string_view(" \t\r\n/>"), rest[close + 1]));
    if (close != std::string_view::npos && !runs_on) {
      rest.remove_prefix(close + 1);
      return value;
    }
  }
  is_clean = false;
  const bool is_curly = rest.starts_with("“") && rest.find("”") < rest.find('>');
  std::string_view value = rest.substr(
      0, is_curly ? rest.find("”") + std::size("”") - 1 : rest.find_first_of(" \t\r\n<>"));
  if (value.ends_with('/') && rest.substr(value.size()).starts_with('>')) value.remove_suffix(1);
  rest.remove_prefix(value.size());
  for (const std::string_view mark : {"\"", "'", "“", "”", "‘", "’"}) {
    if (value.starts_with(mark)) value.remove_prefix(mark.size());
    if (value.ends_with(mark)) value.remove_suffix(mark.size());
  }
  return value;
}

void take_attribute(std::string_view& rest, LooseTag& tag) {
  const std::string_view start = rest;
  const std::string_view name = take_until(rest, " \t\r\n=<>/");
  skip_blanks(rest);
  std::optional<std::string_view> value;
  if (rest.starts_with('=')) {
    rest.remove_prefix(1);
    skip_blanks(rest);
    value = take_value(rest, tag.is_clean);
  } else if (name.empty()) {
    rest.remove_prefix(1);
  }
  if (value && !tag.is_end && is_qualified_name(name) &&
      std::ranges::find(tag.attributes, name, &LooseTag::Attribute::name) == tag.attributes.end()) {
    tag.attributes.push_back({name, *value});
  } else {
    tag.leftovers.push_back(trim(start.substr(0, start.size() - rest.size())));
    tag.is_clean = false;
  }
}

}  // namespace

bool is_qualified_name(std::string_view text) {
  return xmlValidateQName(reinterpret_cast<const xmlChar*>(std::string(text).c_str()), 0) == 0;
}

std::string_view LooseTag::attribute(std::string_view wanted) const {
  const auto found = std::ranges::find(attributes, wanted, &Attribute::name);
  return found == attributes.end() ? "" : found->value;
}

std::optional<LooseTag> read_loose_tag(std::string_view text) {
  if (!text.starts_with('<')) return std::nullopt;
  return read_tag_with_name_at(text, text.starts_with("</") ? 2 : 1);
}

std::optional<LooseTag> read_tag_with_name_at(std::string_view text, std::size_t name) {
  // This bounds the search for a quote that is never closed.
  constexpr std::size_t longest_tag = 1U << 20U;
  text = text.substr(0, longest_tag);
  LooseTag tag{.is_end = contains(text.substr(0, name), '/')};
  std::string_view rest = text.substr(name);
  tag.name = take_until(rest, " \t\r\n<>/");
  if (!is_qualified_name(tag.name)) return std::nullopt;
  while (tag.attributes.size() + tag.leftovers.size() <= max_xml_attributes) {
    const bool has_gap = skip_blanks(rest);
    tag.is_empty = rest.starts_with("/>");
    tag.has_bracket = tag.is_empty || rest.starts_with('>');
    if (tag.has_bracket || rest.empty() || rest.starts_with('<')) break;
    tag.is_clean = tag.is_clean && has_gap;
    take_attribute(rest, tag);
  }
  if (tag.has_bracket) rest.remove_prefix(tag.is_empty ? 2 : 1);
  tag.is_clean = tag.is_clean && tag.has_bracket && !(tag.is_end && tag.is_empty);
  tag.written = text.substr(0, text.size() - rest.size());
  return tag;
}

}  // namespace akshara::pls
