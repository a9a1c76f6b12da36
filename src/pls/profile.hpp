#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "base/strings.hpp"

namespace akshara::pls {

enum class Profile : std::uint8_t { w3c, plain, polly, azure };
inline constexpr Names<Profile, 4> profile_names{{"w3c", "plain", "polly", "azure"}};

/// Throws an Error that lists the names.
Profile parse_profile(std::string_view name);

constexpr bool is_service(Profile profile) { return profile >= Profile::polly; }

inline constexpr std::size_t polly_file_characters = 40'000;
inline constexpr std::size_t polly_pronunciation_characters = 100;
inline constexpr std::size_t polly_files_in_request = 5;
inline constexpr std::size_t polly_files_in_account = 100;
/// Microsoft says 100 KB; the smaller reading of that is safe under both.
inline constexpr std::size_t azure_file_bytes = 100'000;

/// How a service spells phones, and which it takes.
struct PhoneMap {
  struct Row {
    /// Empty for a phone that the service takes but we never write.
    std::string ours;
    std::string ipa;
    std::string x_sampa;
  };

  /// The user's file if a path is given, else the profile's built-in map.
  static PhoneMap load(Profile profile, const std::string& path);

  std::string name;
  std::vector<Row> rows;
};

}  // namespace akshara::pls
