#pragma once

#include <deque>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "base/error.hpp"
#include "formats/format.hpp"
#include "io/output_file.hpp"

namespace akshara {

/// Makes records into whole documents, each within a service's size limit if the profile has one.
class Documents {
 public:
  /// Takes the next piece of document number `part`, from 1; 0 means that there is only one.
  using Writer = std::function<void(std::size_t part, std::string_view text)>;

  Documents(const Formatter& formatter, const pls::Profile& profile, Writer writer);

  /// What ties a record to others that must stand in the same document.
  struct Links {
    std::vector<std::string> graphemes;
    std::string alias;
  };

  /// Whether write() needs links.
  bool may_split() const { return profile_.most_in_file > 0; }
  /// `ends` are the offsets at which records end: the only places where a document may be split.
  void write(std::string_view text, std::span<const std::size_t> ends,
             std::span<const Links> links);
  void finish();

  /// Entries past the format's limit.
  std::size_t left_out() const { return left_out_; }

 private:
  struct Held {
    std::string text;
    std::string alias;
    /// The last document that has it, from 1.
    std::size_t part = 0;
  };

  std::size_t measure(std::string_view text) const;
  void write_separated(std::string_view record);
  std::vector<Held*> with_alias_words(Held& record);
  void write_parts();

  const pls::Profile& profile_;
  Writer writer_;
  std::string opening_;
  std::string closing_;
  std::string separator_;
  std::size_t most_entries_;
  std::size_t entries_ = 0;
  std::size_t left_out_ = 0;
  std::deque<Held> held_;
  std::unordered_map<std::string, Held*> by_grapheme_;
};

/// The name of a numbered part: hindi.pls gives hindi1.pls, since Polly's names take no hyphen.
std::string part_name(const std::string& path, std::size_t part);

/// OUT, or numbered files beside it. None replaces an old file before all are complete.
class OutputFiles {
 public:
  OutputFiles(std::string path, std::vector<std::string> inputs)
      : path_(std::move(path)), inputs_(std::move(inputs)) {}

  void write(std::size_t part, std::string_view text);
  /// Returns the names, and warns of files that an earlier run may have left beside them.
  std::vector<std::string> commit(bool may_split, const Reporter& report);

 private:
  std::string path_;
  std::vector<std::string> inputs_;
  std::deque<OutputFile> files_;
  std::vector<std::string> names_;
  std::size_t part_ = 0;
};

}  // namespace akshara
