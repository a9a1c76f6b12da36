#include "io/input_file.hpp"

#include <fmt/core.h>

#include <cerrno>
#include <cstdio>
#include <memory>
#include <utility>

#include "base/error.hpp"
#include "base/unicode.hpp"

namespace akshara {
namespace {

std::string explain_absence(const std::string& path) {
  const bool is_word = has_brahmi(path) && path.find_first_of("./") == std::string::npos;
  return fmt::format("cannot open the file: there is none of this name; {}",
                     is_word
                         ? "a file's name belongs here, not a word (see --help)"
                         : "check its name and folder, or if it is to be written, put -o first");
}

}  // namespace

InputFile::InputFile(const std::string& path) : name_(path == "-" ? "<stdin>" : path) {
  std::FILE* const opened = path == "-" ? stdin : std::fopen(path.c_str(), "rbe");
  if (!opened && errno == ENOENT) throw Error({name_}, explain_absence(path));
  if (!opened) throw system_error(name_, "cannot open the file");
  const std::shared_ptr<std::FILE> file(
      opened, [](std::FILE* done) { return done == stdin ? 0 : std::fclose(done); });
  source_ = [file, name = name_](std::span<char> buffer) {
    const std::size_t length =
        std::feof(file.get()) != 0 ? 0 : std::fread(buffer.data(), 1, buffer.size(), file.get());
    if (std::ferror(file.get()) != 0) throw system_error(name, "cannot read the file");
    return length;
  };
}

std::string_view InputFile::peek(std::size_t count) {
  while (source_ && ahead_.size() - used_ < count) {
    ahead_.erase(0, std::exchange(used_, 0));
    const std::size_t held = ahead_.size();
    ahead_.resize(count);
    ahead_.resize(held + source_(std::span(ahead_).subspan(held)));
    if (ahead_.size() == held) source_ = nullptr;
  }
  return std::string_view(ahead_).substr(used_, count);
}

std::string_view InputFile::read() {
  const std::string_view bytes = peek(std::size_t{1} << 16U);
  used_ += bytes.size();
  return bytes;
}

std::string InputFile::read_all(std::size_t limit) {
  std::string all;
  for (std::string_view bytes = read(); !bytes.empty(); bytes = read()) {
    if (all.size() + bytes.size() > limit) {
      throw Error({name_},
                  fmt::format("the file is over the limit of {} MB for its kind", limit >> 20U));
    }
    all += bytes;
  }
  return all;
}

}  // namespace akshara
