#include "jobs/headwords/running_text.hpp"

#include <fmt/core.h>

#include "base/unicode.hpp"
#include "jobs/headwords/prompt_tokens.hpp"

namespace akshara {

void RunningText::add(const std::string& file, const Prompt& prompt) {
  const auto add_row = [&](const Token& token, std::string_view alias) {
    list_.add(file, {.text = token.text,
                     .line = token.position.line,
                     .text_column = token.position.column,
                     .alias = alias,
                     .confidence = token.reading.confidence});
  };
  for (const Token& token : tokenize(prompt, list_.transcriber(), list_.verbalizing())) {
    if (token.kind == Token::Kind::word) {
      add_row(token, {});
      if (contains(token.text, ' ')) add_words_of_phrase(file, token);
    } else if (token.kind == Token::Kind::expansion) {
      add_row(token, token.reading.words);
      check_reading(token.text, token.reading.words,
                    {file, token.position.line, token.position.column});
      if (first_number_.empty() && token.reading.kind == Expansion::Kind::number)
        first_number_ = token.text;
    } else if (token.kind == Token::Kind::marked) {
      // The markup settles the token, but an engine looks up the words that it is said as.
      const Prompt words{.pieces = {{token.reading.words, token.position}}};
      for (const Token& word : tokenize(words, list_.transcriber(), list_.verbalizing())) {
        if (word.kind == Token::Kind::word) add_row(word, {});
      }
    } else if (token.kind == Token::Kind::skipped) {
      ++latin_count_;
      if (seen_latin_.insert(token.text).second) latin_words_.push_back(token.text);
    }
  }
}

/// Some engines match no phrase, and would be left with none of its words.
void RunningText::add_words_of_phrase(const std::string& file, const Token& phrase) {
  for (const std::string_view word : split_words(phrase.text)) {
    if (!Headword().read(word))
      list_.add(
          file,
          {.text = word, .line = phrase.position.line, .text_column = phrase.position.column});
  }
}

void RunningText::check_reading(const std::string& text, const std::string& words,
                                const Place& place) {
  FirstReading& first = readings_.try_emplace(text, FirstReading{words, place}).first->second;
  if (first.words == words || std::exchange(first.is_reported, true)) return;
  report_({Severity::warning, place,
           fmt::format("{} is {} here, but {} at {}:{}; a lexicon has only that first reading, and "
                       "akshara prompts gives each prompt its own",
                       quote(text), quote(words), quote(first.words), first.place.file,
                       first.place.line)});
}

void RunningText::finish() const {
  constexpr std::size_t most_shown = 10;
  if (!first_number_.empty()) {
    report_({Severity::warning,
             {},
             fmt::format(
                 "the lexemes for numbers, such as {}, fit only this text: an engine may match one "
                 "inside another number; for other text, use akshara prompts",
                 quote(first_number_))});
  }
  if (latin_count_ == 0) return;
  const auto shown = std::span(latin_words_).first(std::min(latin_words_.size(), most_shown));
  report_({Severity::warning,
           {},
           fmt::format("left out {} ({} in all): {}{}; to have one said, give it an alias with "
                       "akshara exceptions add",
                       counted(latin_words_.size(), "Latin word"), latin_count_, join(shown, ", "),
                       shown.size() < latin_words_.size() ? ", …" : "")});
}

}  // namespace akshara
