#pragma once

#include "input/prompts/prompt.hpp"
#include "input/text_source.hpp"

namespace akshara {

/// Reads what is spoken in plain lines, a table, JSON, Android strings, Java properties, gettext,
/// subtitles, SSML, VoiceXML or SRGS. The name's ending tells which, or else the first bytes.
/// `column` is the column of a table, or the field of JSON records, that has the text.
void read_prompts(InputFile file, const TextOptions& options, const std::string& column,
                  const PromptSink& take, const Reporter& report);

}  // namespace akshara
