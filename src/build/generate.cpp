#include "build/generate.hpp"

#include <fmt/core.h>

#include "store/describe.hpp"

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
      list.items().size(),      list.repeats(),        list.repaired(), list.skipped(), {},
      describe(speech.store()), speech.store_entries()};
  if (options.strict && summary.skipped > 0) return summary;

  std::vector<std::string> inputs = options.inputs;
  inputs.insert(inputs.end(), {speech.store().path, options.format.phone_map});
  OutputFiles files(options.output, inputs);
  const auto writer = [&](std::size_t part, std::string_view text) { files.write(part, text); };
  summary.written = write_lexicon(list, speech.pronouncer(), options.format, notation, options.jobs,
                                  writer, report);
  summary.headwords -= summary.written.skipped;
  summary.skipped += summary.written.skipped;
  if (options.strict && summary.skipped > 0) return summary;
  summary.files = files.commit(pls::is_service(options.format.profile), report);
  warn_of_service_limits(options, summary, report);
  return summary;
}

}  // namespace akshara
