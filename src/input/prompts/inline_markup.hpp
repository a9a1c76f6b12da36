#pragma once

#include "input/prompts/prompt.hpp"

// Markup inside the text of a prompt, whatever file it is from.
namespace akshara {

/// Obeys the SSML in a prompt that is one text. SSML that is not well-formed is a fault.
void read_inline_ssml(Prompt& prompt);

/// Decodes the entities of XML and HTML. In a legacy font, most names are words: le;&le;
void read_entities(Prompt& prompt, bool is_in_font);

/// Gives each tag such as <b> a piece of its own. One such as <name>, which nothing closes, is a
/// placeholder and stays in the text.
void read_formatting_tags(Prompt& prompt);

/// Reads %% and %n of a format string.
void read_percent_escapes(Prompt& prompt);

/// Puts a plain space for each no-break space, NUL and colour code of a terminal.
void replace_controls(Prompt& prompt);

/// Whether an element of HTML or WebVTT only lays text out, and whether it ends a line.
bool is_formatting_element(std::string_view name);
bool is_line_element(std::string_view name);

}  // namespace akshara
