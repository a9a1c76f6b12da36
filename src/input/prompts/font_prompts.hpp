#pragma once

#include "input/prompts/prompt.hpp"
#include "input/text_source.hpp"

namespace akshara {

/// Whether a text has Hindi, in Unicode or, if the user names one, in a legacy font.
bool seems_hindi(std::string_view text, const TextOptions& options);

/// Converts the spoken text of parsed prompts from a legacy font. With no font named, text that is
/// in one is a fault. The first prompts wait, to show which font the file is in.
class FontPrompts {
 public:
  FontPrompts(const std::string& font, std::string file, const PromptSink& take,
              const Reporter& report)
      : font_(font), file_(std::move(file)), take_(take), report_(report) {}

  void add(Prompt prompt);
  void finish();

 private:
  void pass(Prompt prompt);
  void convert(std::string& text, std::size_t line);
  void check(Prompt& prompt);

  const std::string& font_;
  std::string file_;
  const PromptSink& take_;
  const Reporter& report_;
  std::vector<Prompt> waiting_;
  bool is_sampled_ = false;
  std::unique_ptr<FontReader> reader_;
  /// Set if no font is named, and yet the file seems to be in one.
  std::unique_ptr<FontIdentifier> identifier_;
  bool has_warned_ = false;
};

}  // namespace akshara
