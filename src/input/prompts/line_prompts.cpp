// The formats that are made of lines: Java properties, gettext and subtitles.
#include <fmt/core.h>

#include <charconv>

#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "input/prompts/formats.hpp"
#include "input/prompts/settings.hpp"

namespace akshara {
namespace {

/// Reads the four digits after \u.
char32_t take_code_unit(std::string_view& rest, const Place& place) {
  const std::string_view digits = rest.substr(0, 4);
  std::uint16_t unit = 0;
  if (digits.size() < 4 ||
      std::from_chars(digits.begin(), digits.end(), unit, 16).ptr != digits.end())
    throw Error(place, fmt::format("\\u needs four hexadecimal digits, not {}", quote(digits)));
  rest.remove_prefix(4);
  return unit;
}

char32_t take_escaped_character(std::string_view& rest, const Place& place) {
  const char32_t first = take_code_unit(rest, place);
  if (first < 0xD800 || first > 0xDFFF) return first;
  const bool has_second = first < 0xDC00 && rest.starts_with("\\u");
  if (has_second) rest.remove_prefix(2);
  const char32_t second = has_second ? take_code_unit(rest, place) : 0;
  if (second < 0xDC00 || second > 0xDFFF)
    throw Error(place, "a \\u escape has only half of a character");
  return 0x10000 + ((first - 0xD800) << 10U) + (second - 0xDC00);
}

/// Joins a text that goes on over several lines.
void append_line(std::string& text, std::string_view more, const TextSource& source) {
  if (text.size() + more.size() > max_line_bytes)
    throw Error({source.name(), source.line()}, "the prompt is over the limit of 4 MB");
  text += more;
}

/// A message of a gettext catalogue, as far as it has been read.
class GettextMessage {
 public:
  GettextMessage(const TextSource& source, const TextSink& take) : source_(source), take_(take) {}

  std::size_t untranslated = 0;

  void add_line(std::string_view line) {
    const Place place{source_.name(), source_.line(), 1};
    const std::size_t open = line.find('"');
    const std::string_view keyword = trim(line.substr(0, open));
    if (open == std::string_view::npos || open + 1 == line.size() || line.back() != '"')
      throw Error(place, "a line of a gettext file needs its text in quotes");
    if (keyword.empty() ? fields_.empty() : !keyword.starts_with("msg"))
      throw Error(place, "a message of a gettext file starts with msgid or msgctxt");
    if ((keyword == "msgid" || keyword == "msgctxt") && !fields_.empty() &&
        fields_.back().keyword != "msgctxt")
      finish();
    if (!keyword.empty()) fields_.push_back({std::string(keyword), {}, source_.line()});
    append_line(fields_.back().text,
                unescaped(line.substr(open + 1, line.size() - open - 2), place), source_);
  }

  void finish() {
    std::vector<std::string_view> key;
    std::vector<const Field*> said;
    for (const Field& field : fields_) {
      if (field.keyword == "msgctxt" || field.keyword == "msgid") key.emplace_back(field.text);
      if (field.keyword.starts_with("msgstr") && !field.text.empty()) said.push_back(&field);
    }
    // The message with no id is the file's header.
    if (!key.empty() && !key.back().empty()) {
      const std::string id = join(key, ".");
      for (const Field* field : said)
        take_({field->keyword == "msgstr" ? id : id + field->keyword.substr(6),
               field->text,
               {field->line, 1}});
      if (said.empty() && has_brahmi(key.back()))
        take_({key.size() > 1 ? std::string(key.front()) : "",
               key.back(),
               {fields_.front().line, 1}});
      untranslated += said.empty() && !has_brahmi(key.back()) ? 1 : 0;
    }
    fields_.clear();
  }

 private:
  struct Field {
    std::string keyword;
    std::string text;
    std::size_t line;
  };

  const TextSource& source_;
  const TextSink& take_;
  std::vector<Field> fields_;
};

/// Without the codes that place or colour a subtitle, such as {\an8}.
std::string without_overrides(std::string_view line) {
  std::string out;
  for (std::size_t open = 0; (open = line.find("{\\")) != std::string_view::npos;) {
    const std::size_t close = line.find('}', open);
    if (close == std::string_view::npos) break;
    out += line.substr(0, open);
    line.remove_prefix(close + 1);
  }
  return out.append(line);
}

}  // namespace

std::string unescaped(std::string_view text, const Place& place) {
  std::string out;
  for (std::size_t slash = 0;
       (slash = text.find('\\')) < text.size() - 1 && slash != std::string_view::npos;) {
    const char letter = text[slash + 1];
    out += text.substr(0, slash);
    text.remove_prefix(slash + 2);
    if (letter == 'u') {
      append_utf8(out, take_escaped_character(text, place));
    } else {
      out += contains(std::string_view("ntrf"), letter) ? ' ' : letter;
    }
  }
  return out.append(text);
}

void read_properties(TextSource& source, const TextOptions& options, const TextSink& take,
                     const Reporter& report) {
  Settings settings(options);
  while (const auto first = source.next_decoded()) {
    std::string line(trim(*first));
    const Place place{source.name(), source.line(), 1};
    if (line.empty() || line.front() == '#' || line.front() == '!') continue;
    // An odd number of backslashes at the end joins the next line on.
    for (bool goes_on = true; goes_on && (line.size() - line.find_last_not_of('\\')) % 2 == 0;) {
      line.pop_back();
      const std::string_view more = trim(source.next_decoded().value_or(""));
      goes_on = !more.empty();
      append_line(line, more, source);
    }
    std::size_t end = 0;
    while (end < line.size() && !contains(std::string_view("=: \t"), line[end]))
      end += line[end] == '\\' ? 2 : 1;
    const std::string_view key = std::string_view(line).substr(0, end);
    std::string_view value = trim(std::string_view(line).substr(key.size()));
    if (value.starts_with('=') || value.starts_with(':')) value = trim(value.substr(1));
    const std::string id = unescaped(key, place);
    const std::string text = unescaped(value, place);
    if (!settings.take(id, text, place.line)) take({id, text, {place.line, 1}});
  }
  settings.report(source.name(), report);
}

void read_gettext(TextSource& source, const TextSink& take, const Reporter& report) {
  GettextMessage message(source, take);
  while (const auto line = source.next_decoded()) {
    if (!trim(*line).empty() && !trim(*line).starts_with('#')) message.add_line(trim(*line));
  }
  message.finish();
  if (message.untranslated > 0)
    report({Severity::warning,
            {source.name()},
            "left out " + counted(message.untranslated, "message") + " with no translation"});
}

void read_subtitles(TextSource& source, const TextSink& take) {
  std::vector<std::string> block;
  std::size_t first_line = 0;
  const auto finish = [&] {
    const auto times = std::ranges::find_if(
        block, [](const std::string& line) { return line.find("-->") != std::string::npos; });
    const auto skipped =
        static_cast<std::size_t>(times == block.end() ? 0 : times - block.begin() + 1);
    const bool is_vtt_note = skipped == 0 && !block.empty() &&
                             contains(std::array{"WEBVTT", "NOTE", "STYLE", "REGION"},
                                      block[0].substr(0, block[0].find(' ')));
    if (!is_vtt_note)
      take({skipped > 1 ? block[skipped - 2] : "",
            without_overrides(join(std::span(block).subspan(skipped), " ")),
            {first_line + skipped, 1}});
    block.clear();
  };
  while (const auto line = source.next_decoded()) {
    if (trim_blank(*line).empty()) {
      finish();
      continue;
    }
    // A cue may lack the blank line before its number.
    if (line->find("-->") != std::string_view::npos && block.size() > 2) {
      std::string number = std::move(block.back());
      block.pop_back();
      finish();
      block = {std::move(number)};
      first_line = source.line() - 1;
    }
    if (block.empty()) first_line = source.line();
    block.emplace_back(trim_blank(*line));
  }
  finish();
}

}  // namespace akshara
