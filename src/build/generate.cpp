#include "build/generate.hpp"

#include <fmt/core.h>

#include "build/lexicon_writer.hpp"

namespace akshara {
namespace {

void warn_of_service_limits(const GenerateOptions& options, const GenerateSummary& summary,
                            const Reporter& report) {
  const std::size_t files = summary.files.size();
  if (options.format.profile == pls::Profile::polly && files > pls::polly_files_in_request) {
    report({Severity::warning,
            {},
            fmt::format("Polly takes {} lexicons in a request and {} in an account, and this is "
                        "{}; list only the words that your texts use",
                        pls::polly_files_in_request, pls::polly_files_in_account,
                        counted(files, "file"))});
  }
}

}  // namespace

GenerateSummary generate(const GenerateOptions& options, const Reporter& report) {
  const Notation notation = choose_notation(options.format);
  const Speech speech(options.speech);
  HeadwordList list(speech.pronouncer(), report);
  for (const std::string& path : options.inputs) {
    LineReader lines{InputFile(path), options.encoding};
    read_headword_rows(lines, [&](const HeadwordRow& row) { list.add(lines.name(), row); });
  }
  GenerateSummary summary{
      list.items().size(), 0, list.repeats(), list.repaired(), list.skipped(), 0, {}};
  if (options.strict && summary.skipped > 0) return summary;

  OutputFiles files(options.output, options.inputs);
  const auto writer = [&](std::size_t part, std::string_view text) { files.write(part, text); };
  const WriteTotals totals = write_lexicon(list, speech.pronouncer(), options.format, notation,
                                           options.jobs, writer, report);
  summary.headwords -= totals.skipped;
  summary.skipped += totals.skipped;
  summary.entries = totals.entries;
  summary.unreachable_readings = totals.unreachable_readings;
  if (options.strict && summary.skipped > 0) return summary;
  summary.files = files.commit(pls::is_service(options.format.profile), report);
  warn_of_service_limits(options, summary, report);
  return summary;
}

}  // namespace akshara
