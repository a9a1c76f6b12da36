#pragma once

#include <optional>
#include <set>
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

/// Tells which findings of a file fix() does away with, given no options, by trying it. A file
/// of 4 MB or more is not held in memory, and its findings are judged by their kind.
class FixTrial {
 public:
  /// Leaves the file unread.
  explicit FixTrial(InputFile& file);

  bool mends(const Finding& finding);

 private:
  std::string name_;
  /// Until the first finding that needs the trial.
  std::optional<std::string> bytes_;
  bool is_refused_ = false;
  std::set<std::string> left_;
};

}  // namespace akshara::pls
