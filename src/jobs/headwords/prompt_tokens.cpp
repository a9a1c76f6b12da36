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
  if (expansion.kind != Expansion::Kind::kept)
    return expansion.words.empty() ? Token::Kind::skipped : Token::Kind::expansion;
  // An entity that is still here is an unknown one.
  if (text.front() == U'&') return Token::Kind::unreadable;
  return text.front() == U'\\' ? Token::Kind::silent : Token::Kind::placeholder;
}

Token tag_token(const PromptPiece& piece) {
  return {Token::Kind::tag, piece.text, piece.position, {}, &piece, piece.ssml};
}

/// Whether a piece belongs to the text around it, so that a cue word on one side of it counts on
/// the other.
bool is_in_run(const PromptPiece& piece) {
  if (piece.kind == PromptPiece::Kind::text) return !piece.is_foreign;
  return piece.is_tag() && !contains(std::array{"audio", "p", "s", "voice"}, piece.value);
}

/// Cuts one run of text and tags into tokens.
class Tokenizer {
 public:
  Tokenizer(std::span<const PromptPiece> run, std::vector<Token>& out) : out_(out) {
    for (const PromptPiece& piece : run) {
      if (text_.empty() && (tags_.empty() || tags_.back().piece->text.empty()))
        position_ = piece.position;
      if (piece.is_tag()) {
        tags_.push_back({text_.size(), &piece});
      } else {
        append_utf32(text_, piece.text);
      }
    }
  }

  void read(const VerbalizeOptions& options, bool has_numbers) {
    for (Expansion& expansion :
         has_numbers ? find_expansions(text_, options) : std::vector<Expansion>()) {
      read_words(expansion.begin);
      const Token::Kind kind = token_kind(expansion, std::u32string_view(text_).substr(done_));
      Token& token = add(kind, expansion.end);
      token.reading = std::move(expansion);
    }
    read_words(text_.size());
    add_tags(text_.size());
  }

 private:
  struct Tag {
    std::size_t offset;
    const PromptPiece* piece;
  };

  /// Adds the tags up to here, and those that start inside a token that ends at `end`.
  void add_tags(std::size_t end) {
    for (; next_tag_ < tags_.size(); ++next_tag_) {
      const auto& [offset, piece] = tags_[next_tag_];
      if (offset > done_ && (offset >= end || piece->kind != PromptPiece::Kind::start_tag)) return;
      out_.push_back(tag_token(*piece));
      position_.column += count_characters(piece->text);
    }
  }

  Token& add(Token::Kind kind, std::size_t end) {
    add_tags(end);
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
      add_tags(done_);
      const std::size_t stop =
          next_tag_ < tags_.size() ? std::min(limit, tags_[next_tag_].offset) : limit;
      while (kind != Token::Kind::word && end < stop && kind_of(text_[end]) == kind) ++end;
      add(kind, end);
    }
  }

  std::u32string text_;
  Position position_;
  std::size_t done_ = 0;
  std::vector<Tag> tags_;
  std::size_t next_tag_ = 0;
  std::vector<Token>& out_;
};

/// Adds the tokens of a piece that is in no run.
void add_piece(const PromptPiece& piece, const VerbalizeOptions& options, bool has_numbers,
               std::vector<Token>& tokens) {
  using enum PromptPiece::Kind;
  const auto add = [&](Token::Kind kind, std::string words) {
    tokens.push_back({kind, piece.text, piece.position, {.words = std::move(words)}, &piece});
  };
  const auto add_tag = [&](std::string ssml) {
    if (piece.kind == say_as)
      tokens.push_back({Token::Kind::tag, {}, piece.position, {}, &piece, std::move(ssml)});
  };
  std::string said = piece.kind == say_as && has_numbers && !piece.is_foreign
                         ? read_as(piece.text, piece.value, piece.format, options)
                         : "";
  if (piece.is_tag()) {
    tokens.push_back(tag_token(piece));
  } else if (piece.kind == placeholder || piece.kind == pause) {
    add(piece.kind == pause ? Token::Kind::silent : Token::Kind::placeholder, {});
  } else if (piece.kind == sub) {
    add(Token::Kind::marked, has_numbers ? normalize(piece.value, options) : piece.value);
  } else if (piece.kind == phoneme || !said.empty()) {
    add(Token::Kind::marked, std::move(said));
  } else {
    // Another language, or a say-as that only the engine can obey.
    add_tag(piece.ssml);
    const std::size_t first = tokens.size();
    if (piece.value == "expletive" || piece.value == "bleep") {
      add(Token::Kind::silent, {});
    } else {
      Tokenizer({&piece, 1}, tokens).read(options, has_numbers);
    }
    for (Token& token : std::span(tokens).subspan(first)) token.is_verbatim = true;
    add_tag("</say-as>");
  }
}

}  // namespace

std::vector<Token> tokenize(const Prompt& prompt, const Transcriber& transcriber,
                            const VerbalizeOptions& options) {
  const bool has_numbers = transcriber.supports(Capability::numbers);
  std::vector<Token> tokens;
  for (auto next = prompt.pieces.begin(); next != prompt.pieces.end();) {
    const auto end = std::find_if_not(next, prompt.pieces.end(), is_in_run);
    if (end == next) {
      add_piece(*next++, options, has_numbers, tokens);
    } else {
      Tokenizer({next, end}, tokens).read(options, has_numbers);
      next = end;
    }
  }
  return tokens;
}

}  // namespace akshara
