#include "pls/edit/merge.hpp"

#include <fmt/core.h>

#include <memory>

#include "cli/commands.hpp"
#include "cli/print.hpp"
#include "cli/shared_options.hpp"
#include "io/output_file.hpp"

namespace akshara::cli {

void add_merge(Command& root) {
  struct Options {
    std::vector<std::string> files;
    std::string output = "-";
    pls::OnConflict policy = pls::OnConflict::stop;
  };
  const auto options = std::make_shared<Options>();
  Command command = root.add("merge", "Join PLS lexicons of one language",
                             "akshara merge hand.pls names.pls -o all.pls\n"
                             "akshara merge old.pls new.pls --on-conflict replace -o all.pls");
  command.option("FILE", options->files, "The lexicons; the first keeps its layout").required();
  add_output_option(command, options->output);
  command.option(
      "--on-conflict", options->policy, pls::on_conflict_names,
      "For a word with two readings: write nothing, keep the first, replace it, or keep both");
  command.runs([options] {
    for (const std::string& path : options->files) refuse_same_file(path, options->output);
    pls::Merger merger(InputFile(options->files.front()), report);
    for (const std::string& path : std::span(options->files).subspan(1))
      merger.add(InputFile(path), options->policy);
    const pls::Merger::Totals& totals = merger.totals();
    if (totals.conflicts > 0 && options->policy == pls::OnConflict::stop) {
      summarize(
          fmt::format("Wrote nothing, because of {}.", counted(totals.conflicts, "conflict")));
      return exit_findings;
    }
    OutputFile file(options->output);
    file.write(merger.bytes());
    file.commit();
    summarize(fmt::format("Added {} to those of {}: {} dropped, {} settled.",
                          counted(totals.added, "lexeme"), options->files.front(),
                          counted(totals.repeats, "repeat"),
                          counted(totals.conflicts, "conflict")));
    return exit_success;
  });
}

}  // namespace akshara::cli
