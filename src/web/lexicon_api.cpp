#include "base/unicode.hpp"
#include "jobs/generate/lexicon_writer.hpp"
#include "pls/validator.hpp"
#include "web/api.hpp"

namespace akshara::web {
namespace {

constexpr std::size_t most_messages = 200;

struct Messages {
  Json shown = Json::array();
  std::size_t count = 0;

  Reporter reporter() {
    return [this](const Message& message) {
      if (count++ < most_messages) shown.push_back(to_string(message));
    };
  }
};

InputOptions input_of(const Json& request, const std::string& bytes) {
  return {.files = {request.value("name", "words")},
          .text = {.font = request.value("font", "") == "auto" ? "auto" : ""},
          .is_text = request.value("text", "") == "true",
          .open = [&bytes](const std::string& name) { return InputFile(name, bytes); }};
}

std::string profile_of(const Json& request) {
  return request.value("profile", pls::standard_profile);
}

/// Gives each finding the text before and after its place.
void add_excerpts(Json& findings, InputFile file) {
  constexpr std::size_t reach = 90;
  LineReader lines(std::move(file));
  std::u32string line;
  for (Json& finding : findings) {
    while (lines.line() < finding["line"].get<std::size_t>()) {
      const auto next = lines.next();
      if (!next) return;
      if (finding["line"] == lines.line()) line = to_utf32(*next);
    }
    const std::size_t column =
        std::min(line.size(), std::max<std::size_t>(finding["column"].get<std::size_t>(), 1) - 1);
    const std::size_t begin = column - std::min(column, reach);
    finding["before"] = to_utf8(line.substr(begin, column - begin));
    finding["after"] = to_utf8(line.substr(column, reach));
  }
}

}  // namespace

Json show_profiles(Workspace& /*workspace*/, const Json& /*request*/) {
  Json all = Json::array();
  for (const pls::Profile& profile : pls::profiles())
    all.push_back({{"name", profile.name}, {"label", profile.label}});
  return all;
}

Json queue_upload(Workspace& workspace, const Json& request, const std::string& bytes) {
  Messages messages;
  const std::size_t skipped = workspace.review_words(input_of(request, bytes), messages.reporter());
  return {{"skipped", skipped}, {"messages", messages.shown}, {"messageCount", messages.count}};
}

Json generate_upload(Workspace& workspace, const Json& request, const std::string& bytes) {
  constexpr std::size_t most_words = 250'000;
  Messages messages;
  const Pronouncer& hindi = workspace.frontend().hindi();
  const Style style(
      {.profile = profile_of(request), .with_spellings = request.value("spellings", "") == "true"},
      hindi);
  HeadwordList list(style.prefers_broadcast() ? workspace.frontend().for_one_reading() : hindi,
                    messages.reporter());
  read_headwords(input_of(request, bytes), list, messages.reporter());
  if (list.items().size() > most_words)
    throw Error("the page takes up to " + counted(most_words, "word") +
                "; for more, run akshara generate");
  std::map<std::size_t, std::string> parts;
  const WriteTotals totals = write_lexicon(
      list, style, 0, [&](std::size_t part, std::string_view text) { parts[part] += text; },
      messages.reporter());
  Json files = Json::array();
  for (auto& [part, text] : parts) {
    if (totals.entries > 0)
      files.push_back({{"name", part == 0 ? "hindi.pls" : part_name("hindi.pls", part)},
                       {"text", std::move(text)}});
  }
  return {{"files", std::move(files)},
          {"lexemes", totals.entries},
          {"skipped", list.skipped() + totals.skipped},
          {"messages", messages.shown},
          {"messageCount", messages.count}};
}

Json validate_upload(Workspace& /*workspace*/, const Json& request, const std::string& bytes) {
  const std::string name = request.value("name", "lexicon");
  std::vector<Finding> first;
  const pls::Verdict verdict =
      pls::validate(InputFile(name, bytes), {.profile = profile_of(request)}, [&](Finding finding) {
        if (first.size() < most_messages) first.push_back(std::move(finding));
      });
  std::ranges::stable_sort(first, {}, &Finding::position);
  Json findings = Json::array();
  for (const Finding& finding : first) {
    findings.push_back({{"line", finding.position.line},
                        {"column", finding.position.column},
                        {"isError", finding.severity == Severity::error},
                        {"message", finding.message},
                        {"before", ""},
                        {"after", ""}});
  }
  std::string unshown;
  try {
    add_excerpts(findings, InputFile(name, bytes));
  } catch (const Error& error) {
    unshown = error.cause();
  }
  return {{"findings", findings},         {"errors", verdict.errors},
          {"warnings", verdict.warnings}, {"lexemes", verdict.lexemes},
          {"complete", verdict.complete}, {"unshown", unshown}};
}

}  // namespace akshara::web
