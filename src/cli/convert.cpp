#include "jobs/convert.hpp"

#include <fmt/core.h>

#include <memory>

#include "cli/commands.hpp"
#include "cli/print.hpp"
#include "cli/shared_options.hpp"

namespace akshara::cli {

void add_convert(Command& root) {
  const auto options = std::make_shared<ConvertOptions>();
  Command command = root.add("convert", "Convert legacy fonts, ISCII, IT3 and the Brahmi scripts",
                             "akshara convert --font krutidev letter.txt -o unicode.txt\n"
                             "akshara convert --font auto --show-font mixed.txt\n"
                             "echo भारत | akshara convert --to bengali");
  command.option("FILE", options->input, "A text file; - is standard input");
  add_output_option(command, options->output);
  add_text_options(command, options->text);
  command.option("--from", options->from, "it3, iscii or a script, such as tamil")
      .value_name("NAME");
  command.option("--to", options->to, "it3, iscii or a script; devanagari if only --from is named")
      .value_name("NAME");
  command.flag("--show-font", options->names_fonts,
               "Start each line with its font, or none, and a tab");
  command.runs([options] {
    const ConvertSummary summary = convert(*options, report);
    std::size_t others = summary.lines;
    std::vector<std::string> parts;
    for (const auto& [font, lines] : summary.lines_by_font) {
      parts.push_back(fmt::format("{} in {}", lines, font));
      others -= lines;
    }
    if (others > 0) parts.push_back(fmt::format("{} in English or Unicode", others));
    if (!options->text.font.empty() && summary.lines > 0)
      summarize(fmt::format("Read {}: {}.", counted(summary.lines, "line"), join(parts, ", ")));
    return exit_success;
  });
}

}  // namespace akshara::cli
