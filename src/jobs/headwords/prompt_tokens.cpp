#include "jobs/headwords/prompt_tokens.hpp"

#include "base/data_table.hpp"
#include "base/unicode.hpp"
#include "verbalize/say_as.hpp"
#include "verbalize/verbalizer.hpp"

namespace akshara {
namespace {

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

Token::Kind token_kind(const Expansion& expansion, std::u32string_view text) {
  if (expansion.kind == Expansion::Kind::listed) return Token::Kind::word;
  if (expansion.kind == Expansion::Kind::kept)
    return text.front() == U'<' || text.front() == U'\\' || text.front() == U'&'
               ? Token::Kind::silent
               : Token::Kind::placeholder;
  return expansion.words.empty() ? Token::Kind::skipped : Token::Kind::expansion;
}

/// Cuts one run of text into tokens.
class Tokenizer {
 public:
  Tokenizer(std::string_view utf8, Position start, std::vector<Token>& out)
      : text_(to_utf32(utf8)), position_(start), out_(out) {}

  void read(const VerbalizeOptions& options, bool has_numbers) {
    for (Expansion& expansion :
         has_numbers ? find_expansions(text_, options) : std::vector<Expansion>()) {
      read_words(expansion.begin);
      add(token_kind(expansion, std::u32string_view(text_).substr(done_)), expansion.end).reading =
          std::move(expansion);
    }
    read_words(text_.size());
  }

 private:
  Token& add(Token::Kind kind, std::size_t end) {
    Token& token = out_.emplace_back(
        Token{kind, to_utf8(std::u32string_view(text_).substr(done_, end - done_)), position_});
    for (; done_ < end; ++done_)
      position_ = text_[done_] == U'\n' ? Position{position_.line + 1, 1}
                                        : Position{position_.line, position_.column + 1};
    return token;
  }

  std::size_t word_end(std::size_t limit) const {
    std::size_t end = done_;
    for (; end < limit; ++end) {
      if (is_brahmi_letter(text_[end]) || is_invisible(text_[end])) continue;
      if (text_[end] != U':' ||
          !colon_is_visarga(std::u32string_view(text_).substr(done_, end - done_),
                            end + 1 < limit && is_brahmi_letter(text_[end + 1])))
        break;
    }
    return end;
  }

  static Token::Kind kind_of(char32_t character) {
    if (is_brahmi_letter(character)) return Token::Kind::word;
    if (is_ascii_letter(character)) return Token::Kind::skipped;
    return is_unspoken(character) ? Token::Kind::gap : Token::Kind::unreadable;
  }

  void read_words(std::size_t limit) {
    while (done_ < limit) {
      const Token::Kind kind = kind_of(text_[done_]);
      std::size_t end = kind == Token::Kind::word ? word_end(limit) : done_;
      while (kind != Token::Kind::word && end < limit && kind_of(text_[end]) == kind) ++end;
      add(kind, end);
    }
  }

  std::u32string text_;
  Position position_;
  std::size_t done_ = 0;
  std::vector<Token>& out_;
};

}  // namespace

std::vector<Token> tokenize(const Prompt& prompt, const Transcriber& transcriber,
                            const VerbalizeOptions& options) {
  using enum PromptPiece::Kind;
  const bool has_numbers = transcriber.supports(Capability::numbers);
  std::vector<Token> tokens;
  for (const PromptPiece& piece : prompt.pieces) {
    const auto add = [&](Token::Kind kind, std::string words) {
      tokens.push_back({kind, piece.text, piece.position, {.words = std::move(words)}, &piece});
    };
    std::string said = piece.kind == say_as && has_numbers
                           ? read_as(piece.text, piece.value, piece.format, options)
                           : "";
    if (piece.kind == placeholder || piece.kind == pause) {
      add(piece.kind == pause ? Token::Kind::silent : Token::Kind::placeholder, {});
    } else if (piece.kind == sub) {
      add(Token::Kind::marked, has_numbers ? normalize(piece.value, options) : piece.value);
    } else if (piece.kind == phoneme || !said.empty()) {
      add(Token::Kind::marked, std::move(said));
    } else {
      Tokenizer(piece.text, piece.position, tokens).read(options, has_numbers);
    }
  }
  return tokens;
}

}  // namespace akshara
