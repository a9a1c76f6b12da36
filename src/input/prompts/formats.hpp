#pragma once

#include "input/prompts/prompt.hpp"
#include "input/text_source.hpp"

// A reader for each kind of file that read_prompts() takes. None converts a legacy font.
namespace akshara {

struct XmlElement;

/// A prompt whose text may have markup in it.
struct PromptText {
  /// Empty stands for the line.
  std::string id;
  std::string_view text;
  Position position;
  std::vector<PromptFault> faults;
};

using TextSink = std::function<void(PromptText)>;

/// `delimiter` is 0 if it is still to be found.
void read_prompt_table(InputFile file, const TextOptions& options, char delimiter,
                       const std::string& column, const TextSink& take, const Reporter& report);
void read_prompt_json(TextSource& source, const TextOptions& options, const std::string& field,
                      const TextSink& take, const Reporter& report);
void read_properties(TextSource& source, const TextOptions& options, const TextSink& take,
                     const Reporter& report);
void read_gettext(TextSource& source, const TextSink& take, const Reporter& report);
void read_subtitles(TextSource& source, const TextSink& take);
void read_abnf(TextSource& source, const PromptSink& take);

/// These throw at the first fault of the XML.
void read_android_strings(InputFile& file, const TextSink& take);
void read_prompt_xml(InputFile& file, const PromptSink& take);
/// The pieces of one prompt, from XML that needs no root.
std::vector<PromptPiece> read_ssml_fragment(const std::string& xml);

/// An element's name and its start tag, fit to stand in an SSML document.
std::string tag_name_of(const XmlElement& element);
std::string start_tag_of(const XmlElement& element);
/// Empty if the element has no attribute of this name, under any prefix.
std::string attribute_of(const XmlElement& element, std::string_view name);

/// Reads the backslash escapes that properties, gettext and Android strings share. Throws on a \u
/// that is no character.
std::string unescaped(std::string_view text, const Place& place);

}  // namespace akshara
