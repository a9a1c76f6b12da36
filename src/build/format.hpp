#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "engine/pronouncer.hpp"

namespace akshara {

enum class Format : std::uint8_t { pls, tsv };
inline constexpr Names<Format, 2> format_names{{"pls", "tsv"}};

/// A pronounced headword.
struct Record {
  /// The first `typed` are as the user typed them.
  std::vector<std::string> graphemes;
  std::size_t typed = 0;
  Senses senses;
};

struct FormatOptions {
  Format format = Format::pls;
};

/// Writes records as text. Each thread has one of its own.
class Formatter {
 public:
  virtual ~Formatter() = default;

  virtual std::string opening() const { return {}; }
  virtual void append(std::string& out, const Record& record) = 0;
  virtual std::string closing() const { return {}; }
};

std::unique_ptr<Formatter> make_formatter(const FormatOptions& options);

}  // namespace akshara
