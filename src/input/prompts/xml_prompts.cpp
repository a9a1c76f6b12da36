// SSML, VoiceXML, SRGS and Android's strings.xml.
#include <fmt/core.h>

#include <utility>

#include "base/strings.hpp"
#include "input/prompts/formats.hpp"
#include "io/xml/xml_reader.hpp"

namespace akshara {
namespace {

/// Elements whose text is not spoken.
constexpr std::array silent_elements{"script", "style",   "metadata", "meta",         "desc",
                                     "log",    "tag",     "example",  "lexicon",      "dimen",
                                     "color",  "integer", "bool",     "integer-array"};
/// Elements that stand inside a prompt. Any other starts a new one.
constexpr std::array inline_elements{
    "sub",       "phoneme", "say-as", "break",      "emphasis",   "prosody", "audio",
    "mark",      "lang",    "lookup", "token",      "w",          "value",   "ruleref",
    "enumerate", "g",       "b",      "i",          "u",          "em",      "strong",
    "font",      "span",    "a",      "annotation", "express-as", "effect"};

std::string attribute_of(const XmlElement& element, std::string_view name) {
  const auto found = std::ranges::find(element.attributes, name,
                                       [](const XmlAttribute& each) { return each.name.local; });
  return found == element.attributes.end() ? "" : std::string(found->value);
}

class PromptMarkup : public XmlHandler {
 public:
  PromptMarkup(std::string file, const PromptSink& take) : file_(std::move(file)), take_(take) {}

  void start(const XmlElement& element) override {
    const std::string_view name = element.name.local;
    if (open_.empty()) is_android_ = name == "resources";
    Open inner = open_.empty() ? Open() : open_.back();
    inner.is_inline = contains(inline_elements, name);
    inner.is_silent = inner.is_silent || contains(silent_elements, name) ||
                      attribute_of(element, "translatable") == "false" ||
                      (name == "grammar" && attribute_of(element, "mode") == "dtmf");
    if (!inner.is_inline) {
      flush();
      inner.id = id_of(element);
      inner.items = 0;
    } else if (!inner.is_silent && !inner.is_in_piece) {
      inner.is_in_piece = start_piece(element);
    }
    open_.push_back(std::move(inner));
  }

  void text(std::string_view piece, Position position) override {
    if (open_.empty() || open_.back().is_silent) return;
    if (prompt_.pieces.empty() ||
        (!open_.back().is_in_piece && prompt_.pieces.back().kind != PromptPiece::Kind::text))
      prompt_.pieces.push_back({{}, position});
    PromptPiece& last = prompt_.pieces.back();
    if (trim(last.text).empty()) last.position = position;
    last.text += piece;
  }

  void end() override {
    if (!open_.back().is_inline) flush();
    open_.pop_back();
  }

  void fault(Finding finding) override {
    throw Error({file_, finding.position.line, finding.position.column}, finding.message);
  }

 private:
  struct Open {
    std::string id;
    bool is_silent = false;
    bool is_inline = false;
    /// Inside an element that says how its text is read.
    bool is_in_piece = false;
    std::size_t items = 0;
  };

  std::string id_of(const XmlElement& element) {
    const std::string_view name = element.name.local;
    if (!is_android_)
      return name == "prompt" || name == "p" || name == "s" || name == "speak"
                 ? attribute_of(element, "id")
                 : "";
    if (name != "item" || open_.back().id.empty()) return attribute_of(element, "name");
    const std::string quantity = attribute_of(element, "quantity");
    return fmt::format("{}.{}", open_.back().id,
                       quantity.empty() ? std::to_string(++open_.back().items) : quantity);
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
                                attribute_of(element, format)});
      return true;
    };
    if (name == "sub") return add(sub, "alias", {});
    if (name == "phoneme") return add(phoneme, "ph", "alphabet");
    if (name == "say-as") return add(say_as, "interpret-as", "format");
    if (name == "break") return add(pause, "time", "strength");
    if (name == "g") return add(placeholder, {}, {});
    if (name == "value")
      prompt_.pieces.push_back(
          {"{" + attribute_of(element, "expr") + "}", element.position, placeholder});
    return false;
  }

  /// Android drops bare quotes, and has escapes and references to other resources.
  std::string from_android(const PromptPiece& piece) const {
    if (trim(piece.text).starts_with("@string/") || trim(piece.text).starts_with("@android:"))
      return {};
    std::string text;
    for (const char byte : piece.text) {
      if (byte != '"' || text.ends_with('\\')) text += byte;
    }
    return unescaped(text, {file_, piece.position.line, piece.position.column});
  }

  void flush() {
    Prompt prompt = std::exchange(prompt_, {});
    for (PromptPiece& piece : prompt.pieces) {
      if (is_android_) piece.text = from_android(piece);
    }
    const auto first = std::ranges::find_if(
        prompt.pieces, [](const PromptPiece& piece) { return !trim(piece.text).empty(); });
    if (first == prompt.pieces.end()) return;
    prompt.line = first->position.line;
    prompt.id = open_.back().id.empty() ? std::to_string(prompt.line) : open_.back().id;
    std::string& opening = prompt.pieces.front().text;
    opening.erase(0, opening.find_first_not_of(" \t\r\n"));
    take_(std::move(prompt));
  }

  std::string file_;
  const PromptSink& take_;
  std::vector<Open> open_;
  Prompt prompt_;
  bool is_android_ = false;
};

}  // namespace

void read_prompt_xml(InputFile& file, const PromptSink& take) {
  PromptMarkup markup(file.name(), take);
  read_xml(file, markup);
}

}  // namespace akshara
