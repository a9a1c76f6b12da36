#pragma once

#include <string>
#include <vector>

#include "base/finding.hpp"
#include "io/input_file.hpp"

namespace akshara::pls {

/// These supply only what the root lacks.
struct FixOptions {
  std::string language;
  std::string alphabet;
};

struct Fixed {
  /// The file's own bytes if nothing was changed.
  std::string bytes;
  /// In the order of the file that was read.
  std::vector<Finding> changes;
  /// With their places in `bytes`.
  std::vector<Finding> errors;
};

/// Mends what has one sensible mending. What cannot stay valid is kept in a comment.
Fixed fix(InputFile file, const FixOptions& options);

/// Whether fix() does away with such a finding, given no options.
bool is_fixable(const Finding& finding);

}  // namespace akshara::pls
