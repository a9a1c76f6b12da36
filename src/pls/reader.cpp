#include "pls/reader.hpp"

#include <fmt/core.h>

#include <optional>
#include <utility>

#include "base/unicode.hpp"

namespace akshara::pls {
namespace {

Tag parent_of(Tag tag) { return holds_text(tag) ? Tag::lexeme : Tag::lexicon; }

std::string_view value_of(const XmlAttribute* attribute) {
  return attribute ? trim(attribute->value) : "";
}

class Reader : public XmlHandler {
 public:
  Reader(const Visitor& visitor, Findings& findings)
      : visitor_(visitor), findings_(findings), attributes_(findings) {}

  void start(const XmlElement& element) override {
    const Tag tag = open_.empty() ? classify_root(element) : classify(element, open_.back().tag);
    if (!open_.empty()) open_.back().reported_text = false;
    open_.push_back({tag, element.position, false});
    if (tag == Tag::other) return;
    attributes_.check(tag, element);
    if (tag == Tag::lexicon) read_header(element);
    if (tag == Tag::lexeme) begin_lexeme(element);
    if (tag == Tag::phoneme || tag == Tag::alias) begin_spoken(tag, element);
    if (holds_text(tag)) text_.clear();
    visitor_.element(tag, element);
  }

  void text(std::string_view piece, Position position) override {
    if (open_.empty()) return;
    Open& open = open_.back();
    if (holds_text(open.tag)) text_ += piece;
    if (holds_text(open.tag) || open.tag == Tag::metadata || open.tag == Tag::other ||
        open.reported_text)
      return;
    if (open.tag == Tag::meta) {
      findings_.error(
          "stray-text", position,
          "<meta> must be empty; put the text in content=\"…\" and end the tag with />");
    } else if (std::size_t first = 0; !trim(piece).empty() && trim_blank(piece).empty()) {
      findings_.error(
          "stray-text", position,
          fmt::format("the blank {} stands loose in <{}>, where XML takes only plain "
                      "spaces; retype the spaces here",
                      describe_character(next_character(trim(piece), first)), tag_names[open.tag]));
    } else if (!trim(piece).empty()) {
      findings_.error("stray-text", position,
                      fmt::format("the text {} stands loose in <{}>; remove it, or move it inside "
                                  "a <grapheme>, <phoneme> or <alias>",
                                  quote(collapse_spaces(piece)), tag_names[open.tag]));
    } else {
      return;
    }
    open.reported_text = true;
  }

  void end() override {
    const Open open = open_.back();
    open_.pop_back();
    if (open.tag == Tag::phoneme || open.tag == Tag::alias)
      lexeme_.spoken.back().text = collapse_spaces(text_);
    if (open.tag == Tag::grapheme || open.tag == Tag::example) end_written(open);
    if (open.tag == Tag::lexeme) end_lexeme();
    if (open_.size() <= 1) findings_.flush();
  }

  void fault(Finding finding) override { findings_.add(std::move(finding)); }
  bool has_found_errors() const override { return findings_.errors() > 0; }

 private:
  struct Open {
    Tag tag;
    Position position;
    bool reported_text;
    bool holds_own_kind = false;
  };

  Tag classify_root(const XmlElement& element) {
    const XmlName& name = element.name;
    if (name.local != "lexicon") {
      findings_.error("wrong-root", element.position,
                      fmt::format("this is no PLS lexicon: it starts with <{}>; put the lexemes "
                                  "inside <lexicon>, or check that it is the right file",
                                  name.written()));
      return Tag::other;
    }
    namespace_ = name.uri;
    if (name.uri != pls_namespace) {
      findings_.error("wrong-namespace", element.position,
                      fmt::format("<lexicon> {}; write xmlns=\"{}\" inside its tag",
                                  name.uri.empty() ? "has no namespace"
                                                   : "has the wrong namespace " + quote(name.uri),
                                  pls_namespace));
    }
    return Tag::lexicon;
  }

  Tag classify(const XmlElement& element, Tag parent) {
    if (parent == Tag::other || parent == Tag::metadata) return Tag::other;
    const XmlName& name = element.name;
    const Tag tag =
        name.uri == namespace_ ? tag_names.find(name.local).value_or(Tag::other) : Tag::other;
    if (tag != Tag::other && tag != Tag::lexicon && parent_of(tag) == parent) {
      if (parent == Tag::lexicon) check_order(tag, element.position);
      return tag;
    }
    has_strange_child_ = true;
    // After one missing end tag, all that follow stand inside it through no fault of their own.
    if (tag == parent && std::exchange(open_.back().holds_own_kind, true)) return Tag::other;
    findings_.error(tag == Tag::other ? "unknown-element" : "misplaced-element", element.position,
                    fmt::format("<{}> cannot stand inside <{}>; {}", name.written(),
                                tag_names[parent], advise(name, tag, parent)));
    return Tag::other;
  }

  std::string advise(const XmlName& name, Tag tag, Tag parent) const {
    if (tag == parent)
      return fmt::format(
          "if it is meant to close the one before, write it as </{0}>; if not, add </{0}> before "
          "it",
          tag_names[tag]);
    if (holds_text(parent) || parent == Tag::meta)
      return fmt::format("add the </{}> that is missing before it, or remove it",
                         tag_names[parent]);
    if (tag == Tag::lexicon) return "remove it";
    if (tag != Tag::other)
      return fmt::format("move it directly inside <{}>", tag_names[parent_of(tag)]);
    if (name.uri != namespace_)
      return "remove its prefix or xmlns=\"…\" if it is a PLS element, or move it into <metadata>";
    const std::string lower = ascii_lower(name.local);
    if (tag_names.find(lower))
      return fmt::format("write it in small letters, as <{0}> and </{0}>", lower);
    if (parent == Tag::lexicon)
      return "rename it, and its end tag, to <lexeme> if it holds a word, or remove it";
    return "rename it, and its end tag, to <phoneme> (a transcription), <alias> (words to say "
           "instead), <grapheme> (a spelling) or <example>";
  }

  void check_order(Tag tag, Position position) {
    if (tag < latest_ || (tag == Tag::metadata && latest_ == tag)) {
      findings_.error("element-order", position,
                      tag == latest_
                          ? "a lexicon has only one <metadata>; merge the two"
                          : fmt::format("<{}> must come before the first <{}>; move it up",
                                        tag_names[tag], tag_names[latest_]));
    }
    latest_ = std::max(latest_, tag);
  }

  void read_header(const XmlElement& element) {
    Header header{std::string(value_of(find_attribute(element, xml_namespace, "lang"))),
                  std::string(value_of(element.find("alphabet"))),
                  {},
                  element.position};
    for (const XmlNamespace& declared : element.namespaces)
      header.namespaces.emplace_back(declared.prefix, declared.uri);
    alphabet_ = header.alphabet;
    visitor_.header(header);
  }

  void begin_lexeme(const XmlElement& element) {
    lexeme_.graphemes.clear();
    lexeme_.spoken.clear();
    lexeme_.roles.clear();
    lexeme_.role = value_of(element.find("role"));
    lexeme_.position = element.position;
    has_grapheme_ = has_strange_child_ = false;
    for (const std::string_view role : split_words(lexeme_.role)) {
      const std::size_t colon = role.find(':');
      const XmlNamespace* declared =
          resolve_prefix(element, role.substr(0, colon == std::string_view::npos ? 0 : colon));
      lexeme_.roles.push_back(
          {std::string(declared ? declared->uri : ""), std::string(role.substr(colon + 1))});
    }
  }

  void begin_spoken(Tag tag, const XmlElement& element) {
    const auto ours = [&](std::string_view name) {
      return collapse_spaces(value_of(find_attribute(element, extension_namespace, name)));
    };
    const XmlAttribute* alphabet = element.find("alphabet");
    lexeme_.spoken.push_back({tag == Tag::alias,
                              value_of(element.find("prefer")) == "true",
                              {},
                              ours("variant"),
                              ours("prosody"),
                              ours("weight"),
                              alphabet ? std::string(alphabet->value) : alphabet_,
                              element.position});
  }

  void end_written(const Open& open) {
    if (text_.empty()) {
      findings_.error(
          "empty-element", open.position,
          fmt::format("this <{0}> is empty; type the {1} between <{0}> and </{0}>, or remove it",
                      tag_names[open.tag], open.tag == Tag::grapheme ? "word" : "sentence"));
    }
    if (open.tag != Tag::grapheme) return;
    has_grapheme_ = true;
    if (text_.size() > 1 && text_.find_first_not_of("? ") == std::string::npos &&
        contains(text_, '?')) {
      findings_.warning("lost-grapheme", open.position,
                        "this <grapheme> holds only question marks, as when a file is not saved "
                        "as UTF-8; type the word again, and save it as UTF-8");
    }
    if (!trim_blank(text_).empty()) {
      lexeme_.graphemes.push_back(collapse_spaces(text_));
    } else if (!text_.empty()) {
      findings_.warning("blank-grapheme", open.position,
                        "this <grapheme> holds only blank space, so it matches nothing; type the "
                        "word in it, or remove it");
    }
  }

  void end_lexeme() {
    // A misnamed element was reported already, and is probably the one that is missing.
    if (!has_grapheme_ && !has_strange_child_) {
      findings_.error("no-grapheme", lexeme_.position,
                      "this <lexeme> has no spelling; add <grapheme>the word</grapheme> inside it, "
                      "or remove it");
    }
    if (lexeme_.spoken.empty() && !has_strange_child_) {
      findings_.error("no-pronunciation", lexeme_.position,
                      "this <lexeme> has no pronunciation; add a <phoneme> or an <alias> inside "
                      "it, or remove it");
    }
    visitor_.lexeme(lexeme_);
  }

  const Visitor& visitor_;
  Findings& findings_;
  AttributeChecks attributes_;
  std::vector<Open> open_;
  std::string namespace_;
  std::string alphabet_;
  Tag latest_ = Tag::meta;
  Lexeme lexeme_;
  std::string text_;
  bool has_grapheme_ = false;
  bool has_strange_child_ = false;
};

}  // namespace

XmlTotals scan_lexicon(InputFile& file, const Visitor& visitor, Findings& findings,
                       bool with_schema) {
  Reader reader(visitor, findings);
  return read_xml(file, reader, with_schema ? "schemas/pls.xsd" : "");
}

Header read_lexicon(InputFile file, const std::function<void(const Lexeme&)>& take,
                    const Reporter& report) {
  std::optional<Finding> first_error;
  std::optional<Finding> last_error;
  Findings findings([&](const Finding& finding) {
    if (finding.severity != Severity::error) return;
    if (!first_error) first_error = finding;
    last_error = finding;
  });
  std::optional<Header> header;
  Visitor visitor;
  visitor.header = [&](const Header& found) { header = found; };
  visitor.lexeme = take;
  const XmlTotals totals = scan_lexicon(file, visitor, findings, false);
  findings.flush();
  if (first_error && last_error) {
    Message message = (totals.complete ? *first_error : *last_error).in(file.name());
    if (findings.errors() > 1)
      message.text +=
          fmt::format("; akshara validate lists all {}", counted(findings.errors(), "error"));
    if (!totals.well_formed || !header) throw Error(message.place, message.text);
    message.severity = Severity::warning;
    report(message);
  }
  return header.value_or(Header{});
}

}  // namespace akshara::pls
