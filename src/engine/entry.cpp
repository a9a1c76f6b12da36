#include "engine/entry.hpp"

#include <fmt/core.h>

#include "text/data_table.hpp"
#include "text/unicode.hpp"

namespace akshara {

std::string describe(const Entry& entry) {
  std::string text = fmt::format("{} {} {}", entry_kind_names[entry.kind], entry.word, entry.value);
  if (!entry.pos.empty()) text += " --pos " + entry.pos;
  if (entry.variant != Variant::formal)
    text += fmt::format(" --variant {}", variant_names[entry.variant]);
  if (entry.prefer) text += " --prefer";
  return fmt::format("{} entry \"{}\"", entry.built_in ? "built-in" : "store", text);
}

Variant parse_variant(std::string_view name) {
  const auto variant = variant_names.find(ascii_lower(name));
  if (!variant)
    throw Error(fmt::format("{} is not a variant; use one of {}", quote(name),
                            join(variant_names.all, ", ")));
  return *variant;
}

std::string_view parse_pos(std::string_view tag) {
  static const auto tags = [] {
    std::vector<std::string_view> all;
    for (const DataRow& row : data_table("lexicon/parts-of-speech.tsv")) all.push_back(row[0]);
    return all;
  }();
  if (tag.empty()) return {};
  const std::string upper = ascii_upper(tag);
  const auto found = std::ranges::find(tags, upper.starts_with("POS:") ? upper.substr(4) : upper);
  if (found == tags.end()) {
    throw Error(
        fmt::format("{} is not a part of speech; use one of {}", quote(tag), join(tags, " ")));
  }
  return *found;
}

}  // namespace akshara
