#include "input/prompts/prompt_format.hpp"

#include <filesystem>
#include <set>
#include <utility>

#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "input/column_names.hpp"
#include "io/xml/xml_source.hpp"

namespace akshara {
namespace {

using SampleLines = std::vector<std::string_view>;

bool has_part(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

/// The first lines that are not blank.
SampleLines first_lines(std::string_view sample) {
  constexpr std::size_t most_bytes = 16'000;
  SampleLines lines = split(sample.substr(0, most_bytes), '\n');
  if (sample.size() > most_bytes && lines.size() > 1) lines.pop_back();
  std::erase_if(lines, [](std::string_view line) { return trim_blank(line).empty(); });
  return lines;
}

/// The name that a line starts with, such as menu.title or 12.
std::string_view leading_key(std::string_view line) {
  const std::string_view::const_iterator end = std::ranges::find_if(line, [](char byte) {
    return !is_ascii_letter(byte) && !contains(std::string_view("0123456789_.-/[]"), byte);
  });
  return {line.begin(), end};
}

/// Fonts draw letters with = and the comma, so a word in one can look like a key.
bool are_glyphs(const SampleLines& keys, const TextOptions& options) {
  const auto is_short = [](std::string_view key) { return key.size() < 3; };
  const auto is_numbered = [](std::string_view key) {
    return key.find_first_of("0123456789_") != std::string_view::npos;
  };
  if (std::ranges::all_of(keys, is_numbered)) return false;
  return likely_font(join(keys, " ")) != nullptr ||
         (!options.font.empty() && std::ranges::all_of(keys, is_short));
}

bool are_properties(const SampleLines& lines, const TextOptions& options) {
  SampleLines keys;
  std::size_t assigned = 0;
  bool goes_on = false;
  for (const std::string_view whole : lines) {
    const std::string_view line = trim(whole);
    const bool is_comment = !goes_on && (line.starts_with('#') || line.starts_with('!'));
    if (std::exchange(goes_on, !is_comment && line.ends_with('\\')) || is_comment) continue;
    const std::string_view key = keys.emplace_back(leading_key(line));
    if (key.empty() || key[0] == '[') return false;
    const std::string_view rest = trim(line.substr(key.size()));
    // Prose has colons too, as in "Note: ", and sums.
    const bool is_like_code = key.size() > 2 && is_ascii_letter(key[0]) && key.back() != '.' &&
                              (key[0] >= 'a' || contains(key, '.') || contains(key, '_'));
    const bool is_assigned =
        rest.starts_with('=')
            ? is_like_code || (lines.size() > 1 && (is_ascii_letter(key[0]) || has_brahmi(rest)))
            : is_like_code && lines.size() > 1 && rest.starts_with(':') && !rest.starts_with("://");
    assigned += is_assigned ? 1 : 0;
  }
  return assigned * 3 >= keys.size() * 2 && assigned > 0 && !are_glyphs(keys, options);
}

/// The lines that start a row, which leaves out those inside a quoted cell.
SampleLines row_starts(const SampleLines& lines, char delimiter) {
  SampleLines rows;
  bool is_quoted = false;
  for (const std::string_view line : lines) {
    if (!is_quoted) rows.push_back(line);
    const bool may_quote =
        is_quoted || line.starts_with('"') || has_part(line, std::string{delimiter, '"'});
    if (may_quote && count_occurrences(line, "\"") % 2 == 1) is_quoted = !is_quoted;
  }
  return rows;
}

bool starts_with_header(const SampleLines& rows, char delimiter) {
  constexpr std::size_t most_titles = 5;
  for (std::size_t at = 0; at < std::min(rows.size(), most_titles); ++at) {
    const std::string line = replace_all(std::string(rows[at]), "\"", "");
    std::vector<Cell> cells;
    for (const std::string_view cell : split(line, delimiter)) cells.push_back({trim(cell)});
    const bool has_id = find_column({0, cells}, "id").has_value();
    const bool has_prompt = find_column({0, cells}, "prompt").has_value();
    const auto parted = static_cast<std::size_t>(
        std::ranges::count_if(std::span(rows).subspan(at),
                              [&](std::string_view row) { return contains(row, delimiter); }));
    // One heading alone may be a word of prose: "No, thanks".
    const bool is_unlike_prose =
        delimiter == '\t' || (!has_brahmi(line) && !has_part(line, std::string{delimiter, ' '}));
    const bool is_header =
        (has_id && has_prompt) || ((has_id || has_prompt) && is_unlike_prose && parted > 1);
    if (is_header && cells.size() > 1 && parted * 2 > rows.size() - at) return true;
  }
  return false;
}

/// Whether each row starts with a key of its own.
bool are_keyed_rows(const SampleLines& rows, char delimiter, const TextOptions& options) {
  SampleLines keys;
  for (const std::string_view row : rows) {
    const std::size_t quotes = row.starts_with('"') ? 1 : 0;
    const std::string_view key = keys.emplace_back(leading_key(row.substr(quotes)));
    const std::string_view rest = row.substr(std::min(row.size(), key.size() + 2 * quotes));
    if (key.empty() || !rest.starts_with(delimiter)) return false;
    // Prose has a space after its comma, and a number has digits around it.
    const auto is_figure = [](char byte) { return byte >= '0' && byte <= '9'; };
    if (delimiter != '\t' && rest.size() > 1 &&
        (rest[1] == ' ' || (is_figure(key.back()) && is_figure(rest[1]) && is_figure(key[0]))))
      return false;
  }
  return keys.size() > (delimiter == '\t' ? 0 : 1) &&
         std::set(keys.begin(), keys.end()).size() * 2 > keys.size() && !are_glyphs(keys, options);
}

/// 0 unless the lines are clearly a table's.
char delimiter_of(const SampleLines& lines, const TextOptions& options) {
  if (lines.empty()) return 0;
  if (lines[0].size() == 5 && ascii_lower(lines[0]).starts_with("sep=")) return lines[0].back();
  for (const char delimiter : {'\t', ',', ';', '|'}) {
    if (starts_with_header(row_starts(lines, delimiter), delimiter)) return delimiter;
  }
  for (const char delimiter : {'\t', ',', ';'}) {
    if (are_keyed_rows(row_starts(lines, delimiter), delimiter, options)) return delimiter;
  }
  const SampleLines rows = row_starts(lines, '\t');
  const auto has_cells = [](std::string_view row) { return contains(trim(row), '\t'); };
  const auto parted = static_cast<std::size_t>(std::ranges::count_if(rows, has_cells));
  return parted > 1 && parted * 4 >= rows.size() * 3 ? '\t' : 0;
}

/// A list of prompts may start with a tag too: "<b>नमस्ते</b> जी".
bool is_xml_document(InputFile& file, std::string_view sample) {
  const bool has_one_root = count_occurrences(sample, "<speak") < 2 || has_part(sample, "<?xml");
  return looks_like_xml(file) && has_one_root &&
         std::ranges::any_of(
             std::array{"<?xml", "<speak", "<vxml", "<grammar", "<resources", "<!DOCTYPE", "<html"},
             [&](const char* start) { return has_part(sample, start); });
}

bool starts_as_json(std::string_view text) {
  // A comment or a Markdown fence may come first. The parser refuses a fence by its line.
  while (text.starts_with("//") || text.starts_with("/*") || text.starts_with("```")) {
    const std::string_view close = text.starts_with("/*") ? "*/" : "\n";
    const std::size_t end = text.find(close);
    if (end == std::string_view::npos) return false;
    text = trim(text.substr(end + close.size()));
  }
  const std::string_view second = trim(text.substr(std::min<std::size_t>(1, text.size())));
  // A line may start with a placeholder, such as {name}.
  return (text.starts_with('{') && second.starts_with('"')) ||
         (text.starts_with('[') && (second.starts_with('"') || second.starts_with('{')));
}

PromptFormat format_by_content(std::string_view text, const TextOptions& options) {
  using enum PromptFormat::Kind;
  if (starts_as_json(text)) return {json};
  if (has_part(text, "\nmsgstr") && has_part(text, "msgid \"")) return {gettext};
  const SampleLines start = first_lines(text);
  if (start.size() > 1 && (has_part(start[1], " --> ") || start[0].starts_with("WEBVTT")))
    return {subtitles};
  if (const char delimiter = delimiter_of(start, options)) return {table, delimiter};
  return {are_properties(start, options) ? properties : lines};
}

}  // namespace

PromptFormat prompt_format_of(InputFile& file, const TextOptions& options) {
  using enum PromptFormat::Kind;
  const std::string ending = ascii_lower(std::filesystem::path(file.name()).extension().string());
  if (file.peek(4) == "PK\x03\x04") return {table};
  if (ending == ".json" || ending == ".jsonl" || ending == ".arb") return {json};
  if (ending == ".properties") return {properties};
  if (ending == ".po" || ending == ".pot") return {gettext};
  if (ending == ".srt" || ending == ".vtt") return {subtitles};
  const bool is_named = !options.encoding.empty() && ascii_lower(options.encoding) != "unicode";
  const std::string sample = replace_all(
      sample_of(file, is_named ? options.encoding : detect_unicode_encoding(file.peek(4096))), "\r",
      "\n");
  const std::string_view text = trim_blank(sample);
  if (ending == ".csv" || ending == ".tsv")
    return {table, delimiter_of(first_lines(text), options)};
  if (text.starts_with("#ABNF") || ending == ".abnf") return {abnf};
  if (contains(std::array{".xml", ".ssml", ".vxml", ".grxml"}, ending) ||
      is_xml_document(file, text))
    return {text.find("<resources") < std::min(text.find("<speak"), text.find("<vxml")) ? android
                                                                                        : xml};
  return format_by_content(text, options);
}

}  // namespace akshara
