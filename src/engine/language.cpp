#include "engine/language.hpp"

#include <fmt/core.h>

#include "base/data_table.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "script/fonts/font.hpp"

namespace akshara {
namespace {

constexpr Names<Capability, 4> capability_names{{"rules", "prosody", "numbers", "spellings"}};

struct Languages {
  std::vector<Language> rows;
  std::vector<std::string_view> codes;

  Languages() {
    for (const DataRow& row : data_table("lexicon/languages.tsv")) {
      Language& language = rows.emplace_back(Language{row[0], row[1], script_named(row[2])});
      if (!language.script) throw row.error(quote(row[2]) + " is not in lexicon/scripts.tsv");
      for (const std::string_view name : split_words(row[3])) {
        const auto capability = capability_names.find(name);
        if (!capability) throw row.error(quote(name) + " is not a capability");
        language.capabilities.set(static_cast<std::size_t>(*capability));
      }
      codes.push_back(row[0]);
    }
  }
};

const Languages& languages() {
  static const Languages all;
  return all;
}

}  // namespace

learn::ModelFile Language::built_in_model() const {
  return learn::ModelFile::embedded(fmt::format("lexicon/models/{}.model", code));
}

std::span<const std::string_view> language_codes() { return languages().codes; }

const Language& language_named(std::string_view code) {
  const auto found = std::ranges::find(languages().rows, code, &Language::code);
  if (found != languages().rows.end()) return *found;
  for (const DataRow& font : data_table("lexicon/fonts/fonts.tsv")) {
    if (font[2] != code) continue;
    throw Error(
        fmt::format("akshara cannot pronounce {}, only {}; to turn its legacy text into Unicode, "
                    "use akshara convert --font {}",
                    quote(code), join(language_codes(), ", "), font[0]));
  }
  throw Error(fmt::format("{} is not a language that akshara speaks; use one of {}", quote(code),
                          join(language_codes(), ", ")));
}

void refuse_unspoken_font(const std::string& font) {
  if (font.empty() || font == "auto") return;
  const std::string_view code = Font::language_of(font);
  if (!code.empty()) language_named(code);
}

}  // namespace akshara
