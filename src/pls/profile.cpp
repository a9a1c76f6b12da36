#include "pls/profile.hpp"

#include <fmt/core.h>

#include "base/data_table.hpp"
#include "io/line_reader.hpp"
#include "base/unicode.hpp"

namespace akshara::pls {

Profile parse_profile(std::string_view name) {
  const auto profile = profile_names.find(name);
  if (!profile) throw Error("the profile must be one of " + join(profile_names.all, ", "));
  return *profile;
}

PhoneMap PhoneMap::load(Profile profile, const std::string& path) {
  if (!is_service(profile)) {
    if (path.empty()) return {};
    throw Error("a phone map is for a service; add --profile polly or --profile azure");
  }
  PhoneMap map{path.empty() ? fmt::format("lexicon/services/{}.tsv", profile_names[profile]) : path,
               {}};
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
