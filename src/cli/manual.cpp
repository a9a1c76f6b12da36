#include <fmt/core.h>

#include <memory>

#include "cli/commands.hpp"
#include "cli/shared_options.hpp"
#include "io/output_file.hpp"

namespace akshara::cli {
namespace {

enum class Manual : std::uint8_t { man, bash };
constexpr Names<Manual, 2> manual_names{{"man", "bash"}};

std::string roff(std::string text) {
  return "\\&" + replace_all(replace_all(std::move(text), "\\", "\\e"), "-", "\\-");
}

std::string man_page(const std::vector<Help>& commands) {
  std::string out = fmt::format(
      ".\\\" -*- coding: UTF-8 -*-\n.TH AKSHARA 1 \"\" \"akshara {}\"\n.SH NAME\nakshara \\- "
      "{}\n.SH SYNOPSIS\n.B akshara\n.I COMMAND\n[OPTION...]\n.SH COMMANDS\n",
      AKSHARA_VERSION, commands.front().summary);
  for (const Help& command : std::span(commands).subspan(1)) {
    out += fmt::format(".SS akshara {}\n{}\n", command.name, roff(command.summary));
    for (const Help::Item& option : command.options) {
      if (!contains(option.flags, "--help"))
        out += fmt::format(".TP\n\\fB{}\\fR {}\n{}\n", roff(join(option.flags, ", ")),
                           roff(option.value_name), roff(option.text));
    }
    out += ".PP\n.nf\n" + roff(command.examples) + "\n.fi\n";
  }
  return out +
         ".SH ENVIRONMENT\n.TP\n.B AKSHARA_STORE\nThe exception store, if no option names "
         "one.\n.SH EXIT STATUS\n0 for success, 1 for findings such as an invalid lexicon, and 2 "
         "for wrong usage or a file that cannot be read or written.\n";
}

std::string bash_completion(const std::vector<Help>& commands) {
  std::string values;
  std::string words;
  // The longest names first, since the first pattern that fits wins.
  for (std::size_t at = commands.size(); at-- > 0;) {
    const Help& command = commands[at];
    std::string first = join(command.subcommands, " ");
    std::string flags;
    for (const Help::Item& option : command.options) {
      flags += " " + join(option.flags, " ");
      if (!contains(option.value_name, '|')) continue;
      const std::string choices = replace_all(option.value_name, "|", " ");
      if (option.flags.empty()) {
        first = choices;
      } else {
        values += fmt::format("    '{} '*'{}') words='{}' ;;\n", command.name, option.flags.back(),
                              choices);
      }
    }
    words += fmt::format("    '{0}') words='{1}' flags='{2}' ;;\n    '{0} '*) flags='{2}' ;;\n",
                         command.name, first, flags);
  }
  return fmt::format(R"(_akshara() {{
  local typed=${{COMP_WORDS[COMP_CWORD]}} words='' flags=''
  case ${{COMP_WORDS[*]:1:COMP_CWORD-1}} in
{}{}  esac
  [[ $typed != -* ]] || words=$flags
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$typed")
}}
complete -o default -F _akshara akshara
)",
                     values, words);
}

}  // namespace

void add_manual(Command& root) {
  struct Options {
    Manual kind = Manual::man;
    std::string output = "-";
  };
  const auto options = std::make_shared<Options>();
  Command command = root.add("manual", "Write the man page, or the completion script for bash",
                             "akshara manual man | man -l -\nsource <(akshara manual bash)");
  command.option("KIND", options->kind, manual_names, "What to write").required();
  add_output_option(command, options->output);
  command.runs([options, root] {
    OutputFile file(options->output);
    file.write(options->kind == Manual::man ? man_page(root.help()) : bash_completion(root.help()));
    file.commit();
    return exit_success;
  });
}

}  // namespace akshara::cli
