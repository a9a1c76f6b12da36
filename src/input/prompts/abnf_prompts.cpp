// SRGS grammars in ABNF form.
#include <fmt/core.h>

#include <utility>

#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "input/prompts/formats.hpp"

namespace akshara {
namespace {

/// Gives each run of a rule's tokens as a prompt, as an item of the XML form is one.
class AbnfGrammar {
 public:
  AbnfGrammar(std::string file, std::string_view text, const PromptSink& take)
      : file_(std::move(file)), rest_(text), take_(take) {}

  void read() {
    while (skip_blanks(), !rest_.empty()) read_statement();
  }

 private:
  std::string_view advance(std::size_t count) {
    const std::string_view passed = rest_.substr(0, count);
    rest_.remove_prefix(passed.size());
    for (const char byte : passed) {
      position_.column += (byte & 0xC0) == 0x80 ? 0 : 1;
      if (byte == '\n') position_ = {position_.line + 1, 1};
    }
    return passed;
  }

  Error error(const std::string& cause) const {
    return {{file_, position_.line, position_.column}, cause};
  }

  /// What stands between `open`, which is next, and `close`.
  std::string_view enclosed(std::string_view open, std::string_view close) {
    const std::size_t end = rest_.find(close, open.size());
    if (end == std::string_view::npos)
      throw error(fmt::format("this {} of the grammar has no {} to close it", open, close));
    return advance(end + close.size()).substr(open.size(), end - open.size());
  }

  void skip_blanks() {
    for (;;) {
      advance(rest_.find_first_not_of(" \t\n"));
      if (rest_.starts_with("//")) {
        advance(rest_.find('\n'));
      } else if (rest_.starts_with("/*")) {
        enclosed("/*", "*/");
      } else {
        return;
      }
    }
  }

  std::string_view word() { return advance(rest_.find_first_of(" \t\n;|()[]{}<>/\"=!$", 1)); }

  /// Passes over a tag, repeat, address, weight or language, if one is next.
  bool skip_annotation() {
    for (const auto& [open, close] :
         {std::pair{"{!{", "}!}"}, {"{", "}"}, {"<", ">"}, {"$<", ">"}, {"~<", ">"}, {"/", "/"}}) {
      if (!rest_.starts_with(open)) continue;
      enclosed(open, close);
      return true;
    }
    if (!rest_.starts_with('!')) return false;
    word();
    return true;
  }

  /// Whether the statement that started at `start` has ended.
  bool takes_semicolon(Position start) {
    skip_blanks();
    if (rest_.empty())
      throw Error({file_, start.line, start.column}, "this statement of the grammar needs a ;");
    if (!rest_.starts_with(';')) return false;
    advance(1);
    return true;
  }

  void read_statement() {
    const Position start = position_;
    if (rest_.starts_with('$') || rest_.starts_with("public") || rest_.starts_with("private")) {
      read_rule(start);
      return;
    }
    std::vector<std::string_view> words;
    while (!takes_semicolon(start)) {
      if (rest_.starts_with('"') || rest_.starts_with('\'')) {
        enclosed(rest_.substr(0, 1), rest_.substr(0, 1));
      } else if (rest_.starts_with('=')) {
        throw error("a declaration cannot have this; end it with a ; and start a rule with $name");
      } else if (!skip_annotation()) {
        words.push_back(word());
      }
    }
    if (words.size() == 2 && words[0] == "mode") is_keypad_ = words[1] == "dtmf";
  }

  void read_rule(Position start) {
    if (!rest_.starts_with('$')) word();
    skip_blanks();
    rule_ = rest_.starts_with('$') ? word().substr(1) : "";
    skip_blanks();
    if (rule_.empty() || !rest_.starts_with('=')) throw error("a rule starts with $name =");
    advance(1);
    phrases_ = 0;
    while (!takes_semicolon(start)) {
      const Position position = position_;
      if (rest_.starts_with('=')) throw error("the rule before this one needs a ; at its end");
      if (skip_annotation()) continue;
      if (contains(std::string_view("|()[]"), rest_.front())) {
        advance(1);
        end_phrase();
      } else if (rest_.starts_with('$')) {
        add(word(), position, PromptPiece::Kind::placeholder);
      } else {
        add(rest_.starts_with('"') ? enclosed("\"", "\"") : word(), position,
            PromptPiece::Kind::text);
      }
    }
    end_phrase();
  }

  void add(std::string_view text, Position position, PromptPiece::Kind kind) {
    if (!phrase_.pieces.empty()) phrase_.pieces.push_back({" ", position});
    phrase_.pieces.push_back({std::string(text), position, kind});
    if (phrase_.line == 0 && kind == PromptPiece::Kind::text) phrase_.line = position.line;
  }

  void end_phrase() {
    Prompt phrase = std::exchange(phrase_, {});
    if (phrase.line == 0 || is_keypad_) return;
    phrase.id = fmt::format("{}.{}", rule_, ++phrases_);
    take_(std::move(phrase));
  }

  std::string file_;
  std::string_view rest_;
  const PromptSink& take_;
  Position position_;
  bool is_keypad_ = false;
  std::string_view rule_;
  std::size_t phrases_ = 0;
  /// Its line is 0 until it has a word.
  Prompt phrase_;
};

}  // namespace

void read_abnf(TextSource& source, const PromptSink& take) {
  const std::string text = source.read_all(std::size_t{64} << 20U);
  AbnfGrammar(source.name(), text, take).read();
}

}  // namespace akshara
