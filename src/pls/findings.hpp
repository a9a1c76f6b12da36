#pragma once

#include <algorithm>
#include <vector>

#include "base/finding.hpp"

namespace akshara::pls {

/// Collects the findings of one lexeme, and passes them on in the order of the file.
class Findings {
 public:
  explicit Findings(FindingSink sink) : sink_(std::move(sink)) {}

  void add(Finding finding) {
    ++(finding.severity == Severity::error ? errors_ : warnings_);
    pending_.push_back(std::move(finding));
    if (pending_.size() > 1000) flush();
  }
  void error(std::string_view rule, Position position, std::string message) {
    add({Severity::error, std::string(rule), position, std::move(message)});
  }
  void warning(std::string_view rule, Position position, std::string message) {
    add({Severity::warning, std::string(rule), position, std::move(message)});
  }

  void flush() {
    if (pending_.empty()) return;
    std::ranges::stable_sort(pending_, {}, &Finding::position);
    for (Finding& finding : pending_) sink_(std::move(finding));
    pending_.clear();
  }

  std::size_t errors() const { return errors_; }
  std::size_t warnings() const { return warnings_; }

 private:
  FindingSink sink_;
  std::vector<Finding> pending_;
  std::size_t errors_ = 0;
  std::size_t warnings_ = 0;
};

}  // namespace akshara::pls
