// SSML, VoiceXML and SRGS.
#include <fmt/core.h>

#include <ranges>
#include <set>
#include <utility>

#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "input/prompts/formats.hpp"
#include "input/prompts/inline_markup.hpp"
#include "io/xml/xml_reader.hpp"

namespace akshara {
namespace {

/// Elements whose text is not spoken.
constexpr std::array silent_elements{"script", "style", "metadata", "meta",   "desc",
                                     "log",    "tag",   "example",  "lexicon"};
/// Inside speak or prompt, only these start a new prompt.
constexpr std::array sentence_elements{"speak", "prompt", "p", "s", "voice", "foreach"};
/// Elsewhere, any element but these and those of formatting does.
constexpr std::array inline_elements{"sub",     "phoneme", "say-as",  "break",     "emphasis",
                                     "prosody", "audio",   "mark",    "lang",      "token",
                                     "w",       "value",   "ruleref", "enumerate", "g"};
/// Elements that would play twice if their sentences were prompts of their own.
constexpr std::array undivided_elements{"audio", "par", "seq", "media"};
/// Elements that mean nothing away from their document.
constexpr std::array bound_elements{"lexicon", "lookup", "enumerate", "foreach", "desc"};

std::string attribute_text(std::string_view name, std::string_view value) {
  const std::string escaped = replace_all(
      replace_all(replace_all(std::string(value), "&", "&amp;"), "<", "&lt;"), "\"", "&quot;");
  return fmt::format(" {}=\"{}\"", name, escaped);
}

class PromptMarkup : public XmlHandler {
 public:
  /// With `is_one_prompt`, no element starts a new one.
  PromptMarkup(std::string file, const PromptSink& take, bool is_one_prompt)
      : file_(std::move(file)), take_(take), open_{{.is_undivided = is_one_prompt}} {}

  void start(const XmlElement& element) override {
    const std::string_view name = element.name.local;
    const Open outer = open_.back();
    Open inner = outer;
    inner.start_tag.reset();
    inner.is_speech = outer.is_speech || name == "speak" || name == "prompt";
    inner.is_undivided = outer.is_undivided || contains(undivided_elements, name);
    inner.is_silent = outer.is_silent || contains(silent_elements, name) ||
                      attribute_of(element, "translatable") == "false" ||
                      (name == "grammar" && attribute_of(element, "mode") == "dtmf");
    inner.is_inline = open_.size() > 1 && (outer.is_undivided || outer.is_in_piece ||
                                           stands_inline(name, outer.is_speech));
    if (!inner.is_inline) {
      flush(outer.id, outer.is_speech);
      if (name != "voice")
        inner.id = contains(sentence_elements, name) ? attribute_of(element, "id") : "";
    }
    if (!outer.is_silent) {
      if (outer.is_in_piece) {
        prompt_.pieces.insert(prompt_.pieces.end() - 1, lost_tag(element));
      } else {
        inner.is_in_piece = !inner.is_silent && start_piece(element);
        if (!inner.is_in_piece) start_other(element, inner);
      }
    }
    open_.push_back(std::move(inner));
  }

  void text(std::string_view piece, Position position) override {
    const Open& inner = open_.back();
    if (inner.is_silent) return;
    if (!has_text_) piece.remove_prefix(std::min(piece.size(), piece.find_first_not_of(" \t\r\n")));
    if (piece.empty()) return;
    has_text_ = true;
    if (prompt_.pieces.empty() ||
        (!inner.is_in_piece && prompt_.pieces.back().kind != PromptPiece::Kind::text))
      prompt_.pieces.push_back({.position = position, .is_foreign = inner.is_foreign});
    PromptPiece& last = prompt_.pieces.back();
    if (trim(last.text).empty()) last.position = position;
    last.text += piece;
  }

  void end() override {
    const Open inner = std::move(open_.back());
    open_.pop_back();
    if (inner.is_in_piece && !open_.back().is_in_piece) end_piece(prompt_.pieces.back());
    if (inner.start_tag) add_end_tag(*inner.start_tag, !inner.is_repeated);
    if (!inner.is_inline) flush(inner.id, open_.back().is_speech);
  }

  void fault(Finding finding) override {
    // Polly's SSML never declares its prefix.
    if (finding.rule == "undeclared-prefix") return;
    throw Error({file_, finding.position.line, finding.position.column}, finding.message);
  }

 private:
  struct Open {
    std::string id;
    bool is_silent = false;
    bool is_inline = false;
    /// Inside speak or prompt.
    bool is_speech = false;
    bool is_undivided = false;
    bool is_foreign = false;
    /// Inside an element that says how its text is read.
    bool is_in_piece = false;
    /// If it is passed on. Each prompt inside the element repeats it.
    std::optional<PromptPiece> start_tag;
    bool is_repeated = false;
  };

  static bool stands_inline(std::string_view name, bool is_speech) {
    if (is_speech) return !contains(sentence_elements, name);
    return contains(inline_elements, name) ||
           (is_formatting_element(name) && !is_line_element(name));
  }

  static PromptPiece lost_tag(const XmlElement& element) {
    return {{}, element.position, PromptPiece::Kind::empty_tag, tag_name_of(element)};
  }

  /// Returns whether the element makes a piece of its own.
  bool start_piece(const XmlElement& element) {
    using enum PromptPiece::Kind;
    const std::string_view name = element.name.local;
    const auto add = [&](PromptPiece::Kind kind, std::string_view value, std::string_view format) {
      prompt_.pieces.push_back({{},
                                element.position,
                                kind,
                                attribute_of(element, value),
                                attribute_of(element, format),
                                start_tag_of(element),
                                open_.back().is_foreign});
      return true;
    };
    if (name == "sub") return add(sub, "alias", {});
    if (name == "phoneme") return add(phoneme, "ph", "alphabet");
    if (name == "say-as") return add(say_as, "interpret-as", "format");
    if (name == "break") return add(pause, "time", "strength");
    if (name == "g") return add(placeholder, {}, {});
    if (name != "value") return false;
    has_text_ = true;
    prompt_.pieces.push_back(
        {"{" + attribute_of(element, "expr") + "}", element.position, placeholder});
    return true;
  }

  /// XLIFF's g marks what is not to be translated, which is often a name that is spoken.
  static void end_piece(PromptPiece& piece) {
    if (piece.kind != PromptPiece::Kind::placeholder || piece.ssml.empty()) return;
    const std::string_view text = piece.text;
    const bool is_one_argument = (text.starts_with('%') || text.starts_with('^')) &&
                                 text.find_first_of("% ", 1) == std::string_view::npos &&
                                 !has_brahmi(text);
    if (!is_one_argument) piece.kind = PromptPiece::Kind::text;
  }

  /// Keeps the tag of an element that changes no word, or marks that it is lost.
  void start_other(const XmlElement& element, Open& inner) {
    const std::string_view name = element.name.local;
    const std::string language = ascii_lower(attribute_of(element, "lang"));
    const bool is_sentence = name == "p" || name == "s";
    if (!inner.is_speech && (!inner.is_inline || name == "token" || name == "ruleref")) return;
    if (name == "speak" || name == "prompt") return;
    if (is_sentence && !inner.is_inline && language.empty()) return;
    if (is_sentence || is_line_element(name)) text(" ", element.position);
    if (inner.is_silent || contains(bound_elements, name) ||
        (!is_sentence && is_formatting_element(name))) {
      prompt_.pieces.push_back(lost_tag(element));
      return;
    }
    if (!language.empty()) inner.is_foreign = language.substr(0, language.find('-')) != "hi";
    inner.is_repeated = false;
    inner.start_tag = prompt_.pieces.emplace_back(PromptPiece{{},
                                                              element.position,
                                                              PromptPiece::Kind::start_tag,
                                                              tag_name_of(element),
                                                              {},
                                                              start_tag_of(element)});
  }

  void add_end_tag(const PromptPiece& start, bool keeps_empty) {
    using enum PromptPiece::Kind;
    PromptPiece& last = prompt_.pieces.back();
    if (last.kind != start_tag) {
      prompt_.pieces.push_back(
          {{}, start.position, end_tag, start.value, {}, fmt::format("</{}>", start.value)});
    } else if (keeps_empty) {
      last.kind = empty_tag;
      last.ssml.insert(last.ssml.size() - 1, "/");
    } else {
      prompt_.pieces.pop_back();
    }
  }

  /// Ends a prompt. If the speech goes on, tags with no text wait for the next sentence.
  void flush(const std::string& id, bool goes_on) {
    using enum PromptPiece::Kind;
    if (!has_text_ && goes_on) return;
    for (const Open& outer : std::views::reverse(open_)) {
      if (outer.start_tag) add_end_tag(*outer.start_tag, false);
    }
    Prompt prompt = std::exchange(prompt_, {});
    for (Open& outer : open_) {
      if (outer.start_tag) prompt_.pieces.push_back(*outer.start_tag);
      outer.is_repeated = true;
    }
    const bool has_text = std::exchange(has_text_, false);
    const auto first = std::ranges::find_if(prompt.pieces, [&](const PromptPiece& piece) {
      return has_text ? !trim(piece.text).empty() : !piece.ssml.empty();
    });
    if (first == prompt.pieces.end()) return;
    prompt.line = first->position.line;
    prompt.id = id.empty() ? std::to_string(prompt.line) : id;
    take_(std::move(prompt));
  }

  std::string file_;
  const PromptSink& take_;
  /// The first stands for the document.
  std::vector<Open> open_;
  Prompt prompt_;
  bool has_text_ = false;
};

}  // namespace

std::string attribute_of(const XmlElement& element, std::string_view name) {
  const auto found = std::ranges::find(element.attributes, name,
                                       [](const XmlAttribute& each) { return each.name.local; });
  return found == element.attributes.end() ? "" : std::string(found->value);
}

std::string tag_name_of(const XmlElement& element) {
  const bool is_ssml = element.name.uri == "http://www.w3.org/2001/10/synthesis" ||
                       element.name.uri == "http://www.w3.org/2001/vxml";
  return is_ssml ? std::string(element.name.local) : element.name.written();
}

std::string start_tag_of(const XmlElement& element) {
  std::string tag = "<" + tag_name_of(element);
  std::set<std::string_view> prefixes;
  if (contains(tag, ':')) prefixes.insert(element.name.prefix);
  for (const XmlAttribute& attribute : element.attributes) {
    tag += attribute_text(attribute.name.written(), attribute.value);
    prefixes.insert(attribute.name.prefix);
    if (attribute.name.local == "role")
      prefixes.insert(attribute.value.substr(0, attribute.value.find(':')));
  }
  // The root that declared them is not passed on.
  for (const XmlNamespace& declared : std::views::reverse(element.namespaces)) {
    if (!declared.prefix.empty() && prefixes.erase(declared.prefix) > 0)
      tag += attribute_text(fmt::format("xmlns:{}", declared.prefix), declared.uri);
  }
  return tag + ">";
}

void read_prompt_xml(InputFile& file, const PromptSink& take) {
  PromptMarkup markup(file.name(), take, false);
  read_xml(file, markup);
}

std::vector<PromptPiece> read_ssml_fragment(const std::string& xml) {
  std::vector<PromptPiece> pieces;
  const PromptSink take = [&](Prompt prompt) { pieces = std::move(prompt.pieces); };
  InputFile file({}, R"(<speak xmlns:mstts="https://www.w3.org/2001/mstts">)" + xml + "</speak>");
  PromptMarkup markup({}, take, true);
  read_xml(file, markup);
  return pieces;
}

}  // namespace akshara
