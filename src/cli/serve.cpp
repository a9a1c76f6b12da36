#include <memory>

#include "cli/commands.hpp"
#include "cli/print.hpp"
#include "cli/shared_options.hpp"
#include "web/server.hpp"

namespace akshara::cli {

void add_serve(Command& root) {
  struct Options {
    InputOptions input{.files = {}};
    FrontendOptions frontend;
    std::size_t port = 0;
  };
  const auto options = std::make_shared<Options>();
  Command command = root.add("serve", "Review, hear and fix words in the browser",
                             "akshara serve words.txt\nakshara serve --port 8080 --store team.db");
  add_input_options(command, options->input, "the page asks for words if none");
  command.option("--port", options->port, 0, 65535,
                 "The port on 127.0.0.1; any free one if not named");
  add_nuktas_option(command, options->frontend);
  add_store_option(command, options->frontend.store);
  command.runs([options] {
    web::Workspace workspace(options->frontend);
    workspace.review_words(options->input, report);
    web::serve(workspace, static_cast<int>(options->port), [&](const std::string& address) {
      print(address + "\n");
      finish_printing();
      summarize("Open that address in a browser. Fixes are saved in " +
                workspace.store().location().path + ". Ctrl-C stops the server.");
    });
    return exit_success;
  });
}

}  // namespace akshara::cli
