#include "pls/edit/character_data.hpp"

#include <fmt/core.h>
#include <libxml/HTMLparser.h>

#include <charconv>

#include "base/error.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"

namespace akshara::pls {
namespace {

/// `name` is such as "#38" or "#x26".
bool is_character_reference(std::string_view name) {
  const bool is_hexadecimal = name.starts_with("#x");
  const std::string_view digits =
      name.substr(std::min<std::size_t>(name.size(), is_hexadecimal ? 2 : 1));
  std::uint32_t code = 0;
  const char* const end =
      std::from_chars(digits.begin(), digits.end(), code, is_hexadecimal ? 16 : 10).ptr;
  return name.starts_with('#') && end == digits.end() && is_xml_character(code);
}

}  // namespace

void CharacterData::declare(std::string_view doctype) {
  constexpr std::string_view keyword = "<!ENTITY";
  for (std::size_t at = doctype.find(keyword); at != std::string_view::npos;
       at = doctype.find(keyword)) {
    doctype.remove_prefix(at + keyword.size());
    const std::size_t open = doctype.find_first_of("\"'");
    if (open == std::string_view::npos) return;
    const std::vector<std::string_view> words = split_words(doctype.substr(0, open));
    const std::string_view value =
        doctype.substr(open + 1, doctype.find(doctype[open], open + 1) - open - 1);
    if (words.size() != 1 || contains(value, '<'))
      throw Error(
          "this declares an entity that is no plain text, which cannot be edited; write its "
          "content in its place");
    entities_.emplace(words.front(), value);
    doctype.remove_prefix(open + 1 + value.size());
  }
}

std::string CharacterData::mend(std::string_view text) {
  std::string out;
  lines_ = 0;
  append(out, text, 0);
  return out;
}

// NOLINTNEXTLINE(misc-no-recursion): append_reference() limits the depth.
void CharacterData::append(std::string& out, std::string_view text, std::size_t depth) {
  for (std::size_t at = 0; at < text.size();) {
    if (text[at] == '&') {
      at += append_reference(out, text.substr(at), depth);
      continue;
    }
    const char32_t character = next_character(text, at);
    lines_ += character == U'\n' && depth == 0 ? 1 : 0;
    if (character == U'<') {
      note_("bare-less-than", "wrote &lt; for a plain <", lines_);
      out += "&lt;";
    } else if (character == U'>' && out.ends_with("]]")) {
      note_("bare-cdata-end", "wrote ]]&gt; for ]]>", lines_);
      out += "&gt;";
    } else if (character == U'"') {
      out += "&quot;";
    } else if (is_xml_character(character)) {
      append_utf8(out, character);
    } else {
      note_("bad-character",
            fmt::format("removed {}, which XML cannot hold", describe_character(character)),
            lines_);
    }
  }
}

/// Returns the length of what it took from `text`, which starts with &.
// NOLINTNEXTLINE(misc-no-recursion)
std::size_t CharacterData::append_reference(std::string& out, std::string_view text,
                                            std::size_t depth) {
  constexpr std::size_t longest_name = 100;
  constexpr std::size_t most_depth = 20;
  constexpr std::size_t most_expanded = std::size_t{16} << 20U;
  const std::size_t end = text.substr(0, longest_name).find(';');
  const std::string name(end == std::string_view::npos ? "" : text.substr(1, end - 1));
  if (contains(std::array{"amp", "lt", "gt", "quot", "apos"}, name) ||
      is_character_reference(name)) {
    out += text.substr(0, end + 1);
  } else if (const auto entity = entities_.find(name); entity != entities_.end()) {
    expanded_ += entity->second.size() + 1;
    if (depth > most_depth || expanded_ > most_expanded)
      throw Error(
          "the entities grow past 16 MB or refer to themselves; write their text in their place");
    append(out, entity->second, depth + 1);
  } else if (const htmlEntityDesc* html =
                 htmlEntityLookup(reinterpret_cast<const xmlChar*>(name.c_str()))) {
    note_("unknown-entity",
          fmt::format("wrote {} for &{};, which only HTML knows", describe_character(html->value),
                      name),
          lines_);
    append_utf8(out, html->value);
  } else {
    note_("bare-ampersand", "wrote &amp; for a plain &", lines_);
    out += "&amp;";
    return 1;
  }
  return end + 1;
}

std::string comment_text(std::string_view text) {
  std::string out;
  for (const char32_t character : to_utf32(text)) {
    if (character == U'-' && out.ends_with('-')) out += ' ';
    if (is_xml_character(character)) append_utf8(out, character);
  }
  return out.ends_with('-') ? out + ' ' : out;
}

}  // namespace akshara::pls
