#pragma once

#include "jobs/headwords/headword_input.hpp"
#include "jobs/prompts/prompt_speaker.hpp"

namespace akshara {

enum class PromptLayout : std::uint8_t { text, json, csv, ssml, google };
inline constexpr Names<PromptLayout, 5> prompt_layout_names{
    {"text", "json", "csv", "ssml", "google"}};

struct PromptsOptions {
  InputOptions input;
  /// The profile and alphabet of the phones.
  FormatOptions format;
  std::string voice;
  PromptLayout layout = PromptLayout::text;
  /// A file, or for SSML a folder.
  std::string output = "-";
  /// A folder for WAV files, or empty.
  std::string audio;
};

struct PromptsSummary {
  std::size_t prompts = 0;
  /// With a doubt of any kind, and with something unreadable.
  std::size_t doubted = 0;
  std::size_t unreadable = 0;
};

/// Says each prompt of the files, in order.
void say_prompts(const PromptsOptions& options, const Frontend& frontend,
                 const std::function<void(const SaidPrompt&)>& take, const Reporter& report);

/// Writes what say_prompts() gives, in the layout.
PromptsSummary write_prompts(const PromptsOptions& options, const Frontend& frontend,
                             const Reporter& report);

/// A line of the JSON layout.
std::string json_line(const SaidPrompt& prompt);

}  // namespace akshara
