#include "formats/destination.hpp"

#include <filesystem>

#include "base/unicode.hpp"

namespace akshara {

Documents::Documents(const Formatter& formatter, const pls::Profile& profile, Writer writer)
    : profile_(profile),
      writer_(std::move(writer)),
      opening_(formatter.opening()),
      closing_(formatter.closing()),
      separator_(formatter.separator()),
      most_entries_(formatter.most_entries()) {}

std::size_t Documents::measure(std::string_view text) const {
  return profile_.counts_characters ? count_characters(text) : text.size();
}

void Documents::write(std::string_view text, std::span<const std::size_t> ends,
                      std::span<const Links> links) {
  if (!may_split()) writer_(0, std::exchange(opening_, {}));
  if (!may_split() && separator_.empty()) {
    writer_(0, text);
    return;
  }
  for (std::size_t at = 0, begin = 0; at < ends.size(); begin = ends[at++]) {
    const std::string_view record = text.substr(begin, ends[at] - begin);
    if (!may_split()) {
      write_separated(record);
      continue;
    }
    held_.push_back({std::string(record), links[at].alias});
    for (const std::string& grapheme : links[at].graphemes)
      by_grapheme_.try_emplace(grapheme, &held_.back());
  }
}

void Documents::write_separated(std::string_view record) {
  const std::size_t entries = count_occurrences(record, separator_);
  if (most_entries_ > 0 && entries_ + entries > most_entries_) {
    left_out_ += entries;
  } else if (entries > 0) {
    writer_(0, record.substr(entries_ == 0 ? separator_.size() : 0));
    entries_ += entries;
  }
}

std::vector<Documents::Held*> Documents::with_alias_words(Held& record) {
  std::vector<Held*> group{&record};
  for (const std::string_view word : split_words(record.alias)) {
    const auto found = by_grapheme_.find(std::string(word));
    if (found != by_grapheme_.end() && !contains(group, found->second))
      group.push_back(found->second);
  }
  return group;
}

/// An alias is said through the lexemes of its own document, so those are repeated where needed.
void Documents::write_parts() {
  const std::size_t room = profile_.most_in_file - measure(opening_) - measure(closing_);
  std::size_t part = 1;
  std::size_t used = 0;
  std::string text;
  for (Held& record : held_) {
    if (record.part > 0 && record.alias.empty()) continue;
    const std::vector<Held*> group = with_alias_words(record);
    const auto size_in = [&](std::size_t document) {
      std::size_t size = 0;
      for (const Held* member : group) size += member->part == document ? 0 : measure(member->text);
      return size;
    };
    if (used + size_in(part) > room) {
      if (size_in(part + 1) > room)
        throw Error(
            "one word has so many spellings that its lexeme is over the service's size limit");
      writer_(part++, opening_ + std::exchange(text, {}) + closing_);
      used = 0;
    }
    used += size_in(part);
    for (Held* member : group) {
      if (std::exchange(member->part, part) != part) text += member->text;
    }
  }
  writer_(part, opening_ + text + closing_);
}

void Documents::finish() {
  std::size_t size = measure(opening_) + measure(closing_);
  for (const Held& record : held_) size += measure(record.text);
  if (may_split() && size > profile_.most_in_file) {
    write_parts();
    return;
  }
  std::string text = opening_;
  for (const Held& record : held_) text += record.text;
  writer_(0, text + closing_);
}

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
