#include "input/prompts/prompt_reader.hpp"

#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "input/prompts/font_prompts.hpp"
#include "input/prompts/formats.hpp"
#include "input/prompts/inline_markup.hpp"
#include "input/prompts/message_forms.hpp"
#include "input/prompts/prompt_format.hpp"

namespace akshara {
namespace {

/// One prompt, or one for each form of a message that has several.
std::vector<Prompt> prompts_of(PromptText written) {
  std::vector<MessageForm> forms{{{}, std::string(written.text)}};
  try {
    if (has_message_forms(written.text)) forms = message_forms(written.text);
  } catch (const Error& error) {
    written.faults.push_back({std::string(written.text), error.cause()});
  }
  const std::string id = written.id.empty() ? std::to_string(written.position.line) : written.id;
  std::vector<Prompt> prompts;
  for (const MessageForm& form : forms) {
    if (trim_blank(form.text).empty() && written.faults.empty()) continue;
    Prompt& prompt = prompts.emplace_back(Prompt{
        id + form.name, written.position.line, {{form.text, written.position}}, written.faults});
    read_inline_ssml(prompt);
  }
  return prompts;
}

void read_text_format(PromptFormat::Kind kind, InputFile file, const TextOptions& options,
                      const std::string& column, const TextSink& take_text, const PromptSink& take,
                      const Reporter& report) {
  using enum PromptFormat::Kind;
  TextOptions text = options;
  // With its Hindi in escapes, such a file is all ASCII, and has no encoding to find.
  if (text.encoding.empty() && text.font.empty() && (kind == json || kind == properties))
    text.encoding = "unicode";
  text.encoding = choose_encoding(file, text, report);
  text.font.clear();
  TextSource source(std::move(file), text, report);
  switch (kind) {
    case json: read_prompt_json(source, options, column, take_text, report); break;
    case properties: read_properties(source, options, take_text, report); break;
    case gettext: read_gettext(source, take_text, report); break;
    case subtitles: read_subtitles(source, take_text); break;
    case abnf: read_abnf(source, take); break;
    default:
      while (const auto line = source.next()) take_text({{}, *line, {source.line(), 1}});
  }
}

}  // namespace

void read_prompts(InputFile file, const TextOptions& options, const std::string& column,
                  const PromptSink& take, const Reporter& report) {
  using enum PromptFormat::Kind;
  const std::string name = file.name();
  PromptFormat format = prompt_format_of(file, options);
  if (!column.empty() && format.kind == lines) format.kind = table;
  if (!column.empty() && format.kind != table && format.kind != json)
    throw Error({name}, "this file has no columns; leave out --column");
  const PromptSink take_unicode = [&](Prompt prompt) {
    read_percent_escapes(prompt);
    replace_controls(prompt);
    take(std::move(prompt));
  };
  FontPrompts fonts(options.font, name, take_unicode, report);
  const PromptSink take_parsed = [&](Prompt prompt) {
    for (const PromptFault& fault : prompt.faults)
      report({Severity::warning, {name, prompt.line}, quote(fault.text) + ": " + fault.reason});
    read_entities(prompt, !options.font.empty());
    read_formatting_tags(prompt);
    fonts.add(std::move(prompt));
  };
  const TextSink take_text = [&](PromptText written) {
    if (!written.id.empty() && written.faults.empty() && trim_blank(written.text).empty())
      report({Severity::warning,
              {name, written.position.line},
              "left out " + quote(written.id) + ", which has no text"});
    for (Prompt& prompt : prompts_of(std::move(written))) take_parsed(std::move(prompt));
  };
  TextOptions text = options;
  text.hints_at_font = false;
  if (format.kind == xml) {
    read_prompt_xml(file, take_parsed);
  } else if (format.kind == android) {
    read_android_strings(file, take_text);
  } else if (format.kind == table) {
    read_prompt_table(std::move(file), text, format.delimiter, column, take_text, report);
  } else {
    read_text_format(format.kind, std::move(file), text, column, take_text, take_parsed, report);
  }
  fonts.finish();
}

}  // namespace akshara
