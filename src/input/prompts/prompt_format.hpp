#pragma once

#include "input/text_source.hpp"

namespace akshara {

struct PromptFormat {
  enum class Kind : std::uint8_t {
    lines,
    table,
    json,
    properties,
    gettext,
    subtitles,
    abnf,
    android,
    xml
  };

  Kind kind = Kind::lines;
  /// What parts a table's cells, if its header or its keys show that.
  char delimiter = 0;
};

/// The kind of a file of prompts, by its name's ending or else by its first bytes.
PromptFormat prompt_format_of(InputFile& file, const TextOptions& options);

}  // namespace akshara
