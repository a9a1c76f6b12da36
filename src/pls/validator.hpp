#pragma once

#include <string>

#include "base/finding.hpp"
#include "io/input_file.hpp"
#include "pls/profile.hpp"

namespace akshara::pls {

struct ValidateOptions {
  std::string profile = standard_profile;
  /// A file that replaces the profile's phone map.
  std::string phone_map;
};

struct Verdict {
  std::size_t errors = 0;
  std::size_t warnings = 0;
  std::size_t lexemes = 0;
  /// False when a fault kept the rest of the file from being checked.
  bool complete = false;
};

/// Streams a lexicon through every check. Throws only if the file cannot be read.
Verdict validate(InputFile file, const ValidateOptions& options, const FindingSink& sink);

}  // namespace akshara::pls
