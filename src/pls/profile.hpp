#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/data_table.hpp"
#include "base/strings.hpp"

namespace akshara::pls {

/// The rules that lexicon/services/profiles.tsv describes.
enum class ServiceRule : std::uint8_t {
  one_reading,
  published_phones,
  alias_or_phoneme,
  single_words,
  decomposed,
  marked_syllables,
  first_grapheme,
  strict_lexemes,
  full_locale,
  no_phrases,
  one_value,
  respellings
};

/// What a processor or service takes: a row of lexicon/services/profiles.tsv. An empty list or a
/// limit of 0 allows anything.
struct Profile {
  std::string_view name;
  std::string_view title;
  std::string_view label;
  std::vector<std::string_view> languages;
  std::vector<std::string_view> alphabets;
  std::string_view phone_map;
  std::vector<std::string_view> refused;
  std::vector<std::string_view> doubtful;
  std::size_t most_in_file = 0;
  /// Whether that counts characters, and not bytes.
  bool counts_characters = false;
  std::size_t most_in_value = 0;
  std::size_t files_in_request = 0;
  std::size_t files_in_account = 0;
  std::vector<ServiceRule> rules;
  /// The voice that its SSML must name, if it needs one.
  std::string_view voice;
  /// Language codes.
  std::vector<std::string_view> lacks;

  bool lacks_language(std::string_view tag) const {
    return contains(lacks, ascii_lower(tag.substr(0, tag.find('-'))));
  }
  bool has(ServiceRule rule) const { return contains(rules, rule); }
  /// Whether an attribute below the root, such as "@role", is neither refused nor doubtful.
  bool takes_attribute(std::string_view markup) const;
};

inline constexpr const char* standard_profile = "w3c";

/// The rows of such a table, which they view. Throws on a cell that makes no sense.
std::vector<Profile> parse_profiles(const std::vector<DataRow>& rows);
std::span<const Profile> profiles();
std::span<const std::string_view> profile_names();
/// Throws an Error that lists the names.
const Profile& profile_named(std::string_view name);

/// IPA as ServiceRule::decomposed has it, in which ç is one letter.
std::string decomposed_ipa(std::string_view text);

/// How a service spells phones, and which it takes.
struct PhoneMap {
  struct Row {
    /// Empty for a phone that the service takes but we never write.
    std::string ours;
    std::string ipa;
    std::string x_sampa;
  };

  /// The user's file if a path is given, else the profile's built-in map.
  static PhoneMap load(const Profile& profile, const std::string& path);

  std::string name;
  std::vector<Row> rows;
};

}  // namespace akshara::pls
