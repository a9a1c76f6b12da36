#include "script/brahmi.hpp"

#include <unicode/uchar.h>

#include <map>

#include "base/data_table.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"

namespace akshara {

bool Script::has_letter(char32_t character) const {
  return has(character) && (U_GET_GC_MASK(character) & (U_GC_L_MASK | U_GC_M_MASK)) != 0;
}

std::span<const Script> scripts() {
  static const auto all = [] {
    std::vector<Script> rows;
    for (const DataRow& row : data_table("lexicon/scripts.tsv"))
      rows.push_back({row[0], row[1], static_cast<char32_t>(row.number(2)), split_words(row[3])});
    return rows;
  }();
  return all;
}

const Script* script_of(char32_t character) {
  const auto found =
      std::ranges::find_if(scripts(), [&](const Script& script) { return script.has(character); });
  return found == scripts().end() ? nullptr : &*found;
}

std::u32string common_letters(std::string_view utf8) {
  static const auto own_letters = [] {
    std::map<char32_t, std::u32string> all;
    for (const DataRow& row : data_table("lexicon/script-letters.tsv"))
      all[to_utf32(row[0]).front()] = to_utf32(row[1]);
    return all;
  }();
  std::u32string letters;
  for (const char32_t character : to_utf32(nfc(utf8))) {
    if (const auto own = own_letters.find(character); own != own_letters.end()) {
      letters += own->second;
    } else if (const Script* script = script_of(character)) {
      letters += static_cast<char32_t>(character - script->first + letter::first);
    }
  }
  return letters;
}

const Script* script_named(std::string_view name) {
  const std::string lower = ascii_lower(name);
  for (const Script& script : scripts()) {
    if (ascii_lower(script.name) == lower || ascii_lower(script.code) == lower ||
        contains(script.other_names, lower))
      return &script;
  }
  return nullptr;
}

}  // namespace akshara
