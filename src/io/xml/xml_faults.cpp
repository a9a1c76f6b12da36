#include "io/xml/xml_faults.hpp"

#include <fmt/core.h>

#include "base/strings.hpp"
#include "base/unicode.hpp"

namespace akshara {
namespace {

class Explainer {
 public:
  Explainer(const xmlError& error, const XmlSource& source, std::size_t offset,
            std::span<const OpenElement> open, const OpenElement& root)
      : error_(error), source_(source), offset_(offset), open_(open), root_(root) {}

  XmlFault explain() const {
    if (source_.from(offset_).empty() && !open_.empty() &&
        error_.code != XML_ERR_TAG_NAME_MISMATCH && error_.code != XML_ERR_COMMENT_NOT_FINISHED &&
        error_.code != XML_ERR_CDATA_NOT_FINISHED)
      return cut_short();
    switch (error_.code) {
      case XML_ERR_TAG_NAME_MISMATCH: return mismatch();
      case XML_ERR_TAG_NOT_FINISHED: return open_.empty() ? malformed_tag() : cut_short();
      case XML_ERR_DOCUMENT_END: return after_root();
      case XML_ERR_DOCUMENT_EMPTY:
        return stop("not-xml", here(),
                    "the file has no XML element here; remove any text before the first tag");
      case XML_ERR_INVALID_CHAR:
      case XML_ERR_INVALID_ENCODING: return bad_character();
      case XML_ERR_NAME_REQUIRED:
        if (source_.before(offset_).ends_with('&')) return bare_ampersand();
        if (!source_.before(offset_).ends_with('<')) return malformed_tag();
        if (source_.from(offset_).starts_with('\\'))
          return stop("malformed-tag", last('<'),
                      "an end tag starts with </, not <\\; turn the slash round");
        return stop("bare-less-than", last('<'),
                    "a < in text starts a tag; write &lt; in its place");
      case XML_ERR_ENTITYREF_SEMICOL_MISSING:
      case XML_ERR_ENTITYREF_NO_NAME: return bare_ampersand();
      case XML_ERR_UNDECLARED_ENTITY:
      case XML_WAR_UNDECLARED_ENTITY:
        return go_on(
            "unknown-entity", last('&'),
            fmt::format(
                "XML does not know &{}; type the character itself, or write &amp; for a plain &",
                first() + ";"));
      case XML_ERR_INVALID_DEC_CHARREF:
      case XML_ERR_INVALID_HEX_CHARREF:
        return stop("bad-character", last('&'),
                    "this &# is not a character's number; type the character itself");
      case XML_ERR_HYPHEN_IN_COMMENT:
        return go_on("comment-hyphens", here(),
                     "a comment cannot contain two hyphens in a row; put a space between them or "
                     "remove one");
      case XML_ERR_COMMENT_NOT_FINISHED:
        return stop("unclosed-comment", opening("<!--"),
                    "a comment is never closed; end it with -->");
      case XML_ERR_CDATA_NOT_FINISHED:
        return stop("unclosed-cdata", opening("<!["),
                    "a CDATA section is never closed; end it with ]]>");
      case XML_ERR_MISPLACED_CDATA_END:
        return stop("bare-cdata-end", here(), "text cannot contain ]]>; write ]]&gt; in its place");
      case XML_ERR_RESERVED_XML_NAME:
        return go_on("misplaced-declaration", last('<'),
                     "the <?xml …?> line must be the very first thing in the file; remove what is "
                     "before it, even a blank line, or remove this line");
      case XML_ERR_ATTRIBUTE_REDEFINED:
      case XML_NS_ERR_ATTRIBUTE_REDEFINED:
        return go_on("repeated-attribute", last('<'),
                     "this tag has the same attribute twice; remove one");
      case XML_ERR_ATTRIBUTE_NOT_STARTED:
      case XML_ERR_STRING_NOT_STARTED:
        return stop("attribute-quotes", here(),
                    "a value must stand between straight quotes, as in alphabet=\"ipa\"; add them, "
                    "or retype curly ones");
      case XML_ERR_LT_IN_ATTRIBUTE:
      case XML_ERR_ATTRIBUTE_NOT_FINISHED:
        return stop("attribute-quotes", last('='),
                    "this value has no closing quote; add a straight \" after it, and write &lt; "
                    "for any < in it");
      case XML_ERR_ATTRIBUTE_WITHOUT_VALUE:
      case XML_ERR_SPACE_REQUIRED:
      case XML_ERR_GT_REQUIRED: return malformed_tag();
      case XML_NS_ERR_UNDEFINED_NAMESPACE:
        return go_on("undeclared-prefix", last('<'),
                     fmt::format("the prefix \"{0}:\" is not declared; add xmlns:{0}=\"…\" with "
                                 "its namespace to the first tag, or remove the prefix",
                                 first()));
      case XML_ERR_XMLDECL_NOT_FINISHED:
      case XML_ERR_VERSION_MISSING:
      case XML_ERR_UNKNOWN_VERSION:
      case XML_ERR_STANDALONE_VALUE:
        return stop(
            "bad-declaration", here(),
            R"(the first line is mistyped; write it as <?xml version="1.0" encoding="UTF-8"?>)");
      case XML_ERR_ENTITY_LOOP:
        return stop("entity-limit", here(),
                    "the entities expand without end or far beyond the file's size; write their "
                    "text out instead");
      default:
        return stop("not-well-formed", here(),
                    fmt::format("the XML is broken here; compare this line with a sound one ({})",
                                trim(error_.message ? error_.message : "")));
    }
  }

 private:
  static XmlFault stop(std::string_view rule, Position position, std::string message) {
    return {{Severity::error, std::string(rule), position, std::move(message)}, false};
  }
  static XmlFault go_on(std::string_view rule, Position position, std::string message) {
    return {{Severity::error, std::string(rule), position, std::move(message)}, true};
  }

  std::string first() const { return error_.str1 ? error_.str1 : ""; }
  Position here() const { return source_.position_at(offset_); }

  /// The nearest such character before the fault.
  Position last(char wanted) const {
    const std::string_view text = source_.before(offset_);
    const std::size_t at = text.rfind(wanted);
    return at == std::string_view::npos ? here()
                                        : source_.position_at(offset_ - (text.size() - at));
  }

  /// Where markup that ran on to the fault began.
  Position opening(std::string_view start) const {
    const std::string_view text = source_.before(offset_);
    return source_.position_at(offset_ - text.size() + std::min(text.find(start), text.size()));
  }

  XmlFault bare_ampersand() const {
    return go_on("bare-ampersand", last('&'),
                 "a plain & is not allowed in XML; write &amp; in its place");
  }

  XmlFault malformed_tag() const {
    return stop("malformed-tag", last('<'),
                "this tag is mistyped; a tag reads <name> or <name attribute=\"value\">, with a "
                "space before each attribute and > at its end");
  }

  XmlFault cut_short() const {
    std::string closings;
    for (const OpenElement& element : open_) closings.insert(0, "</" + element.name + ">");
    return stop("truncated", here(),
                fmt::format("the file ends before the <{}> from line {} is closed; restore the "
                            "missing part, or finish the file with {}",
                            open_.back().name, open_.back().position.line, closings));
  }

  XmlFault mismatch() const {
    const std::string_view passed = source_.before(offset_);
    const std::string_view tag = passed.substr(std::min(passed.rfind("</"), passed.size()));
    if (open_.empty() || tag.size() < 3) return malformed_tag();
    const std::string_view name = trim(tag.substr(2, tag.find('>') - 2));
    const OpenElement& inner = open_.back();
    if (std::ranges::find(open_, name, &OpenElement::name) != open_.end()) {
      // Of nested elements with one name, it is the outer one that was left open.
      const OpenElement& unclosed = *std::ranges::find(open_, inner.name, &OpenElement::name);
      return stop(
          "unclosed-tag", unclosed.position,
          fmt::format(
              "this <{0}> is still open at the </{1}> on line {2}; add </{0}> where it ends",
              inner.name, name, here().line));
    }
    if (!inner.has_children) {
      return go_on(
          "wrong-end-tag", last('<'),
          fmt::format("<{0}> is closed with </{1}>; change that to </{0}>", inner.name, name));
    }
    return stop(
        "stray-end-tag", last('<'),
        fmt::format(
            "</{0}> closes nothing, since the element open here is the <{1}> from line {2}; remove "
            "this </{0}>, add the <{0}> that is missing before it, or change it to </{1}>",
            name, inner.name, inner.position.line));
  }

  XmlFault after_root() const {
    if (root_.name.empty()) return malformed_tag();
    const std::string fix =
        root_.has_children
            ? fmt::format(
                  "move the </{}> on line {} to the end of the file, or remove what follows it",
                  root_.name, root_.position.line)
            : fmt::format(
                  "on line {0}, change /> to > (or remove </{1}>), and make sure that the file "
                  "ends with </{1}>",
                  root_.position.line, root_.name);
    return stop("content-after-root", here(),
                fmt::format("<{}> is already closed, so everything from here on is lost; {}",
                            root_.name, fix));
  }

  XmlFault bad_character() const {
    const std::string_view next = source_.from(offset_).substr(0, 4);
    if (find_invalid_utf8(next) == 0) {
      return stop("encoding", here(),
                  "these bytes are not UTF-8; open the file in an editor and save it with the "
                  "encoding UTF-8");
    }
    if (source_.before(offset_).ends_with(';') || next.empty()) {
      return stop("bad-character", last('&'),
                  "XML does not allow the character with this number; remove it");
    }
    std::size_t at = 0;
    return stop(
        "bad-character", here(),
        fmt::format("XML does not allow the hidden character {}; delete it, or retype the line",
                    describe_character(next_character(next, at))));
  }

  const xmlError& error_;
  const XmlSource& source_;
  std::size_t offset_;
  std::span<const OpenElement> open_;
  const OpenElement& root_;
};

}  // namespace

XmlFault explain_fault(const xmlError& error, const XmlSource& source, std::size_t offset,
                       std::span<const OpenElement> open, const OpenElement& root) {
  return Explainer(error, source, offset, open, root).explain();
}

}  // namespace akshara
