#pragma once

#include <string>
#include <string_view>

namespace akshara {

/// Writes to standard output (the path "-") or replaces a file atomically: until commit(), the
/// bytes go to a temporary file beside it, which is removed if the work fails.
class OutputFile {
 public:
  explicit OutputFile(const std::string& path);
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  ~OutputFile();

  void write(std::string_view bytes);

  /// Makes the bytes durable and frees the descriptor, without replacing anything yet.
  void close();

  void commit();

 private:
  void open_temporary();

  std::string name_;
  std::string target_;
  std::string temporary_;
  std::string buffer_;
  int descriptor_ = -1;
};

/// Makes Ctrl-C and the like remove uncommitted files before they end the program.
void remove_temporary_files_on_signals();

/// Throws if writing `output` would destroy `input`.
void refuse_same_file(const std::string& input, const std::string& output);

}  // namespace akshara
