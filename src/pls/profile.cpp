#include "pls/profile.hpp"

#include <fmt/core.h>

#include "base/data_table.hpp"
#include "base/unicode.hpp"
#include "io/line_reader.hpp"

namespace akshara::pls {

namespace {

constexpr Names<ServiceRule, 12> service_rule_names{
    {"one-reading", "published-phones", "alias-or-phoneme", "single-words", "decomposed",
     "marked-syllables", "first-grapheme", "strict-lexemes", "full-locale", "no-phrases",
     "one-value", "respellings"}};

Profile profile_of(const DataRow& row) {
  const auto limit = [&](std::size_t column) {
    return row[column].empty() ? 0 : static_cast<std::size_t>(row.number(column));
  };
  Profile profile{.name = row[0],
                  .title = row[1],
                  .label = row[2],
                  .languages = split_words(row[3]),
                  .alphabets = split_words(row[4]),
                  .phone_map = row[5],
                  .refused = split_words(row[6]),
                  .doubtful = split_words(row[7]),
                  .most_in_value = limit(9),
                  .files_in_request = limit(10),
                  .files_in_account = limit(11),
                  .voice = row[13],
                  .lacks = split_words(row[14])};
  if (const DataRow size{row.file, row.line, split_words(row[8])}; !size.cells.empty()) {
    if (size[1] != "characters" && size[1] != "bytes")
      throw row.error("a file size is in characters or bytes");
    profile.most_in_file = static_cast<std::size_t>(size.number(0));
    profile.counts_characters = size[1] == "characters";
  }
  for (const std::string_view name : split_words(row[12])) {
    const auto rule = service_rule_names.find(name);
    if (!rule) throw row.error(quote(name) + " is not a rule");
    profile.rules.push_back(*rule);
  }
  return profile;
}

}  // namespace

bool Profile::takes_attribute(std::string_view markup) const {
  return !contains(refused, "@*") && !contains(refused, markup) && !contains(doubtful, markup);
}

std::vector<Profile> parse_profiles(const std::vector<DataRow>& rows) {
  std::vector<Profile> all;
  std::ranges::transform(rows, std::back_inserter(all), profile_of);
  return all;
}

std::span<const Profile> profiles() {
  static const std::vector<Profile> all =
      parse_profiles(data_table("lexicon/services/profiles.tsv"));
  return all;
}

std::span<const std::string_view> profile_names() {
  static const auto names = [] {
    std::vector<std::string_view> all;
    std::ranges::transform(profiles(), std::back_inserter(all), &Profile::name);
    return all;
  }();
  return names;
}

const Profile& profile_named(std::string_view name) {
  const std::span<const Profile> all = profiles();
  const auto found = std::ranges::find(all, name, &Profile::name);
  if (found == all.end()) throw Error("the profile must be one of " + join(profile_names(), ", "));
  return *found;
}

std::string decomposed_ipa(std::string_view text) {
  return replace_all(nfd(text), "c\u0327", "\u00E7");
}

PhoneMap PhoneMap::load(const Profile& profile, const std::string& path) {
  if (profile.phone_map.empty()) {
    if (path.empty()) return {};
    std::vector<std::string_view> names;
    for (const Profile& other : profiles()) {
      if (!other.phone_map.empty()) names.push_back(other.name);
    }
    throw Error("a phone map is for a service; add --profile " + join(names, " or --profile "));
  }
  PhoneMap map{path.empty() ? fmt::format("lexicon/services/{}", profile.phone_map) : path, {}};
  const std::string text = path.empty() ? "" : read_text(path);
  for (const DataRow& row :
       path.empty() ? data_table(map.name) : parse_data_table(map.name, text)) {
    if (trim(row[1]).empty())
      throw row.error("a row needs our phone, a tab, and the service's IPA for it");
    map.rows.push_back({nfd(trim(row[0])), nfd(trim(row[1])), std::string(trim(row[2]))});
  }
  return map;
}

}  // namespace akshara::pls
