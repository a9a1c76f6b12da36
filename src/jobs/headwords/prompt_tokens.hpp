#pragma once

#include "engine/transcriber.hpp"
#include "input/prompts/prompt.hpp"
#include "verbalize/expansion.hpp"

namespace akshara {

/// A stretch of a prompt that is read in one way.
struct Token {
  enum class Kind : std::uint8_t {
    /// Spaces and punctuation.
    gap,
    /// A headword as it stands.
    word,
    /// It is said as the words of `reading`.
    expansion,
    /// Its markup gives its words or its phones, so a lexicon has no say in it.
    marked,
    /// A Latin word, under LatinMode::skip.
    skipped,
    placeholder,
    /// A pause, an escape such as \n, or a word that is bleeped out.
    silent,
    /// Markup that changes no word.
    tag,
    unreadable
  };

  Kind kind = Kind::gap;
  std::string text;
  Position position;
  Expansion reading;
  /// The piece that it is, if that has markup.
  const PromptPiece* markup = nullptr;
  /// A tag as SSML, if it can be passed on.
  std::string ssml;
  /// Its markup leaves the reading to the engine.
  bool is_verbatim = false;
};

/// The tokens view the prompt's pieces. A tag inside a token, as in ₹<b>500</b>, moves to its edge.
std::vector<Token> tokenize(const Prompt& prompt, const Transcriber& transcriber,
                            const VerbalizeOptions& options);

}  // namespace akshara
