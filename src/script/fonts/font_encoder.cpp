#include "script/fonts/font_encoder.hpp"

#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "script/letter_kind.hpp"

namespace akshara {

FontEncoder::FontEncoder(const Font& font) {
  for (const auto& [code, glyph] : font.glyphs()) {
    const std::u32string& value = glyph.readings.front();
    if (glyph.place == GlyphPlace::none || glyph.readings.size() > 1) continue;
    if (glyph.place == GlyphPlace::top && value == U"र्") {
      reph_ = code;
    } else if (glyph.place != GlyphPlace::hook && !value.empty() &&
               (glyph.place <= GlyphPlace::half || !value.starts_with(U"र्"))) {
      keys_[value].emplace_back(1, code);
    }
  }
  for (const auto& [code, glyph] : font.glyphs()) {
    const std::u32string& value = glyph.readings.front();
    const std::u32string whole = value.substr(0, value.size() - 1);
    if (glyph.place == GlyphPlace::half && !keys_.contains(whole))
      compose(whole, value, first_key(U"ा"));
  }
  for (const auto& [code, glyph] : font.glyphs()) {
    if (glyph.place != GlyphPlace::hook) continue;
    const std::string changes = to_utf8(glyph.readings.front());
    for (const std::string_view change : split_words(changes))
      compose(to_utf32(split(change, '>').back()), to_utf32(split(change, '>').front()),
              {&code, 1});
  }
  for (const DataRow& row : data_table("lexicon/fonts/pieces.tsv")) {
    const std::u32string second = to_utf32(row[2]);
    compose(to_utf32(row[0]), to_utf32(row[1]),
            second == U"र्" ? std::u32string(1, reph_) : first_key(second));
  }
}

void FontEncoder::compose(const std::u32string& whole, const std::u32string& first,
                          std::u32string_view keys) {
  if (keys_.contains(first) && !keys.empty())
    keys_[whole].push_back(first_key(first) + std::u32string(keys));
}

std::u32string FontEncoder::first_key(const std::u32string& letters) const {
  const auto found = keys_.find(letters);
  return found == keys_.end() ? U"" : found->second.front();
}

std::u32string FontEncoder::encode(std::u32string_view word, std::size_t variation) const {
  std::u32string out;
  while (!word.empty()) {
    const bool has_reph = word.starts_with(U"र्") && word.size() > 2;
    word.remove_prefix(has_reph ? 2 : 0);
    std::size_t end = 1;
    while (end < word.size() &&
           (is_mark(letter_kind(word[end])) || word[end - 1] == letter::virama))
      ++end;
    std::u32string akshara(word.substr(0, end));
    if (std::erase(akshara, letter::sign_i) > 0) akshara.insert(0, 1, letter::sign_i);
    out += keys_for(akshara, variation) + (has_reph ? std::u32string(1, reph_) : U"");
    word.remove_prefix(end);
  }
  return out;
}

std::u32string FontEncoder::keys_for(std::u32string_view letters, std::size_t variation) const {
  std::u32string out;
  for (std::size_t length = 0; !letters.empty();
       letters.remove_prefix(std::max<std::size_t>(length, 1))) {
    for (length = letters.size(); length > 0; --length) {
      const auto found = keys_.find(letters.substr(0, length));
      // A र after a consonant is drawn below the whole letter.
      if (found == keys_.end() || (letters[length - 1] == letter::virama && length > 1 &&
                                   letters.substr(length).starts_with(U'र')))
        continue;
      out += found->second[variation % found->second.size()];
      break;
    }
  }
  return out;
}

}  // namespace akshara
