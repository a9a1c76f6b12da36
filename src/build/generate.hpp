#pragma once

#include <string>
#include <vector>

#include "build/format.hpp"
#include "build/speech.hpp"
#include "text/error.hpp"

namespace akshara {

struct GenerateOptions {
  std::vector<std::string> inputs{"-"};
  std::string encoding;
  std::string output = "-";
  SpeechOptions speech;
  FormatOptions format;
  /// 0 means one for each core.
  std::size_t jobs = 0;
  /// Write nothing if a row is skipped.
  bool strict = false;
};

struct GenerateSummary {
  std::size_t headwords = 0;
  std::size_t lexemes = 0;
  std::size_t repeats = 0;
  std::size_t repaired = 0;
  std::size_t skipped = 0;
  bool written = false;
};

/// Headword files to a finished lexicon: the same bytes for any number of threads.
GenerateSummary generate(const GenerateOptions& options, const Reporter& report);

}  // namespace akshara
