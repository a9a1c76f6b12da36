#include "input/prompts/prompt_reader.hpp"

#include <filesystem>

#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "input/prompts/formats.hpp"
#include "io/xml/xml_source.hpp"

namespace akshara {
namespace {

enum class PromptFormat : std::uint8_t { lines, table, json, properties, gettext, subtitles, xml };

PromptFormat format_by_content(std::string_view sample) {
  const std::string_view text = trim_blank(sample);
  const std::string_view second = trim(text.substr(std::min<std::size_t>(1, text.size())));
  // A line may start with a placeholder, such as {name}.
  if ((text.starts_with('{') && second.starts_with('"')) ||
      (text.starts_with('[') && (second.starts_with('"') || second.starts_with('{'))))
    return PromptFormat::json;
  if (sample.find("\nmsgstr") != std::string_view::npos &&
      sample.find("msgid \"") != std::string_view::npos)
    return PromptFormat::gettext;
  std::vector<std::string_view> lines = split(text.substr(0, 2000), '\n');
  if (lines.size() > 1 &&
      (lines[1].find(" --> ") != std::string_view::npos || lines[0].starts_with("WEBVTT")))
    return PromptFormat::subtitles;
  std::erase_if(lines,
                [](std::string_view line) { return trim(line).empty() || line.starts_with('#'); });
  const auto is_property = [](std::string_view line) {
    const std::string_view key = trim(line.substr(0, line.find('=')));
    return contains(line, '=') && !key.empty() && is_ascii_letter(key[0]) && !contains(key, ' ') &&
           !has_brahmi(key);
  };
  if (lines.size() > 2) lines.pop_back();
  return lines.size() > 1 && std::ranges::all_of(lines, is_property) ? PromptFormat::properties
                                                                     : PromptFormat::lines;
}

/// A list of prompts may start with a tag too: "<b>नमस्ते</b> जी".
bool is_xml_document(InputFile& file, std::string_view sample, std::string_view ending) {
  if (contains(std::array{".xml", ".ssml", ".vxml", ".grxml"}, ending)) return true;
  const bool has_one_root =
      count_occurrences(sample, "<speak") < 2 || sample.find("<?xml") != std::string_view::npos;
  return looks_like_xml(file) && has_one_root &&
         std::ranges::any_of(
             std::array{"<?xml", "<speak", "<vxml", "<grammar", "<resources", "<!DOCTYPE", "<html"},
             [&](const char* start) { return sample.find(start) != std::string_view::npos; });
}

PromptFormat format_of(InputFile& file, const TextOptions& options, const std::string& column) {
  const std::string ending = ascii_lower(std::filesystem::path(file.name()).extension().string());
  if (file.peek(4) == "PK\x03\x04" || ending == ".csv" || ending == ".tsv")
    return PromptFormat::table;
  if (ending == ".json" || ending == ".jsonl" || ending == ".arb") return PromptFormat::json;
  if (ending == ".properties") return PromptFormat::properties;
  if (ending == ".po" || ending == ".pot") return PromptFormat::gettext;
  if (ending == ".srt" || ending == ".vtt") return PromptFormat::subtitles;
  PromptFormat format = PromptFormat::lines;
  if (options.font.empty()) {
    const std::string sample = sample_of(file, detect_unicode_encoding(file.peek(4096)));
    format = is_xml_document(file, sample, ending) ? PromptFormat::xml : format_by_content(sample);
  }
  return format == PromptFormat::lines && !column.empty() ? PromptFormat::table : format;
}

/// Obeys the SSML in a text, if it has some that is well-formed.
std::vector<PromptPiece> pieces_of(std::string_view text, Position position) {
  const auto has_tag = [&](const char* start) {
    return text.find(start) != std::string_view::npos;
  };
  std::vector<PromptPiece> pieces;
  if (contains(text, '<') &&
      std::ranges::any_of(std::array{"<speak", "<say-as", "<sub ", "<phoneme", "<break"},
                          has_tag)) {
    try {
      InputFile fragment({},
                         "<speak>" + replace_all(std::string(text), "& ", "&amp; ") + "</speak>");
      read_prompt_xml(fragment, [&](Prompt part) {
        if (!pieces.empty()) pieces.push_back({" "});
        std::ranges::move(part.pieces, std::back_inserter(pieces));
      });
      for (PromptPiece& piece : pieces) piece.position = position;
      return pieces;
    } catch (const Error&) {
      // Its tags are then only passed over, as any others are.
      pieces.clear();
    }
  }
  pieces.push_back({std::string(text), position});
  return pieces;
}

}  // namespace

void read_prompts(InputFile file, const TextOptions& options, const std::string& column,
                  const PromptSink& take, const Reporter& report) {
  const PromptFormat format = format_of(file, options, column);
  if (!column.empty() && format != PromptFormat::table && format != PromptFormat::json)
    throw Error({file.name()}, "this file has no columns; leave out --column");
  const TextSink take_text = [&](std::string id, std::string_view text, Position position) {
    if (trim_blank(text).empty()) return;
    take({id.empty() ? std::to_string(position.line) : std::move(id), position.line,
          pieces_of(text, position)});
  };
  if (format == PromptFormat::xml) {
    read_prompt_xml(file, take);
    return;
  }
  if (format == PromptFormat::table) {
    read_prompt_table(std::move(file), options, column, take_text, report);
    return;
  }
  TextOptions text = options;
  // With its Hindi in escapes, such a file is all ASCII, and would be taken for a legacy font.
  if (text.encoding.empty() && (format == PromptFormat::json || format == PromptFormat::properties))
    text.encoding = "unicode";
  TextSource source(std::move(file), text, report);
  switch (format) {
    case PromptFormat::json: read_prompt_json(source, column, take_text, report); break;
    case PromptFormat::properties: read_properties(source, take_text); break;
    case PromptFormat::gettext: read_gettext(source, take_text, report); break;
    case PromptFormat::subtitles: read_subtitles(source, take_text); break;
    default:
      while (const auto line = source.next()) take_text({}, *line, {source.line(), 1});
  }
}

}  // namespace akshara
