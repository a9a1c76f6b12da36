#include "jobs/prompts/prompts.hpp"

#include <fmt/core.h>

#include <cmath>
#include <filesystem>
#include <set>

#include "base/unicode.hpp"
#include "formats/espeak_voice.hpp"
#include "formats/formatters.hpp"
#include "formats/json_text.hpp"
#include "input/prompts/prompt_reader.hpp"
#include "io/output_file.hpp"
#include "io/tables/table.hpp"

namespace akshara {
namespace {

/// A file for each prompt, named after its id.
class PromptFolder {
 public:
  PromptFolder(const std::string& path, std::string ending, const std::vector<std::string>& inputs,
               const Reporter& report)
      : path_(path), ending_(std::move(ending)), inputs_(inputs), report_(report) {
    std::error_code error;
    std::filesystem::create_directories(path_, error);
    if (error) throw Error({path}, "cannot make the folder: " + error.message());
  }

  void write(const std::string& id, std::string_view bytes) {
    const std::filesystem::path path = path_ / (name_for(id) + ending_);
    for (const std::string& input : inputs_) refuse_same_file(input, path);
    // Writing would follow a link out of the folder.
    if (std::filesystem::is_symlink(path))
      throw Error({path}, "this is a link, and was left as it is; remove it");
    OutputFile file(path);
    file.write(bytes);
    file.commit();
  }

 private:
  std::string name_for(const std::string& id) {
    constexpr std::size_t most_characters = 60;
    std::u32string letters = to_utf32(id).substr(0, most_characters);
    for (char32_t& letter : letters) {
      const bool is_inner_mark = &letter != letters.data() && (letter == U'.' || letter == U'-');
      if (!is_ascii_letter(letter) && letter - U'0' >= 10 &&
          letter_kind(letter) == LetterKind::other && !is_inner_mark)
        letter = U'_';
    }
    std::string name = to_utf8(letters);
    // Some file systems do not tell capitals from small letters.
    std::size_t& repeats = uses_[ascii_lower(name)];
    if (++repeats == 1) return name;
    // No id gives a name with this mark.
    name += fmt::format("~{}", repeats);
    report_({Severity::warning,
             {},
             fmt::format("an earlier prompt has the file name of {}, so this one is {}{}",
                         quote(id), name, ending_)});
    return name;
  }

  std::filesystem::path path_;
  std::string ending_;
  const std::vector<std::string>& inputs_;
  const Reporter& report_;
  std::unordered_map<std::string, std::size_t> uses_;
};

std::string describe(const PromptDoubt& doubt) {
  if (doubt.is_unreadable()) return fmt::format("{}: unreadable: {}", doubt.text, doubt.reason);
  const std::string others =
      doubt.others.empty() ? "; " + doubt.reason : ", or " + join(doubt.others, " or ");
  return fmt::format("{}: {} ({:.0f}% sure){}", doubt.text, doubt.said, 100 * doubt.confidence,
                     others);
}

std::string report_of(const SaidPrompt& prompt) {
  std::string out = fmt::format("{}\n  written  {}\n  spoken   {}\n", printable(prompt.id),
                                printable(prompt.written), printable(prompt.marked));
  for (const PromptDoubt& doubt : prompt.doubts) {
    out += fmt::format("  {:<9}{}\n", doubt.is_unreadable() ? "error" : "doubt",
                       printable(describe(doubt)));
    if (!doubt.fix.empty())
      out += fmt::format("           akshara exceptions add {}\n", printable(doubt.fix));
  }
  return out + '\n';
}

std::string csv_row(const std::array<std::string_view, 6>& cells) {
  std::string out;
  append_table_row(out, cells, ',', "\r\n");
  return out;
}

std::string csv_row_of(const SaidPrompt& prompt) {
  std::vector<std::string> doubts;
  doubts.reserve(prompt.doubts.size());
  for (const PromptDoubt& doubt : prompt.doubts) doubts.push_back(describe(doubt));
  return csv_row(
      {prompt.id, prompt.written, prompt.spoken, prompt.phones, prompt.ssml, join(doubts, "; ")});
}

std::string google_line(const SaidPrompt& prompt, Alphabet alphabet) {
  std::vector<std::string> all;
  all.reserve(prompt.needed.size());
  for (const auto& [word, phones] : prompt.needed)
    all.push_back(google_pronunciation(word, phones, alphabet));
  return fmt::format(
      R"({{"id":{},"input":{{"{}":{},"customPronunciations":{{"pronunciations":[{}]}}}}}})"
      "\n",
      json_string(prompt.id), prompt.spoken_ssml.empty() ? "text" : "ssml",
      json_string(prompt.spoken_ssml.empty() ? prompt.spoken : prompt.spoken_ssml), join(all, ","));
}

/// Each kind is reported once, and is then in `reported`.
void report_lost_markup(const SaidPrompt& prompt, std::set<std::string>& reported,
                        const Reporter& report) {
  for (const std::string& markup : prompt.lost_markup) {
    if (reported.insert(markup).second)
      report({Severity::warning,
              {prompt.file, prompt.line},
              markup + " cannot be passed on in the SSML, and is left out wherever it stands"});
  }
}

void write_sound(const SaidPrompt& prompt, PromptFolder& folder, const Reporter& report) {
  if (!prompt.phrases.empty()) {
    folder.write(prompt.id, speak_aloud(prompt.phrases));
    return;
  }
  report({Severity::warning,
          {prompt.file, prompt.line},
          fmt::format("the prompt {} has no word that can be said, so it gets no WAV file",
                      quote(prompt.id))});
}

}  // namespace

std::string json_line(const SaidPrompt& prompt) {
  std::vector<std::string> doubts;
  for (const PromptDoubt& doubt : prompt.doubts) {
    std::vector<std::string> others;
    std::ranges::transform(doubt.others, std::back_inserter(others), json_string);
    doubts.push_back(fmt::format(
        R"({{"text":{},"said":{},"unreadable":{},"confidence":{},"alternatives":[{}],"reason":{}}})",
        json_string(doubt.text), json_string(doubt.said), doubt.is_unreadable(),
        std::round(double{doubt.confidence} * 1000) / 1000, join(others, ","),
        json_string(doubt.reason)));
  }
  return fmt::format(R"({{"id":{},"written":{},"spoken":{},"ipa":{},"ssml":{},"doubts":[{}]}})"
                     "\n",
                     json_string(prompt.id), json_string(prompt.written),
                     json_string(prompt.spoken), json_string(prompt.phones),
                     json_string(prompt.ssml), join(doubts, ","));
}

void say_prompts(const PromptsOptions& options, const Frontend& frontend,
                 const std::function<void(const SaidPrompt&)>& take, const Reporter& report) {
  const Style style(options.format, frontend.hindi());
  PromptSpeaker speaker(frontend, style, options.input.latin, options.voice);
  for (const std::string& path : options.input.files) {
    InputFile file = options.input.open(path);
    const std::string name = file.name();
    const auto say = [&](const Prompt& prompt) {
      SaidPrompt said = speaker.say(prompt);
      said.file = name;
      take(said);
    };
    read_prompts(std::move(file), options.input.text, options.input.column, say, report);
  }
}

PromptsSummary write_prompts(const PromptsOptions& options, const Frontend& frontend,
                             const Reporter& report) {
  const std::vector<std::string>& inputs = options.input.files;
  std::optional<PromptFolder> documents;
  std::optional<PromptFolder> sounds;
  std::optional<OutputFile> file;
  if (options.layout == PromptLayout::ssml && options.output != "-") {
    documents.emplace(options.output, ".ssml", inputs, report);
  } else {
    for (const std::string& input : inputs) refuse_same_file(input, options.output);
    if (frontend.store()) refuse_same_file(frontend.store()->path, options.output);
    file.emplace(options.output);
  }
  if (!options.audio.empty()) sounds.emplace(options.audio, ".wav", inputs, report);
  // Without a byte-order mark, Excel reads UTF-8 as its own code page.
  if (file && options.layout == PromptLayout::csv)
    file->write("\uFEFF" + csv_row({"id", "written", "spoken", "ipa", "ssml", "doubts"}));
  PromptsSummary summary;
  std::set<std::string> lost_markup;
  const auto write = [&](const SaidPrompt& prompt) {
    ++summary.prompts;
    summary.doubted += prompt.doubts.empty() ? 0 : 1;
    summary.unreadable += std::ranges::any_of(prompt.doubts, &PromptDoubt::is_unreadable) ? 1 : 0;
    if (options.layout != PromptLayout::text) report_lost_markup(prompt, lost_markup, report);
    if (sounds) write_sound(prompt, *sounds, report);
    if (documents)
      documents->write(prompt.id,
                       "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + prompt.ssml + '\n');
    if (!file) return;
    switch (options.layout) {
      case PromptLayout::text: file->write(report_of(prompt)); break;
      case PromptLayout::json: file->write(json_line(prompt)); break;
      case PromptLayout::google: file->write(google_line(prompt, options.format.alphabet)); break;
      case PromptLayout::csv: file->write(csv_row_of(prompt)); break;
      case PromptLayout::ssml: file->write(prompt.ssml + '\n'); break;
    }
  };
  say_prompts(options, frontend, write, report);
  if (file) file->commit();
  if (summary.prompts == 0) report({Severity::warning, {}, "no prompt was read"});
  return summary;
}

}  // namespace akshara
