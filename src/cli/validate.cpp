#include <fmt/core.h>

#include <memory>

#include "cli/commands.hpp"
#include "cli/print.hpp"
#include "cli/shared_options.hpp"
#include "formats/json_text.hpp"
#include "pls/edit/fix.hpp"
#include "pls/validator.hpp"

namespace akshara::cli {
namespace {

enum class FindingLayout : std::uint8_t { text, json };
constexpr Names<FindingLayout, 2> finding_layout_names{{"text", "json"}};

struct ValidateCommandOptions {
  std::vector<std::string> files{"-"};
  pls::ValidateOptions validate;
  FindingLayout layout = FindingLayout::text;
  bool strict = false;
};

void print_summary(const std::string& name, const pls::Verdict& verdict,
                   const std::string& profile) {
  summarize(fmt::format(
      "{}: {} for {}; {}, {}, {}.{}", name, verdict.errors == 0 ? "valid" : "not valid", profile,
      counted(verdict.lexemes, "lexeme"), counted(verdict.errors, "error"),
      counted(verdict.warnings, "warning"),
      verdict.complete ? "" : " The rest cannot be checked until the last error is mended."));
}

/// JSON is printed as it is found, so that a million findings need no memory.
int validate_file(const std::string& path, const ValidateCommandOptions& options) {
  const bool is_json = options.layout == FindingLayout::json;
  const std::string name = path == "-" ? "<stdin>" : path;
  if (is_json) print(fmt::format(R"({{"file":{},"findings":[)", json_string(name)));
  std::string_view separator = "\n";
  const auto show = [&](Finding finding, bool is_fixable) {
    if (!is_json) {
      if (is_fixable) finding.message += " (akshara fix mends this)";
      print(to_string(finding.in(name)) + '\n');
      return;
    }
    print(std::exchange(separator, ",\n"));
    print(fmt::format(
        R"({{"file":{},"line":{},"column":{},"severity":"{}","rule":"{}","message":{},"fixable":{}}})",
        json_string(name), finding.position.line, finding.position.column,
        finding.severity == Severity::error ? "error" : "warning", finding.rule,
        json_string(finding.message), is_fixable));
  };
  try {
    InputFile file(path);
    pls::FixTrial trial(file);
    const pls::Verdict verdict =
        pls::validate(std::move(file), options.validate,
                      [&](const Finding& finding) { show(finding, trial.mends(finding)); });
    if (is_json) {
      print(fmt::format(R"(],"valid":{},"errors":{},"warnings":{},"lexemes":{},"complete":{}}})",
                        verdict.errors == 0, verdict.errors, verdict.warnings, verdict.lexemes,
                        verdict.complete));
    } else {
      print_summary(name, verdict, options.validate.profile);
    }
    return verdict.errors > 0 || (options.strict && verdict.warnings > 0) ? exit_findings
                                                                          : exit_success;
  } catch (const Error& error) {
    if (is_json)
      print(fmt::format(R"(],"valid":false,"failure":{}}})", json_string(error.cause())));
    report({Severity::error, error.place(), error.cause()});
    return exit_failure;
  }
}

}  // namespace

void add_validate(Command& root) {
  const auto options = std::make_shared<ValidateCommandOptions>();
  Command command =
      root.add("validate", "Check PLS lexicons, in any language, and say how to mend them",
               "akshara validate hindi.pls\n"
               "akshara validate --profile polly --format json *.pls");
  command.option("FILE", options->files, "Lexicons; standard input if none, or -");
  add_profile_options(command, options->validate.profile, options->validate.phone_map);
  command.option("--format", options->layout, finding_layout_names, "How to print the findings");
  command.flag("--strict", options->strict, "Fail on warnings too");
  command.runs([options] {
    const bool is_json = options->layout == FindingLayout::json;
    int status = exit_success;
    if (is_json) print(R"({"files":[)");
    for (const std::string& path : options->files) {
      if (is_json && &path != options->files.data()) print(",\n");
      status = std::max(status, validate_file(path, *options));
    }
    if (is_json) print("]}\n");
    return status;
  });
}

}  // namespace akshara::cli
