#include "input/prompts/inline_markup.hpp"

#include <libxml/HTMLparser.h>

#include <charconv>
#include <set>
#include <utility>

#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "input/prompts/formats.hpp"

namespace akshara {
namespace {

struct InlineTag {
  /// All of it, inside the text that it was found in.
  std::string_view text;
  std::string_view name;

  bool is_end() const { return text.starts_with("</"); }
  bool is_empty() const { return text.ends_with("/>") || name == "!--"; }
};

/// The stretches of a text that have the shape of a tag or a comment.
std::vector<InlineTag> inline_tags(std::string_view text) {
  std::vector<InlineTag> tags;
  for (std::size_t open = text.find('<'); open != std::string_view::npos;
       open = text.find('<', open + 1)) {
    const std::size_t close = text.find_first_of("<>", open + 1);
    if (close == std::string_view::npos || text[close] == '<') continue;
    const std::string_view tag = text.substr(open, close + 1 - open);
    std::string_view name = tag.substr(tag[1] == '/' ? 2 : 1);
    name = name.substr(0, name.starts_with("!--") ? 3 : name.find_first_of(" \t\r\n/>."));
    const auto is_in_name = [](char byte) {
      return is_ascii_letter(byte) || contains(std::string_view("0123456789:_-"), byte);
    };
    if (name == "!--" || (!name.empty() && std::ranges::all_of(name, is_in_name)))
      tags.push_back({tag, name});
  }
  return tags;
}

std::set<std::string_view> closed_names(const std::vector<InlineTag>& tags) {
  std::set<std::string_view> names;
  for (const InlineTag& tag : tags) {
    if (tag.is_end()) names.insert(tag.name);
  }
  return names;
}

bool is_ssml_tag(const InlineTag& tag, const std::set<std::string_view>& closed) {
  // Bare and unclosed, <token> or <lang> is a placeholder.
  if (tag.text.size() == tag.name.size() + 2 && !closed.contains(tag.name) && tag.name != "speak" &&
      tag.name != "break")
    return false;
  const std::string_view prefix = tag.name.substr(0, tag.name.find(':') + 1);
  return contains(std::array{"amazon:", "mstts:", "google:", "xliff:"}, prefix) ||
         contains(
             std::array{"speak", "say-as",  "sub",    "phoneme",  "break", "prosody", "emphasis",
                        "audio", "desc",    "mark",   "bookmark", "lang",  "voice",   "w",
                        "token", "lexicon", "lookup", "par",      "seq",   "media"},
             tag.name);
}

/// The character that `name` stands for between & and ;, or 0.
char32_t entity_character(const std::string& name, bool is_in_font) {
  if (name.starts_with('#')) {
    const bool is_hex = name.starts_with("#x") || name.starts_with("#X");
    std::uint32_t code = 0;
    const char* const end = name.data() + name.size();
    const bool is_number =
        std::from_chars(name.data() + (is_hex ? 2 : 1), end, code, is_hex ? 16 : 10).ptr == end;
    return is_number && code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF) ? code : 0;
  }
  if (is_in_font && !contains(std::array{"amp", "lt", "gt", "quot", "apos", "nbsp"}, name))
    return 0;
  const std::basic_string<xmlChar> bytes(name.begin(), name.end());
  const htmlEntityDesc* const entity = htmlEntityLookup(bytes.c_str());
  return entity ? entity->value : 0;
}

std::string without_entities(std::string_view text, bool is_in_font) {
  constexpr std::size_t longest_entity = 12;
  std::string out;
  for (std::size_t start = 0; (start = text.find('&')) != std::string_view::npos;) {
    out += text.substr(0, start);
    text.remove_prefix(start + 1);
    const std::size_t end = text.substr(0, longest_entity).find(';');
    const char32_t character = end == std::string_view::npos
                                   ? 0
                                   : entity_character(std::string(text.substr(0, end)), is_in_font);
    append_utf8(out, character == 0 ? U'&' : character);
    if (character != 0) text.remove_prefix(end + 1);
  }
  return out.append(text);
}

std::string escaped_for_xml(std::string_view text) {
  return replace_all(replace_all(replace_all(std::string(text), "&", "&amp;"), "<", "&lt;"), ">",
                     "&gt;");
}

/// XML in which only the SSML tags of a text are markup. Empty if it has none.
std::string ssml_fragment_of(std::string_view text) {
  if (trim(text).starts_with("<?xml")) text.remove_prefix(text.find('>') + 1);
  const std::vector<InlineTag> tags = inline_tags(text);
  const std::set<std::string_view> closed = closed_names(tags);
  if (std::ranges::none_of(tags, [&](const InlineTag& tag) { return is_ssml_tag(tag, closed); }))
    return {};
  std::string xml;
  std::string_view::const_iterator done = text.begin();
  for (const InlineTag& tag : tags) {
    // Without other SSML, these two are HTML.
    const bool is_structure = (tag.name == "p" || tag.name == "s") && closed.contains(tag.name);
    if (!is_structure && !is_ssml_tag(tag, closed)) continue;
    xml += escaped_for_xml({done, tag.text.begin()});
    done = tag.text.end();
    // The & of an address is seldom escaped.
    std::string_view rest = tag.text;
    for (std::size_t at = 0; (at = rest.find('&')) != std::string_view::npos;) {
      xml += rest.substr(0, at + 1);
      rest.remove_prefix(at + 1);
      const std::size_t end = rest.find_first_of(";&=\"' >");
      if (rest[end] != ';') xml += "amp;";
    }
    xml += rest;
  }
  return xml + escaped_for_xml({done, text.end()});
}

void split_at_formatting(const PromptPiece& piece, const std::set<std::string_view>& closed,
                         std::vector<PromptPiece>& out) {
  using enum PromptPiece::Kind;
  const std::string_view whole = piece.text;
  std::string_view::const_iterator done = whole.begin();
  const auto add_text = [&](std::string_view words) {
    if (!words.empty())
      out.push_back(
          {.text = std::string(words), .position = piece.position, .is_foreign = piece.is_foreign});
  };
  for (const InlineTag& tag : inline_tags(whole)) {
    const std::string name = ascii_lower(tag.name);
    if (!closed.contains(tag.name) && !is_formatting_element(name) && name != "!--" &&
        tag.text.find("=\"") == std::string_view::npos)
      continue;
    add_text({done, tag.text.begin()});
    done = tag.text.end();
    const PromptPiece::Kind kind = tag.is_end() ? end_tag : start_tag;
    out.push_back({std::string(tag.text), piece.position, tag.is_empty() ? empty_tag : kind, name});
    if (is_line_element(name)) add_text(" ");
  }
  add_text({done, whole.end()});
}

}  // namespace

bool is_line_element(std::string_view name) {
  return contains(std::array{"br", "hr", "p", "div", "li", "ul", "ol"}, name);
}

bool is_formatting_element(std::string_view name) {
  return is_line_element(name) ||
         contains(std::array{"b", "i", "u", "em", "strong", "font", "span", "a", "img", "big",
                             "small", "annotation", "c", "v"},
                  name);
}

void read_inline_ssml(Prompt& prompt) {
  const PromptPiece whole = prompt.pieces.front();
  const std::string xml = contains(whole.text, '<') ? ssml_fragment_of(whole.text) : "";
  if (xml.empty()) return;
  try {
    prompt.pieces = read_ssml_fragment(xml);
    for (PromptPiece& piece : prompt.pieces) piece.position = whole.position;
  } catch (const Error& error) {
    prompt.faults.push_back(
        {whole.text, "its SSML is not well-formed, and is not obeyed: " + error.cause()});
  }
}

void read_entities(Prompt& prompt, bool is_in_font) {
  for (PromptPiece& piece : prompt.pieces) {
    if (contains(piece.text, '&')) piece.text = without_entities(piece.text, is_in_font);
  }
}

void read_formatting_tags(Prompt& prompt) {
  const auto may_have_tags = [](const PromptPiece& piece) {
    return piece.kind == PromptPiece::Kind::text && contains(piece.text, '<');
  };
  if (std::ranges::none_of(prompt.pieces, may_have_tags)) return;
  std::set<std::string_view> closed;
  for (const PromptPiece& piece : prompt.pieces)
    closed.merge(closed_names(inline_tags(piece.text)));
  std::vector<PromptPiece> pieces;
  for (const PromptPiece& piece : prompt.pieces) {
    if (may_have_tags(piece)) {
      split_at_formatting(piece, closed, pieces);
    } else {
      pieces.push_back(piece);
    }
  }
  prompt.pieces = std::move(pieces);
}

void replace_controls(Prompt& prompt) {
  for (PromptPiece& piece : prompt.pieces) {
    std::string& text = piece.text;
    for (std::size_t at = 0; (at = text.find("\x1B[", at)) != std::string::npos; ++at) {
      const std::size_t end = text.find_first_not_of("0123456789;", at + 2);
      if (end != std::string::npos && text[end] == 'm')
        text.replace(at, end + 1 - at, end + 1 - at, ' ');
    }
    std::ranges::replace(text, '\0', ' ');
    text = replace_all(std::move(text), "\u00A0", " ");
  }
}

void read_percent_escapes(Prompt& prompt) {
  for (PromptPiece& piece : prompt.pieces) {
    if (piece.kind != PromptPiece::Kind::text || !contains(piece.text, '%')) continue;
    const std::string text = std::exchange(piece.text, {});
    for (std::size_t at = 0; at < text.size(); ++at) {
      const char next = text[at] == '%' ? text[at + 1] : '\0';
      // %%name%%, %name% and %first%%last% are placeholders.
      const bool is_escape = (next == '%' || next == 'n') && !is_ascii_letter(text[at + 2]) &&
                             (at < 2 || next == 'n' || !is_ascii_letter(text[at - 1]) ||
                              !is_ascii_letter(text[at - 2]));
      piece.text += is_escape && next == 'n' ? ' ' : text[at];
      at += is_escape ? 1 : 0;
    }
  }
}

}  // namespace akshara
