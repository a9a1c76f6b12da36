#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <string>
#include <string_view>

namespace akshara::learn {

/// What is written. Every earlier version is read too.
inline constexpr std::uint32_t model_version = 3;

/// Named parts behind a header with a version and a checksum. Copies share the bytes.
class ModelFile {
 public:
  /// A user's file. Throws if it is foreign, newer or damaged.
  static ModelFile load(const std::string& path);
  static ModelFile parse(const std::string& name, std::string bytes);

  /// Used in place. The tests verify its checksum, so that each run need not read all of it.
  static ModelFile embedded(const std::string& path);

  static std::string write(const std::map<std::string, std::string>& parts);

  const std::string& name() const { return name_; }
  std::uint32_t version() const { return version_; }

  bool has_part(std::string_view name) const { return parts_.contains(name); }
  /// Throws if there is no such part.
  std::string_view part(std::string_view name) const;

 private:
  ModelFile(std::string name, std::string_view bytes, bool verify);

  std::string name_;
  std::uint32_t version_ = 0;
  std::shared_ptr<const std::string> owned_;
  std::map<std::string_view, std::string_view> parts_;
};

}  // namespace akshara::learn
