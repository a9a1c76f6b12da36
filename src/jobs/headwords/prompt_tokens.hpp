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
    /// A tag, or a pause.
    silent,
    unreadable
  };

  Kind kind = Kind::gap;
  std::string text;
  Position position;
  Expansion reading;
  /// The piece that it is, if that has markup.
  const PromptPiece* markup = nullptr;
};

/// The tokens view the prompt's pieces. Together their texts are the pieces' texts.
std::vector<Token> tokenize(const Prompt& prompt, const Transcriber& transcriber,
                            const VerbalizeOptions& options);

}  // namespace akshara
