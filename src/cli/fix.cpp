#include "pls/edit/fix.hpp"

#include <fmt/core.h>

#include <memory>

#include "cli/commands.hpp"
#include "cli/print.hpp"
#include "cli/shared_options.hpp"
#include "io/output_file.hpp"

namespace akshara::cli {
namespace {

struct FixCommandOptions {
  std::string file;
  std::string output = "-";
  pls::FixOptions fix;
  bool in_place = false;
  bool dry_run = false;
};

int fix_file(const FixCommandOptions& options) {
  if (options.in_place && (options.output != "-" || options.file == "-"))
    throw Error("--in-place needs a file, and no -o");
  if (!options.in_place) refuse_same_file(options.file, options.output);
  const std::string name = options.file == "-" ? "<stdin>" : options.file;
  const std::string& output = options.in_place ? options.file : options.output;
  const pls::Fixed fixed = pls::fix(InputFile(options.file), options.fix);
  for (const Finding& change : fixed.changes) report(change.in(name));
  const bool writes = !options.dry_run && !(options.in_place && fixed.changes.empty());
  if (writes) {
    OutputFile file(output);
    file.write(fixed.bytes);
    file.commit();
  }
  const std::string mended_name = writes && output != "-" ? output : name + " (mended)";
  for (Finding error : fixed.errors) {
    if (error.rule == "missing-attribute") error.message += ", or give --lang or --alphabet";
    report(error.in(fixed.changes.empty() ? name : mended_name));
  }
  summarize(fmt::format("{}: {} {}; {} left.", name, options.dry_run ? "would make" : "made",
                        counted(fixed.changes.size(), "change"),
                        counted(fixed.errors.size(), "error")));
  return fixed.errors.empty() ? exit_success : exit_findings;
}

}  // namespace

void add_fix(Command& root) {
  const auto options = std::make_shared<FixCommandOptions>();
  Command command = root.add("fix", "Mend a PLS lexicon, in any language, and report each change",
                             "akshara fix hand.pls --dry-run\n"
                             "akshara fix hand.pls --lang hi-IN --alphabet ipa -o mended.pls");
  command.option("FILE", options->file, "A PLS file, or - for standard input").required();
  add_output_option(command, options->output);
  command.flag("--in-place", options->in_place, "Replace the file itself");
  command.flag("--dry-run", options->dry_run, "Only report the changes");
  command.option("--lang", options->fix.language, "The xml:lang, if the file has none")
      .value_name("TAG");
  command.option("--alphabet", options->fix.alphabet, "The alphabet, if the file names none")
      .value_name("NAME");
  command.runs([options] { return fix_file(*options); });
}

}  // namespace akshara::cli
