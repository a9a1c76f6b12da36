#include "io/output_file.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <csignal>
#include <filesystem>
#include <utility>

#include "base/error.hpp"

namespace akshara {
namespace {

namespace fs = std::filesystem;

/// A list that only grows, so that a signal handler can walk it at any moment.
struct Temporary {
  std::string path;
  const Temporary* next;
};
std::atomic<const Temporary*> temporaries{nullptr};
std::atomic<bool> watching_signals{false};

void remember(const std::string& path) {
  if (!watching_signals) return;
  auto* node = new Temporary{path, temporaries.load()};
  while (!temporaries.compare_exchange_weak(node->next, node)) {
  }
}

void remove_temporaries_and_die(int signal) {
  for (const Temporary* node = temporaries; node; node = node->next) ::unlink(node->path.c_str());
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

void write_all(int descriptor, std::string_view bytes, const std::string& name) {
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) throw system_error(name, "cannot write");
    if (written > 0) bytes.remove_prefix(static_cast<std::size_t>(written));
  }
}

}  // namespace

OutputFile::OutputFile(const std::string& path) : name_(path == "-" ? "<stdout>" : path) {
  std::error_code ignored;
  if (path == "-" || path == "/dev/stdout") {
    descriptor_ = ::fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, 0);
  } else if (fs::exists(path, ignored) && !fs::is_regular_file(path, ignored)) {
    // A device or a pipe cannot be replaced.
    descriptor_ = ::open(path.c_str(), O_WRONLY | O_CLOEXEC);
  } else {
    target_ = fs::exists(path, ignored) ? fs::canonical(path).string() : path;
    open_temporary();
  }
  if (descriptor_ < 0) throw system_error(name_, "cannot write");
}

void OutputFile::open_temporary() {
  static std::atomic<unsigned> serial{0};
  struct stat old{};
  const bool replaces = ::stat(target_.c_str(), &old) == 0;
  if (replaces && ::access(target_.c_str(), W_OK) != 0) return;
  do {
    temporary_ =
        fs::path(target_).replace_filename(fmt::format(".akshara-{}-{}.tmp", ::getpid(), serial++));
    remember(temporary_);
    descriptor_ = ::open(temporary_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
  } while (descriptor_ < 0 && errno == EEXIST);
  if (descriptor_ >= 0 && replaces) ::fchmod(descriptor_, old.st_mode & 0777U);
}

OutputFile::~OutputFile() {
  if (descriptor_ >= 0) ::close(descriptor_);
  if (!temporary_.empty()) ::unlink(temporary_.c_str());
}

void OutputFile::write(std::string_view bytes) {
  if (buffer_.size() + bytes.size() < std::size_t{1} << 16U) {
    buffer_ += bytes;
    return;
  }
  write_all(descriptor_, buffer_, name_);
  buffer_.clear();
  write_all(descriptor_, bytes, name_);
}

void OutputFile::close() {
  if (descriptor_ < 0) return;
  write_all(descriptor_, std::exchange(buffer_, {}), name_);
  if (!temporary_.empty() && ::fsync(descriptor_) != 0) throw system_error(name_, "cannot write");
  if (::close(std::exchange(descriptor_, -1)) != 0) throw system_error(name_, "cannot write");
}

void OutputFile::commit() {
  close();
  if (temporary_.empty()) return;
  if (::rename(temporary_.c_str(), target_.c_str()) != 0)
    throw system_error(name_, "cannot replace the file");
  temporary_.clear();
}

void remove_temporary_files_on_signals() {
  watching_signals = true;
  for (const int signal : {SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGTERM}) {
    // A signal that the caller ignores, as nohup does, stays ignored.
    if (std::signal(signal, remove_temporaries_and_die) == SIG_IGN) std::signal(signal, SIG_IGN);
  }
  // A file size limit then shows as a failed write.
  std::signal(SIGXFSZ, SIG_IGN);
}

void refuse_same_file(const std::string& input, const std::string& output) {
  std::error_code ignored;
  if (fs::is_regular_file(input, ignored) && fs::equivalent(input, output, ignored)) {
    throw Error({output}, "the output would replace an input file; choose another name");
  }
}

}  // namespace akshara
