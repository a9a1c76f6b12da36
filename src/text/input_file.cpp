#include "text/input_file.hpp"

#include <fmt/core.h>

#include "text/error.hpp"

namespace akshara {

InputFile::InputFile(const std::string& path)
    : name_(path == "-" ? "<stdin>" : path),
      file_(path == "-" ? stdin : std::fopen(path.c_str(), "rbe")) {
  if (!file_) throw system_error(name_, "cannot open the file");
}

std::string_view InputFile::peek(std::size_t count) {
  if (file_ && ahead_.size() - used_ < count) {
    ahead_.erase(0, used_);
    used_ = 0;
    const std::size_t held = ahead_.size();
    ahead_.resize(count);
    ahead_.resize(held + std::fread(ahead_.data() + held, 1, count - held, file_.get()));
    if (std::ferror(file_.get()) != 0) throw system_error(name_, "cannot read the file");
    if (ahead_.size() < count) file_.reset();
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
