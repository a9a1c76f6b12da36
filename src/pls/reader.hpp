#pragma once

#include <functional>

#include "pls/findings.hpp"
#include "pls/lexeme.hpp"
#include "pls/markup.hpp"

namespace akshara::pls {

struct Visitor {
  std::function<void(const Header&)> header = [](const Header&) {};
  std::function<void(const Lexeme&)> lexeme = [](const Lexeme&) {};
  std::function<void(Tag, const XmlElement&)> element = [](Tag, const XmlElement&) {};
};

/// Streams a lexicon, and adds to `findings` whatever breaks XML or the structure of PLS.
XmlTotals scan_lexicon(InputFile& file, const Visitor& visitor, Findings& findings,
                       bool with_schema);

/// Streams a lexicon for use. Broken XML, or XML that is no lexicon, is an Error; other faults
/// give one warning.
Header read_lexicon(InputFile file, const std::function<void(const Lexeme&)>& take,
                    const Reporter& report);

}  // namespace akshara::pls
