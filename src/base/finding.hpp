#pragma once

#include <compare>
#include <functional>
#include <string>
#include <string_view>

#include "base/error.hpp"

namespace akshara {

/// From 1; columns count characters.
struct Position {
  std::size_t line = 1;
  std::size_t column = 1;

  auto operator<=>(const Position&) const = default;
};

/// A fault in a document. The message says what is wrong and how to mend it.
struct Finding {
  Severity severity = Severity::error;
  /// A name that programs can rely on.
  std::string rule;
  Position position;
  std::string message;

  Message in(const std::string& file) const {
    return {severity, {file, position.line, position.column}, message + " [" + rule + "]"};
  }
};

using FindingSink = std::function<void(Finding)>;

}  // namespace akshara
