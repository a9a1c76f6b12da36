#pragma once

#include <map>
#include <set>
#include <unordered_map>

#include "formats/format.hpp"
#include "jobs/frontend.hpp"
#include "jobs/headwords/prompt_tokens.hpp"

namespace akshara {

/// A stretch of a prompt that needs a look.
struct PromptDoubt {
  std::string text;
  /// Its words, or for a Hindi word its respelling; empty if it is unreadable.
  std::string said;
  float confidence = 0;
  /// The next likeliest readings, in the same form.
  std::vector<std::string> others;
  std::string reason;
  /// The arguments of the `exceptions add` that chooses the first of the others.
  std::string fix;

  bool is_unreadable() const { return said.empty(); }
};

struct SaidToken {
  std::string written;
  std::string spoken;
  /// An entry could change how it is said.
  bool is_word = false;
  bool is_doubted = false;
};

/// How one prompt is said.
struct SaidPrompt {
  std::string id;
  std::size_t line = 0;
  std::string written;
  std::string spoken;
  /// As `spoken`, with each doubt in ⟦ ⟧.
  std::string marked;
  /// In the style's notation.
  std::string phones;
  std::string ssml;
  std::vector<PromptDoubt> doubts;
  std::vector<SaidToken> tokens;
  /// The sounds between pauses.
  std::vector<Pronunciation> phrases;
  /// The phones of the spoken words that an engine would get wrong by itself.
  std::map<std::string, std::string> needed;
  /// `spoken` as SSML, with the prompt's own tags but no sub or phoneme. Empty if it has no tags.
  std::string spoken_ssml;
  /// The markup that the SSML lacks, such as "<b>".
  std::set<std::string> lost_markup;
  std::string file;
};

/// Says prompts, each in its own context. It remembers words, and is for one thread.
class PromptSpeaker {
 public:
  /// The front end and the style must outlive it.
  PromptSpeaker(const Frontend& frontend, const Style& style, LatinMode latin, std::string voice);

  SaidPrompt say(const Prompt& prompt);

 private:
  struct SaidWord {
    Pronunciation sound;
    /// An engine would get it wrong by itself.
    bool is_needed = false;
    /// As it stands in SSML.
    std::string markup;
    std::optional<PromptDoubt> doubt;
  };

  const SaidWord& say_word(const std::string& text);
  /// These add to `out`, whose `ssml` is the body so far.
  void say_tokens(const std::vector<Token>& tokens, SaidPrompt& out);
  void say_token(const Token& token, SaidPrompt& out);
  void say_words(const Token& token, SaidPrompt& out);
  void say_phones(const Token& token, SaidPrompt& out) const;
  /// SSML for the sound of a text: its phonemes, or its respelling for an engine that takes none.
  std::string sound_markup(const std::string& written, const Pronunciation& sound) const;
  std::string phoneme_markup(std::string_view written, const Pronunciation& sound) const;

  const Pronouncer& hindi_;
  const Transcriber& transcriber_;
  const Style& style_;
  VerbalizeOptions verbalizing_;
  std::string voice_;
  std::unordered_map<std::string, SaidWord> words_;
};

}  // namespace akshara
