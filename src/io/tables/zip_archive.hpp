#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <span>
#include <string>

namespace akshara {

/// A zip archive in memory, read one member at a time. Names are taken in any case.
class ZipArchive {
 public:
  explicit ZipArchive(std::string bytes);
  ZipArchive(const ZipArchive&) = delete;
  ZipArchive& operator=(const ZipArchive&) = delete;
  ~ZipArchive();

  /// Of the archive itself.
  std::size_t size() const { return bytes_.size(); }
  /// Whether its directory could be read.
  bool is_sound() const { return is_sound_; }
  bool has(const std::string& name) const;

  /// Starts on a member and returns the size that it claims, or nothing if it cannot be read.
  std::optional<std::size_t> open(const std::string& name);
  /// The bytes put in the buffer, 0 at the end, or nothing if the member is damaged.
  std::optional<std::size_t> read(std::span<char> buffer);

 private:
  struct Member {
    std::size_t offset = 0;
    std::size_t size = 0;
  };

  bool list_members();

  std::string bytes_;
  std::size_t position_ = 0;
  void* zip_ = nullptr;
  std::map<std::string, Member> members_;
  bool is_sound_ = false;
  /// Of the open member.
  std::size_t left_ = 0;
};

}  // namespace akshara
