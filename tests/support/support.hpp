#pragma once

#include <doctest/doctest.h>

#include <cstdint>
#include <functional>
#include <ostream>
#include <string>
#include <string_view>
#include <vector>

#include "base/data_table.hpp"
#include "base/strings.hpp"

namespace akshara::test {

std::string read_file(const std::string& path);
std::string source_path(std::string_view path);
std::string shared_path(std::string_view path);

/// These say that the test is skipped, and return true, when something is missing.
bool lacks_shared_data();
bool lacks_program(const std::string& name);

/// The rows of a table in tests/cases.
std::vector<DataRow> cases(const std::string& name);

/// The message of the Error that `job` throws, or "" if it throws none.
std::string error_of(const std::function<void()>& job);

inline bool has(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

/// Seeded, and the same with every standard library.
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(seed) {}
  std::size_t below(std::size_t limit);
  template <class Range>
  auto pick(const Range& range) {
    return range[below(std::size(range))];
  }

 private:
  std::uint64_t state_;
};

/// Well-formed Devanagari of up to `most` aksharas.
std::string random_word(Random& random, std::size_t most);

/// Letters and signs in any order, with some characters that do not belong.
std::string random_jumble(Random& random);

struct Outcome {
  int status = 0;
  std::string out;
  std::string err;
};

/// A folder that lasts for one test, in which programs run.
class Sandbox {
 public:
  Sandbox();
  Sandbox(const Sandbox&) = delete;
  Sandbox& operator=(const Sandbox&) = delete;
  ~Sandbox();

  std::string path(const std::string& name) const { return folder_ + "/" + name; }
  std::string write(const std::string& name, std::string_view bytes) const;
  std::string read(const std::string& name) const { return read_file(path(name)); }
  /// The names in the folder, sorted, with spaces between.
  std::string files() const;

  /// Runs a shell command in which `akshara` is the program under test.
  Outcome run(const std::string& command, std::string_view input = {}) const;

  /// What xmllint says of files against the official schema.
  Outcome check_with_official_schema(const std::string& files) const;

 private:
  std::string top_;
  std::string folder_;
};

}  // namespace akshara::test
