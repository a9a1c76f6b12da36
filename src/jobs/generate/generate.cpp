#include "jobs/generate/generate.hpp"

#include <fmt/core.h>

#include <filesystem>

#include "io/xml/xml_source.hpp"
#include "jobs/generate/base_phrases.hpp"
#include "jobs/lexicons/export.hpp"
#include "pls/edit/merge.hpp"
#include "store/describe.hpp"

namespace akshara {
namespace {

/// A lexicon as the input and a word list as the output are surely the wrong way round.
void refuse_swapped_files(const GenerateOptions& options) {
  const auto ending = [](const std::string& path) {
    return ascii_lower(std::filesystem::path(path).extension().string());
  };
  std::error_code ignored;
  if (options.format.format != Format::pls || options.input.files.size() != 1 ||
      ending(options.input.files.front()) != ".pls" ||
      !contains(std::array{".txt", ".csv", ".tsv", ".xlsx"}, ending(options.output)) ||
      !std::filesystem::is_regular_file(options.output, ignored))
    return;
  if (InputFile old(options.output); !old.peek(1).empty() && !looks_like_xml(old)) {
    throw Error({options.output},
                "this word list would be replaced by a lexicon, and was left as it is; name the "
                "list first, and the lexicon after -o");
  }
}

WriteTotals write_onto_base(const GenerateOptions& options, const Frontend& frontend,
                            HeadwordList& list, const Documents::Writer& writer,
                            const Reporter& report) {
  FormatOptions format = options.format;
  const bool stays_pls = format.format == Format::pls && format.profile == pls::standard_profile;
  const Style style({.alphabet = format.alphabet,
                     .with_spellings = format.with_spellings,
                     .needed_only = std::exchange(format.needed_only, false)},
                    frontend.transcriber());
  pls::Merger merger(InputFile(options.base), report);
  const std::size_t skipped_rows = list.skipped();
  const std::set<std::string> phrases = split_at_base_words(list, merger, report);
  std::string generated;
  WriteTotals totals = write_lexicon(
      list, style, options.jobs, [&](std::size_t, std::string_view text) { generated += text; },
      report);
  merger.add_missing(InputFile("the new words", std::move(generated)), phrases);
  totals.skipped += list.skipped() - skipped_rows;
  totals.entries = merger.totals().added;
  if (stays_pls && format.language_tag.empty()) {
    writer(0, merger.bytes());
  } else {
    const WriteTotals exported = export_lexicon(InputFile(options.base, merger.bytes()),
                                                {format, !stays_pls}, frontend, writer, report);
    totals.past_limit = exported.past_limit;
    totals.skipped += exported.skipped;
  }
  return totals;
}

void warn_of_surprises(const GenerateOptions& options, const GenerateSummary& summary,
                       const Reporter& report) {
  const std::size_t files = summary.files.size();
  const std::string ending = std::filesystem::path(options.output).extension().string();
  if (options.format.format == Format::pls && (ending == ".tsv" || ending == ".json")) {
    report({Severity::warning,
            {options.output},
            "the file holds PLS, whatever its name; for that format add --format " +
                ending.substr(1)});
  }
  if (options.format.format == Format::pls && (ending == ".csv" || ending == ".xlsx")) {
    report({Severity::warning,
            {options.output},
            "the file holds PLS, whatever its name; for a spreadsheet use --format tsv"});
  }
  if (summary.headwords == 0)
    report({Severity::warning, {}, "no headword was read, so the lexicon is empty"});
  const pls::Profile& service = pls::profile_named(options.format.profile);
  if (service.files_in_request > 0 && files > service.files_in_request) {
    const std::string in_account =
        service.files_in_account == 0
            ? ""
            : fmt::format(" and {} in an account", service.files_in_account);
    report(
        {Severity::warning,
         {},
         fmt::format("{} takes {} lexicons in a request{}, and this is "
                     "{}; keep only the commonest words with --top",
                     service.title, service.files_in_request, in_account, counted(files, "file"))});
  }
}

}  // namespace

GenerateSummary generate(const GenerateOptions& options, const Frontend& frontend,
                         const Reporter& report) {
  refuse_swapped_files(options);
  const Style style(options.format, frontend.transcriber());
  HeadwordList list(style.prefers_broadcast() ? frontend.for_one_reading() : frontend.transcriber(),
                    report, options.progress);
  InputOptions input = options.input;
  input.text.wants_counts = style.format == Format::sarvam;
  input.warns_of_unused_values = options.base.empty();
  read_headwords(input, list, report);
  GenerateSummary summary{list.items().size() - list.alias_words(),
                          list.alias_words(),
                          list.too_rare(),
                          list.repeats(),
                          list.repaired(),
                          list.skipped(),
                          {},
                          frontend.store() ? describe(*frontend.store()) : "",
                          frontend.store_entries()};
  if (options.strict && summary.skipped > 0) return summary;

  if (std::error_code ignored;
      summary.headwords == 0 && std::filesystem::is_regular_file(options.output, ignored) &&
      (summary.skipped > 0 || !std::filesystem::is_empty(options.output, ignored))) {
    throw Error({options.output},
                "no headword could be read, so this file was left as it is; mend the input");
  }
  std::vector<std::string> inputs = options.input.files;
  inputs.insert(inputs.end(), {StoreLocation(options.frontend.store).path, options.format.phone_map,
                               options.frontend.model, options.base});
  OutputFiles files(options.output, inputs);
  const auto writer = [&](std::size_t part, std::string_view text) { files.write(part, text); };
  summary.written = options.base.empty() ? write_lexicon(list, style, options.jobs, writer, report)
                                         : write_onto_base(options, frontend, list, writer, report);
  summary.entry_noun = style.entry_noun();
  if (!style.needs_alias_words()) summary.alias_words = 0;
  summary.headwords -= std::min(summary.headwords, summary.written.skipped);
  summary.skipped += summary.written.skipped;
  if (options.strict && summary.skipped > 0) return summary;
  summary.files = files.commit(style.service.most_in_file > 0, report);
  warn_of_surprises(options, summary, report);
  return summary;
}

}  // namespace akshara
