#include "jobs/headwords/running_text.hpp"

#include <array>

#include "base/data_table.hpp"
#include "base/unicode.hpp"
#include "io/xml/xml_reader.hpp"
#include "io/xml/xml_source.hpp"
#include "verbalize/verbalizer.hpp"

namespace akshara {
namespace {

bool is_latin(char32_t character) {
  return is_ascii_letter(character) ||
         (character >= 0xC0 && character < 0x250 && character != U'×' && character != U'÷');
}

bool is_brahmi_letter(char32_t character) {
  const Script* script = script_of(character);
  return (script && script->has_letter(character)) || character == replacement_character;
}

bool colon_is_visarga(std::u32string_view word, bool goes_on) {
  static const std::vector<DataRow> rows = data_table("lexicon/devanagari/colon-words.tsv");
  return std::ranges::any_of(rows, [&](const DataRow& row) {
    return (row[0] == "goes-on") == goes_on && contains(split_words(row[1]), to_utf8(word));
  });
}

class Tokenizer {
 public:
  Tokenizer(std::string file, HeadwordList& list, LatinWords& latin)
      : file_(std::move(file)), list_(list), latin_(latin) {}

  /// `start` is the position of the text's first character.
  void read(std::string_view utf8, Position start) {
    text_ = to_utf32(utf8);
    position_ = start;
    placed_ = 0;
    std::size_t done = 0;
    for (const Expansion& expansion : !list_.transcriber().supports(Capability::numbers)
                                          ? std::vector<Expansion>()
                                          : find_expansions(text_, list_.abbreviations())) {
      read_words(done, expansion.begin);
      add(expansion.begin, expansion.end, expansion.words);
      done = expansion.end;
    }
    read_words(done, text_.size());
  }

 private:
  void add(std::size_t begin, std::size_t end, std::string_view alias) {
    for (; placed_ < begin; ++placed_)
      position_ = text_[placed_] == U'\n' ? Position{position_.line + 1, 1}
                                          : Position{position_.line, position_.column + 1};
    list_.add(file_, {.text = to_utf8(std::u32string_view(text_).substr(begin, end - begin)),
                      .line = position_.line,
                      .text_column = position_.column,
                      .alias = alias});
  }

  std::size_t word_end(std::size_t begin, std::size_t limit) const {
    std::size_t end = begin;
    for (; end < limit; ++end) {
      if (is_brahmi_letter(text_[end]) || is_invisible(text_[end])) continue;
      if (text_[end] != U':' ||
          !colon_is_visarga(std::u32string_view(text_).substr(begin, end - begin),
                            end + 1 < limit && is_brahmi_letter(text_[end + 1])))
        break;
    }
    return end;
  }

  void read_words(std::size_t at, std::size_t limit) {
    while (at < limit) {
      const std::size_t begin = at++;
      if (is_brahmi_letter(text_[begin])) {
        at = word_end(begin, limit);
        add(begin, at, {});
      } else if (is_latin(text_[begin])) {
        while (at < limit && is_latin(text_[at])) ++at;
        std::string word = to_utf8(std::u32string_view(text_).substr(begin, at - begin));
        if (Headword headword; !list_.transcriber().read(headword, word, {}, nullptr)) {
          add(begin, at, {});
          continue;
        }
        ++latin_.occurrences;
        if (latin_.seen.insert(word).second) latin_.distinct.push_back(std::move(word));
      }
    }
  }

  std::string file_;
  HeadwordList& list_;
  LatinWords& latin_;
  std::u32string text_;
  Position position_;
  std::size_t placed_ = 0;
};

/// The text that SSML or VoiceXML has spoken or listened for.
class PromptText : public XmlHandler {
 public:
  PromptText(std::string file, Tokenizer& tokenizer)
      : file_(std::move(file)), tokenizer_(tokenizer) {}

  void start(const XmlElement& element) override {
    // A phoneme or sub element brings its own pronunciation, and the others are not spoken.
    constexpr std::array silent{"phoneme", "sub", "script", "style", "metadata", "desc", "log"};
    flush();
    const XmlAttribute* alias = element.name.local == "sub" ? element.find("alias") : nullptr;
    if (alias && silent_depth_ == 0) tokenizer_.read(alias->value, element.position);
    if (silent_depth_ > 0 || contains(silent, element.name.local)) ++silent_depth_;
  }
  void text(std::string_view piece, Position position) override {
    if (silent_depth_ > 0 || (text_.empty() && trim(piece).empty())) return;
    if (text_.empty()) start_ = position;
    text_ += text_.empty() ? piece.substr(piece.find_first_not_of(" \t\r\n")) : piece;
  }
  void end() override {
    flush();
    if (silent_depth_ > 0) --silent_depth_;
  }
  void fault(Finding finding) override {
    throw Error({file_, finding.position.line, finding.position.column}, finding.message);
  }

 private:
  void flush() { tokenizer_.read(std::exchange(text_, {}), start_); }

  std::string file_;
  Tokenizer& tokenizer_;
  std::string text_;
  Position start_;
  std::size_t silent_depth_ = 0;
};

}  // namespace

void read_running_text(InputFile file, const TextOptions& options, HeadwordList& list,
                       LatinWords& latin, const Reporter& report) {
  Tokenizer tokenizer(file.name(), list, latin);
  if (options.font.empty() && looks_like_xml(file)) {
    PromptText prompts(file.name(), tokenizer);
    read_xml(file, prompts);
    return;
  }
  TextSource source(std::move(file), options, report);
  while (const auto line = source.next()) tokenizer.read(*line, {source.line(), 1});
}

}  // namespace akshara
