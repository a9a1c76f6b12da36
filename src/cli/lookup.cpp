#include "pls/lookup.hpp"

#include <fmt/core.h>

#include <filesystem>
#include <memory>

#include "base/unicode.hpp"
#include "cli/commands.hpp"
#include "cli/print.hpp"
#include "cli/shared_options.hpp"
#include "io/line_reader.hpp"

namespace akshara::cli {
namespace {

enum class Layout : std::uint8_t { text, ssml };
constexpr Names<Layout, 2> layout_names{{"text", "ssml"}};

std::string why_chosen(const pls::Stretch& stretch, const pls::Candidate& candidate,
                       const pls::LookupOptions& options) {
  std::string reason = candidate.spoken->prefer ? "preferred" : "first";
  reason += fmt::format(" of {}", stretch.considered);
  if (stretch.considered == 1) reason = "the only one";
  if (options.for_recogniser) reason = "accepted";
  if (!candidate.lexeme->role.empty()) return reason + ", role " + candidate.lexeme->role;
  return options.role.empty() ? reason : reason + ", no lexeme has the role";
}

void warn_of_unused_role(const pls::Lexicon& lexicon, const std::string& role) {
  constexpr std::size_t most_shown = 20;
  std::vector<std::string_view> others;
  for (const pls::Lexeme& lexeme : lexicon.lexemes()) {
    if (lexicon.has_role(lexeme, role)) return;
    for (const std::string_view other : split_words(lexeme.role)) {
      if (others.size() < most_shown && !contains(others, other)) others.push_back(other);
    }
  }
  report({Severity::warning,
          {lexicon.name()},
          fmt::format("no lexeme has the role {}; {}", quote(role),
                      others.empty() ? "the lexicon has no roles"
                                     : "its roles include " + printable(join(others, ", ")))});
}

void warn_of_odd_text(const std::string& text) {
  std::error_code ignored;
  if (text.starts_with("<?xml") || text.starts_with("<speak")) {
    report({Severity::warning,
            {},
            "the text is XML, and its tags are taken as text to say; give only the words"});
  } else if (contains(text, '.') && std::filesystem::is_regular_file(text, ignored)) {
    report({Severity::warning,
            {text},
            "the file's name was looked up, not its text; for that, put < before the name"});
  }
}

void print_stretch(const pls::Lexicon& lexicon, const pls::Stretch& stretch,
                   const pls::LookupOptions& options) {
  if (stretch.chosen.empty()) {
    std::string reason = "not in the lexicon";
    if (lexicon.index().contains(nfc(stretch.text)))
      reason = "in the lexicon with other code points, which do not match";
    if (lexicon.index().contains(stretch.text)) reason = "in the lexicon for other roles only";
    print_row({stretch.text, "", "", "", reason});
  }
  for (const pls::Candidate& candidate : stretch.chosen) {
    const pls::Spoken& spoken = *candidate.spoken;
    std::string reason = why_chosen(stretch, candidate, options);
    if (spoken.is_alias)
      reason +=
          "; said as " + join(pls::resolve_alias(lexicon, spoken, options.for_recogniser), " or ");
    print_row({stretch.text, spoken.text, spoken.is_alias ? "alias" : spoken.alphabet,
               fmt::format("{}:{}", lexicon.name(), candidate.lexeme->position.line), reason});
  }
}

}  // namespace

void add_lookup(Command& root) {
  struct Options {
    std::string lexicon;
    std::vector<std::string> text{"-"};
    pls::LookupOptions lookup;
    Layout layout = Layout::text;
    std::string voice;
  };
  const auto options = std::make_shared<Options>();
  Command command = root.add("lookup", "Show what a lexicon makes of a text, and which lexeme wins",
                             "akshara lookup hindi.pls \"डॉ. कमला नई दिल्ली में\"\n"
                             "akshara lookup hindi.pls दिखा --role IMP\n"
                             "akshara lookup hindi.pls --format ssml < prompt.txt");
  command.option("LEXICON", options->lexicon, "A PLS file").required();
  command.option("TEXT", options->text, "The text; standard input if none, or -");
  command
      .option("--role", options->lookup.role,
              "Use the lexemes of this role, such as pos:IMP or IMP")
      .value_name("ROLE");
  command.flag("--asr", options->lookup.for_recogniser, "List all that a recogniser accepts");
  command.option("--format", options->layout, layout_names,
                 "Rows, or SSML for a service that takes no PLS");
  add_voice_option(command, options->voice);
  command.runs([options] {
    if (options->layout == Layout::ssml && options->lookup.for_recogniser)
      throw Error("SSML is for a synthesiser; leave out --asr");
    const pls::Lexicon lexicon(InputFile(options->lexicon), report);
    if (!options->lookup.role.empty()) warn_of_unused_role(lexicon, options->lookup.role);
    const std::string text =
        options->text == std::vector<std::string>{"-"} ? read_text("-") : join(options->text, " ");
    warn_of_odd_text(text);
    const std::vector<pls::Stretch> stretches = pls::look_up(lexicon, text, options->lookup);
    if (options->layout == Layout::ssml) print(pls::to_ssml(lexicon, stretches, options->voice));
    for (const pls::Stretch& stretch : stretches) {
      if (options->layout == Layout::text && stretch.is_word)
        print_stretch(lexicon, stretch, options->lookup);
    }
    return exit_success;
  });
}

}  // namespace akshara::cli
