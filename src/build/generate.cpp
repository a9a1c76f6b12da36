#include "build/generate.hpp"

#include "build/headword_list.hpp"
#include "build/ordered_batches.hpp"
#include "text/output_file.hpp"

namespace akshara {
namespace {

class Worker {
 public:
  Worker(const HeadwordList& list, const Pronouncer& pronouncer, const FormatOptions& format,
         OutputFile& output, GenerateSummary& summary)
      : list_(list),
        pronouncer_(pronouncer),
        formatter_(make_formatter(format)),
        output_(output),
        summary_(summary) {}

  void run(std::size_t begin, std::size_t end) {
    text_.clear();
    lexemes_ = 0;
    for (std::size_t at = begin; at < end; ++at) {
      const HeadwordList::Item& item = list_.items()[at];
      headword_.read(item.typed);
      record_.typed = list_.graphemes(item, record_.graphemes);
      record_.senses = pronouncer_.pronounce(headword_, item.pos);
      // A role that has a row of its own is written there.
      const auto has_own_row = [&](const Sense& sense) {
        return list_.has(item.spelling, sense.role);
      };
      record_.senses.erase(
          std::remove_if(record_.senses.begin() + 1, record_.senses.end(), has_own_row),
          record_.senses.end());
      lexemes_ += record_.senses.size();
      formatter_->append(text_, record_);
    }
  }

  void deliver() {
    output_.write(text_);
    summary_.lexemes += lexemes_;
  }

 private:
  const HeadwordList& list_;
  const Pronouncer& pronouncer_;
  std::unique_ptr<Formatter> formatter_;
  OutputFile& output_;
  GenerateSummary& summary_;
  Headword headword_;
  Record record_;
  std::string text_;
  std::size_t lexemes_ = 0;
};

}  // namespace

GenerateSummary generate(const GenerateOptions& options, const Reporter& report) {
  const Speech speech(options.speech);
  HeadwordList list(speech.pronouncer(), report);
  for (const std::string& path : options.inputs) {
    refuse_same_file(path, options.output);
    LineReader lines{InputFile(path), options.encoding};
    read_headword_rows(lines, [&](const HeadwordRow& row) { list.add(lines.name(), row); });
  }
  GenerateSummary summary{list.items().size(), 0,    list.repeats(), list.repaired(),
                          list.skipped(),      false};
  if (options.strict && summary.skipped > 0) return summary;

  OutputFile output(options.output);
  const auto formatter = make_formatter(options.format);
  output.write(formatter->opening());
  run_ordered_batches(list.items().size(), options.jobs == 0 ? default_jobs() : options.jobs, [&] {
    return Worker(list, speech.pronouncer(), options.format, output, summary);
  });
  output.write(formatter->closing());
  output.commit();
  summary.written = true;
  return summary;
}

}  // namespace akshara
