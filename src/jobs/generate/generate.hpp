#pragma once

#include <string>
#include <vector>

#include "base/error.hpp"
#include "jobs/frontend.hpp"
#include "jobs/generate/lexicon_writer.hpp"
#include "jobs/headwords/headword_input.hpp"

namespace akshara {

struct GenerateOptions {
  InputOptions input;
  std::string output = "-";
  /// A lexicon that is kept as it is, and to which only the words that it lacks are added.
  std::string base;
  FrontendOptions frontend;
  FormatOptions format;
  /// 0 means one for each core.
  std::size_t jobs = 0;
  /// Write nothing if a row is skipped.
  bool strict = false;
  Progress progress;
};

struct GenerateSummary {
  std::size_t headwords = 0;

  std::size_t alias_words = 0;
  /// Left out by --min-count or --top.
  std::size_t too_rare = 0;
  std::size_t repeats = 0;
  std::size_t repaired = 0;
  std::size_t skipped = 0;
  WriteTotals written;
  /// Which store was used, for people; empty for a language that has none.
  std::string store;
  std::size_t store_entries = 0;
  /// Empty when --strict kept anything from being written.
  std::vector<std::string> files;
  std::string_view entry_noun;
};

/// Headword files to a finished lexicon: the same bytes for any number of threads.
GenerateSummary generate(const GenerateOptions& options, const Frontend& frontend,
                         const Reporter& report);

}  // namespace akshara
