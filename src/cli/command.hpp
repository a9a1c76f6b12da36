#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/strings.hpp"

namespace CLI {
class App;
class Option;
}  // namespace CLI

namespace akshara::cli {

inline constexpr int exit_success = 0;
inline constexpr int exit_findings = 1;
inline constexpr int exit_failure = 2;

class Option {
 public:
  explicit Option(CLI::Option* option) : option_(option) {}

  Option& required();
  /// The word that stands for the value in the help.
  Option& value_name(const std::string& name);
  Option& choices(std::span<const std::string_view> names);
  /// May be given several times, with one value each.
  Option& repeatable();
  /// Takes several values with commas between them, and leaves the next argument alone.
  Option& comma_separated();

 private:
  CLI::Option* option_;
};

/// What --help says of a command.
struct Help {
  struct Item {
    /// Empty for a positional argument.
    std::vector<std::string> flags;
    std::string value_name;
    std::string text;
  };

  /// The words after the program's name.
  std::string name;
  std::string summary;
  std::string examples;
  std::vector<Item> options;
  std::vector<std::string> subcommands;
};

/// The part of CLI11 that subcommands use. Only command.cpp pays for compiling that library.
/// A name with no dash is a positional argument. Targets must outlive the run.
class Command {
 public:
  Command(CLI::App* app, int* status) : app_(app), status_(status) {}

  /// `examples` are whole command lines, one a line.
  Command add(const std::string& name, const std::string& summary, const std::string& examples);

  Option option(const std::string& names, std::string& target, const std::string& help);
  Option option(const std::string& names, std::vector<std::string>& target,
                const std::string& help);
  Option option(const std::string& names, std::size_t& target, std::size_t least, std::size_t most,
                const std::string& help);
  Option flag(const std::string& names, bool& target, const std::string& help);

  template <class Enum, std::size_t Count>
  Option option(const std::string& names, Enum& target, const Names<Enum, Count>& values,
                const std::string& help) {
    const auto set = [&target, &values](const std::string& name) {
      target = values.find(name).value_or(target);
    };
    return on_value(names, set, names.starts_with('-') ? values[target] : "", help)
        .choices(values.all);
  }

  /// The job, which returns the exit status.
  void runs(std::function<int()> job);

  /// Of this command and all below it.
  std::vector<Help> help() const;

 private:
  Option on_value(const std::string& names, const std::function<void(const std::string&)>& set,
                  std::string_view usual, const std::string& help);

  CLI::App* app_;
  int* status_;
};

/// Parses the arguments, runs the chosen job, and turns failures into messages and a status.
int run(int argc, const char* const* argv, const std::function<void(Command&)>& define);

}  // namespace akshara::cli
