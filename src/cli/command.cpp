#include "cli/command.hpp"

#include <fmt/core.h>

#include <CLI/CLI.hpp>
#include <charconv>

#include "base/unicode.hpp"
#include "cli/print.hpp"

namespace akshara::cli {
namespace {

const CLI::App& chosen_command(const CLI::App& app) {
  const CLI::App* chosen = &app;
  while (!chosen->get_subcommands().empty()) chosen = chosen->get_subcommands().front();
  return *chosen;
}

std::string full_name(const CLI::App& command) {
  std::string name = command.get_name();
  for (const CLI::App* above = command.get_parent(); above; above = above->get_parent())
    name.insert(0, above->get_name() + " ");
  return name;
}

int refuse_usage(const CLI::App& app, std::string cause) {
  const CLI::App& command = chosen_command(app);
  std::vector<std::string> names;
  for (const CLI::App* below : command.get_subcommands({})) names.push_back(below->get_name());
  const std::vector<std::string> extra = app.remaining(true);
  if (cause.ends_with(" missing") && contains(cause, ':')) {
    cause = cause.substr(0, cause.find(':')) + " needs a value after it";
  } else if (!extra.empty() && extra.front().starts_with('-')) {
    cause = quote(extra.front()) + " is not an option of this command";
  } else if (!names.empty()) {
    cause = (extra.empty() ? "a command is needed" : quote(extra.front()) + " is not a command") +
            "; use one of " + join(names, ", ");
  } else if (!extra.empty()) {
    cause = quote(extra.front()) + " is one argument too many; put a phrase in quotes" +
            (command.get_option_no_throw("--output") ? ", and -o before a file to write" : "");
  }
  report({Severity::error, {}, fmt::format("{} (see {} --help)", cause, full_name(command))});
  return exit_failure;
}

}  // namespace

Option& Option::required() {
  option_->required();
  return *this;
}

Option& Option::value_name(const std::string& name) {
  option_->type_name(name);
  return *this;
}

Option& Option::choices(std::span<const std::string_view> names) {
  option_->check(CLI::Validator(
      [names](const std::string& value) {
        return contains(names, value) ? "" : quote(value) + " is not one of " + join(names, ", ");
      },
      ""));
  return value_name(join(names, "|"));
}

Option& Option::repeatable() {
  option_->allow_extra_args(false);
  return *this;
}

Option& Option::comma_separated() {
  option_->delimiter(',');
  return repeatable();
}

Command Command::add(const std::string& name, const std::string& summary,
                     const std::string& examples) {
  app_->require_subcommand(1);
  CLI::App* below = app_->add_subcommand(name, summary);
  below->require_subcommand(0, 0)->group("Commands");
  below->footer("Examples:\n  " + replace_all(examples, "\n", "\n  "));
  return {below, status_};
}

Option Command::option(const std::string& names, std::string& target, const std::string& help) {
  return Option(app_->add_option(names, target, help)
                    ->type_name(names.starts_with('-') ? "TEXT" : "")
                    ->default_str(target));
}

Option Command::option(const std::string& names, std::vector<std::string>& target,
                       const std::string& help) {
  return Option(
      app_->add_option(names, target, help)->type_name(names.starts_with('-') ? "TEXT" : ""));
}

Option Command::option(const std::string& names, std::size_t& target, std::size_t least,
                       std::size_t most, const std::string& help) {
  const auto set = [&target, names, least, most](const std::string& value) {
    const auto [end, status] = std::from_chars(value.data(), value.data() + value.size(), target);
    if (status != std::errc() || end != value.data() + value.size() || target < least ||
        target > most) {
      throw CLI::ValidationError(
          names, fmt::format("{} is not a whole number from {} {}", quote(value), least,
                             most > UINT32_MAX ? "up" : fmt::format("to {}", most)));
    }
  };
  return on_value(names, set, target == 0 ? "" : std::to_string(target), help).value_name("N");
}

Option Command::flag(const std::string& names, bool& target, const std::string& help) {
  return Option(app_->add_flag(names, target, help));
}

Option Command::on_value(const std::string& names,
                         const std::function<void(const std::string&)>& set, std::string_view usual,
                         const std::string& help) {
  return Option(
      app_->add_option_function<std::string>(names, set, help)->default_str(std::string(usual)));
}

std::vector<Help> Command::help() const {
  std::vector<Help> all;
  for (std::vector<const CLI::App*> waiting{app_}; !waiting.empty();) {
    const CLI::App& app = *waiting.back();
    waiting.pop_back();
    const std::string footer = app.get_footer();
    Help& help =
        all.emplace_back(Help{std::string(trim(full_name(app).substr(app_->get_name().size()))),
                              app.get_description(), footer.substr(footer.find('\n') + 1)});
    for (const CLI::Option* option : app.get_options()) {
      Help::Item& item = help.options.emplace_back(
          Help::Item{{}, std::string(trim(option->get_type_name())), option->get_description()});
      for (const std::string& name : option->get_snames()) item.flags.push_back("-" + name);
      for (const std::string& name : option->get_lnames()) item.flags.push_back("--" + name);
      if (item.value_name.ends_with(':')) item.value_name.pop_back();
      if (item.value_name.empty() && item.flags.empty()) item.value_name = option->get_name();
    }
    const std::vector<const CLI::App*> below = app.get_subcommands({});
    for (const CLI::App* command : below) help.subcommands.push_back(command->get_name());
    waiting.insert(waiting.end(), below.rbegin(), below.rend());
  }
  return all;
}

void Command::runs(std::function<int()> job) {
  app_->callback([status = status_, job = std::move(job)] { *status = job(); });
}

int run(int argc, const char* const* argv, const std::function<void(Command&)>& define) {
  CLI::App app("Hindi headwords to W3C PLS pronunciation lexicons.", "akshara");
  int status = exit_success;
  try {
    app.set_version_flag("--version", "akshara " AKSHARA_VERSION);
    Command root(&app, &status);
    define(root);
    app.footer(
        "Examples:\n  akshara generate words.txt -o hindi.pls\n  akshara explain कमला\n  akshara "
        "generate --help");
    std::vector<const char*> arguments(argv, argv + argc);
    if (argc > 1 && std::string_view(argv[1]) == "help") {
      arguments.erase(arguments.begin() + 1);
      arguments.push_back("--help");
    }
    app.parse(argc, arguments.data());
    finish_printing();
    return status;
  } catch (const CLI::Success& request) {
    return app.exit(request);
  } catch (const CLI::ParseError& error) {
    return refuse_usage(app, error.what());
  } catch (const Error& error) {
    report({Severity::error, error.place(), error.cause()});
  } catch (const std::exception& error) {
    report({Severity::error, {}, error.what()});
  }
  return exit_failure;
}

}  // namespace akshara::cli
