#pragma once

#include "jobs/lexicons/export.hpp"

namespace akshara {

/// export_lexicon() for a profile that can hold all of a lexicon's elements: it is edited in place.
WriteTotals rewrite_lexicon(InputFile file, const ExportOptions& options,
                            const Documents::Writer& writer, const Reporter& report);

/// A phoneme's text in another alphabet. Throws an Error that says why it has none.
std::string in_alphabet(const std::string& text, std::string_view from, Alphabet to);

}  // namespace akshara
