#include "pls/diff.hpp"

#include <fmt/core.h>

#include <map>
#include <memory>

#include "cli/commands.hpp"
#include "cli/print.hpp"

namespace akshara::cli {

void add_diff(Command& root) {
  const auto paths = std::make_shared<std::pair<std::string, std::string>>();
  Command command = root.add("diff", "List the words that two lexicons say differently",
                             "akshara diff old.pls new.pls");
  command.option("OLD", paths->first, "A PLS file").required();
  command.option("NEW", paths->second, "A PLS file").required();
  command.runs([paths] {
    const pls::Lexicon before(InputFile(paths->first), report);
    const pls::Lexicon after(InputFile(paths->second), report);
    std::map<std::string_view, std::size_t> counts;
    for (const pls::Change& change : pls::diff(before, after)) {
      std::string_view kind = "changed";
      if (change.before.empty()) kind = "added";
      if (change.after.empty()) kind = "removed";
      ++counts[kind];
      print_row({kind, change.grapheme, change.role, change.before, change.after});
    }
    summarize(fmt::format("{} added, {} removed, {} changed.", counts["added"], counts["removed"],
                          counts["changed"]));
    return exit_success;
  });
}

}  // namespace akshara::cli
