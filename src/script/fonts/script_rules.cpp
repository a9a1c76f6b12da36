#include "script/fonts/script_rules.hpp"

#include "base/data_table.hpp"
#include "base/unicode.hpp"
#include "script/brahmi.hpp"

namespace akshara {
namespace {

constexpr char32_t any_sign = U'*';

bool starts_with_pieces(std::u32string_view text, std::u32string_view pieces, char32_t& sign) {
  if (text.size() < pieces.size()) return false;
  for (std::size_t at = 0; at < pieces.size(); ++at) {
    if (pieces[at] != any_sign) {
      if (pieces[at] != text[at]) return false;
      continue;
    }
    sign = text[at];
    const LetterKind kind = brahmi_kind(sign);
    if (kind != LetterKind::vowel_sign && kind != LetterKind::virama) return false;
  }
  return true;
}

}  // namespace

ScriptRules::ScriptRules(char32_t block, std::string_view font) : first(block) {
  for (const DataRow& row : data_table("lexicon/fonts/rules.tsv")) {
    if (row[0] != script_of(block)->name && row[0] != font) continue;
    if (row[1] == "halves") {
      has_halves = true;
    } else {
      (row[1] == "word" ? in_word : in_akshara)
          .push_back({to_utf32(nfd(row[2])), to_utf32(nfd(row[3]))});
    }
  }
}

void join_pieces(std::u32string& text, const std::vector<ScriptRules::Join>& joins) {
  for (const auto& [pieces, whole] : joins) {
    for (std::size_t at = text.find(pieces.front()); at < text.size();
         at = text.find(pieces.front(), at)) {
      char32_t sign = 0;
      if (!starts_with_pieces(std::u32string_view(text).substr(at), pieces, sign)) {
        ++at;
        continue;
      }
      text.replace(at, pieces.size(), whole);
      if (const std::size_t star = whole.find(any_sign); star != std::u32string::npos)
        text[at + star] = sign;
      at += whole.size();
    }
  }
}

}  // namespace akshara
