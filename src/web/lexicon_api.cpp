#include "base/unicode.hpp"
#include "input/table_reader.hpp"
#include "jobs/curation/import.hpp"
#include "jobs/generate/lexicon_writer.hpp"
#include "pls/edit/fix.hpp"
#include "pls/validator.hpp"
#include "store/review_sheet_rows.hpp"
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
          .column = request.value("column", ""),
          .is_text = request.value("text", "") == "true",
          .open = [&bytes](const std::string& name) { return InputFile(name, bytes); }};
}

bool is_review_sheet(InputFile file) {
  std::optional<bool> has_header;
  const auto take = [&](const TableRow& row) {
    if (!has_header) has_header = ReviewSheetRows::is_header(row);
  };
  try {
    read_table(std::move(file), {}, take, [](const Message&) {});
    return has_header.value_or(false);
  } catch (const Error&) {
    // It may be no table at all.
    return false;
  }
}

std::string profile_of(const Json& request) {
  return request.value("profile", pls::standard_profile);
}

std::string file_name_of(Format format) {
  if (format == Format::espeak) return "hi_extra";
  if (format == Format::festival || format == Format::festival_nsk) return "hindi.scm";
  if (format == Format::kaldi) return "lexicon.txt";
  return format == Format::sarvam || format == Format::google
             ? "hindi.json"
             : "hindi." + std::string(format_names[format]);
}

Json make_files(const Workspace& workspace, const InputOptions& input,
                const FormatOptions& format) {
  constexpr std::size_t most_words = 250'000;
  Messages messages;
  const Pronouncer& hindi = workspace.frontend().hindi();
  const Style style(format, hindi);
  HeadwordList list(style.prefers_broadcast() ? workspace.frontend().for_one_reading() : hindi,
                    messages.reporter());
  read_headwords(input, list, messages.reporter());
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
      files.push_back(
          {{"name", part_name(file_name_of(format.format), part)}, {"text", std::move(text)}});
  }
  return {{"files", std::move(files)},
          {"lexemes", totals.entries},
          {"skipped", list.skipped() + totals.skipped},
          {"pastLimit", totals.past_limit},
          {"messages", messages.shown},
          {"messageCount", messages.count}};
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
  if (request.value("findsSheet", "") == "true" &&
      is_review_sheet(InputFile(request.value("name", "words"), bytes)))
    return {{"isSheet", true}};
  Messages messages;
  const std::size_t skipped = workspace.review_words(input_of(request, bytes), messages.reporter());
  return {{"skipped", skipped}, {"messages", messages.shown}, {"messageCount", messages.count}};
}

Json generate_upload(Workspace& workspace, const Json& request, const std::string& bytes) {
  return make_files(
      workspace, input_of(request, bytes),
      {.profile = profile_of(request), .with_spellings = request.value("spellings", "") == "true"});
}

Json make_download(Workspace& workspace, const Json& request) {
  const auto format = format_names.find(request.value("format", "pls"));
  if (!format) throw Error("the format must be one of " + join(format_names.all, ", "));
  return make_files(workspace, workspace.input(),
                    {.format = *format,
                     .profile = profile_of(request),
                     .with_spellings = request.value("spellings", false),
                     .needed_only = request.value("needed", false)});
}

Json fix_upload(Workspace& /*workspace*/, const Json& request, const std::string& bytes) {
  const std::string name = request.value("name", "lexicon");
  const pls::Fixed fixed = pls::fix(InputFile(name, bytes),
                                    {request.value("language", ""), request.value("alphabet", "")});
  Messages messages;
  for (const Finding& error : fixed.errors) messages.reporter()(error.in(name));
  for (const Finding& change : fixed.changes) messages.reporter()(change.in(name));
  // A mended file is UTF-8, and one with no change need not be.
  return {{"text", fixed.changes.empty() ? "" : fixed.bytes},
          {"changes", fixed.changes.size()},
          {"errors", fixed.errors.size()},
          {"messages", messages.shown},
          {"messageCount", messages.count}};
}

Json import_upload(Workspace& workspace, const Json& request, const std::string& bytes) {
  Messages messages;
  const ImportSummary summary = import_entries(
      workspace.store(),
      {.inputs = {request.value("name", "sheet")},
       .on_conflict =
           on_conflict_names.find(request.value("onConflict", "")).value_or(OnConflict::fail),
       .author = request.value("author", ""),
       .open = [&bytes](const std::string& name) { return InputFile(name, bytes); }},
      messages.reporter());
  return {{"added", summary.added},         {"accepted", summary.accepted},
          {"conflicts", summary.conflicts}, {"refused", summary.refused},
          {"messages", messages.shown},     {"messageCount", messages.count}};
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
