#pragma once

#include "jobs/frontend.hpp"
#include "jobs/generate/lexicon_writer.hpp"

namespace akshara {

struct ExportOptions {
  FormatOptions format;
  /// Otherwise a lexicon that stays whole keeps its alphabets.
  bool sets_alphabet = false;
};

/// Writes a lexicon with its own values in another form, and reports what that form cannot hold.
/// The front end says only the words of aliases that the lexicon has no phonemes for.
WriteTotals export_lexicon(InputFile file, const ExportOptions& options, const Frontend& frontend,
                           const Documents::Writer& writer, const Reporter& report);

}  // namespace akshara
