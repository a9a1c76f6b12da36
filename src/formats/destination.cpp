#include "formats/destination.hpp"

#include <filesystem>

#include "base/unicode.hpp"

namespace akshara {

Documents::Documents(const Formatter& formatter, const pls::Profile& profile, Writer writer)
    : profile_(profile),
      writer_(std::move(writer)),
      opening_(formatter.opening()),
      closing_(formatter.closing()),
      held_(opening_),
      room_(profile.most_in_file - measure(opening_) - measure(closing_)) {}

std::size_t Documents::measure(std::string_view text) const {
  return profile_.counts_characters ? count_characters(text) : text.size();
}

void Documents::write(std::string_view text, std::span<const std::size_t> ends) {
  if (profile_.most_in_file == 0) {
    writer_(0, std::exchange(held_, {}));
    writer_(0, text);
    return;
  }
  std::size_t begin = 0;
  for (const std::size_t end : ends) {
    const std::string_view record = text.substr(begin, end - begin);
    const std::size_t size = measure(record);
    if (size > room_)
      throw Error(
          "one word has so many spellings that its lexeme is over the service's size limit");
    if (used_ + size > room_) {
      writer_(++parts_, std::exchange(held_, opening_) + closing_);
      used_ = 0;
    }
    held_ += record;
    used_ += size;
    begin = end;
  }
}

void Documents::finish() { writer_(parts_ == 0 ? 0 : parts_ + 1, held_ + closing_); }

std::string part_name(const std::string& path, std::size_t part) {
  if (part == 0) return path;
  std::filesystem::path name(path);
  return name.replace_filename(name.stem().string() + std::to_string(part) +
                               name.extension().string());
}

void OutputFiles::write(std::size_t part, std::string_view text) {
  if (files_.empty() || part != part_) {
    if (part > 0 && (path_ == "-" || path_.starts_with("/dev/"))) {
      throw Error(
          "the lexicon is over the service's size limit and must be split; name an output file "
          "with -o");
    }
    if (!files_.empty()) files_.back().close();
    names_.push_back(part_name(path_, part_ = part));
    for (const std::string& input : inputs_) refuse_same_file(input, names_.back());
    files_.emplace_back(names_.back());
  }
  files_.back().write(text);
}

std::vector<std::string> OutputFiles::commit(bool may_split, const Reporter& report) {
  files_.back().close();
  for (OutputFile& file : files_) file.commit();
  if (!may_split || path_ == "-") return names_;
  const auto warn_if_left = [&](std::size_t part) {
    std::error_code ignored;
    if (!std::filesystem::exists(part_name(path_, part), ignored)) return false;
    report({Severity::warning,
            {part_name(path_, part)},
            "this file is not part of the new lexicon; delete it if an earlier run left it"});
    return true;
  };
  if (part_ > 0) warn_if_left(0);
  for (std::size_t part = part_ + 1; warn_if_left(part); ++part) {
  }
  return names_;
}

}  // namespace akshara
