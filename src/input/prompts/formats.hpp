#pragma once

#include "input/prompts/prompt.hpp"
#include "input/text_source.hpp"

// A reader for each kind of file that read_prompts() takes.
namespace akshara {

/// Takes a prompt whose text may have SSML in it. An empty id stands for the line.
using TextSink = std::function<void(std::string id, std::string_view text, Position position)>;

void read_prompt_table(InputFile file, const TextOptions& options, const std::string& column,
                       const TextSink& take, const Reporter& report);
void read_prompt_json(TextSource& source, const std::string& field, const TextSink& take,
                      const Reporter& report);
void read_properties(TextSource& source, const TextSink& take);
void read_gettext(TextSource& source, const TextSink& take, const Reporter& report);
void read_subtitles(TextSource& source, const TextSink& take);
/// Throws at the first fault of the XML.
void read_prompt_xml(InputFile& file, const PromptSink& take);

/// Reads the backslash escapes that properties, gettext and Android strings share. Throws on a \u
/// that is no character.
std::string unescaped(std::string_view text, const Place& place);

}  // namespace akshara
