#include "formats/espeak_data.hpp"

#include <memory>

#include "cli/commands.hpp"
#include "cli/print.hpp"

namespace akshara::cli {

void add_espeak_data(Command& root) {
  struct Options {
    std::string entries = "-";
    std::string folder;
  };
  const auto options = std::make_shared<Options>();
  Command command =
      root.add("espeak-data", "Make a data folder with which espeak-ng says your words",
               "akshara generate words.txt --format espeak | akshara espeak-data -o voice");
  command.option("FILE", options->entries,
                 "What --format espeak wrote; standard input if none, or -");
  command.option("-o,--output", options->folder, "The folder to write in")
      .value_name("FOLDER")
      .required();
  command.runs([options] {
    write_espeak_data(InputFile(options->entries), options->folder);
    summarize("Use it as: " + espeak_command(options->folder));
    return exit_success;
  });
}

}  // namespace akshara::cli
