#include "script/fonts/font.hpp"

#include <fmt/core.h>

#include <bit>
#include <charconv>
#include <filesystem>

#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "io/encoding.hpp"
#include "io/line_reader.hpp"
#include "script/fonts/assimilation.hpp"
#include "script/fonts/spelling_model.hpp"

namespace akshara {
namespace {

constexpr Names<GlyphPlace, 8> place_names{
    {"full", "half", "left", "right", "top", "bottom", "hook", "none"}};
constexpr std::size_t most_doubtful_glyphs = 4;
constexpr std::size_t longest_word = 256;

char32_t parse_glyph(const DataRow& row) {
  const std::string_view cell = row[0];
  std::uint32_t code = 0;
  if (cell.size() > 2 && cell.starts_with("U+") &&
      std::from_chars(cell.begin() + 2, cell.end(), code, 16).ptr == cell.end())
    return code;
  const std::u32string characters = glyph_codes(cell);
  if (characters.size() != 1)
    throw row.error(quote(cell) + " is not one glyph; write one character, or its code as U+0023");
  return characters.front();
}

}  // namespace

std::u32string glyph_codes(std::string_view utf8) {
  static const std::u32string windows = [] {
    std::string bytes;
    for (int byte = 0x80; byte < 0xA0; ++byte) bytes += static_cast<char>(byte);
    return to_utf32(decode(bytes, "windows-1252"));
  }();
  std::u32string codes = to_utf32(utf8);
  for (char32_t& code : codes) {
    // Word keeps a symbol font's text in the private use area.
    if (code >= 0xF020 && code <= 0xF0FF) code -= 0xF000;
    if (code >= 0x80 && code < 0xA0) code = windows[code - 0x80];
  }
  return codes;
}

Font::Font(std::string name, std::string title, const std::vector<DataRow>& base_map)
    : name_(std::move(name)), title_(std::move(title)) {
  for (const DataRow& row : base_map) {
    const auto place = place_names.find(trim(row[2]));
    if (!place)
      throw row.error("a row needs a glyph, its Unicode and one of " + join(place_names.all, ", ") +
                      ", with tabs between");
    Glyph glyph{{}, *place};
    if (row[1].size() > longest_word) throw row.error("the glyph's Unicode is too long");
    for (const std::string_view reading : row[1] == "|" ? std::vector{row[1]} : split(row[1], '|'))
      glyph.readings.push_back(to_utf32(nfd(reading)));
    if (!glyphs_.emplace(parse_glyph(row), std::move(glyph)).second)
      throw row.error(quote(row[0]) + " is in the map twice; remove one");
  }
}

std::span<const Font> Font::built_in() {
  static const auto fonts = [] {
    std::vector<Font> all;
    for (const DataRow& row : data_table("lexicon/fonts/fonts.tsv")) {
      const std::string path = fmt::format("lexicon/fonts/{}.tsv", row[0]);
      all.emplace_back(std::string(row[0]), std::string(row[1]), data_table(path));
    }
    return all;
  }();
  return fonts;
}

Font Font::named(const std::string& name) {
  std::string key = ascii_lower(name);
  std::erase_if(key, [](char c) { return c == ' ' || c == '-' || c == '_'; });
  const std::vector<DataRow> rows = data_table("lexicon/fonts/fonts.tsv");
  std::vector<std::string_view> names;
  for (const DataRow& row : rows) {
    if (row[0] == key || contains(split_words(row[2]), key)) return built_in()[names.size()];
    names.push_back(row[0]);
  }
  if (std::error_code ignored; !std::filesystem::exists(name, ignored)) {
    throw Error(
        fmt::format("{} is not a font that akshara knows; use auto, {}, or the path of a base map",
                    quote(name), join(names, ", ")));
  }
  return {name, name, parse_data_table(name, read_text(name))};
}

std::u32string Font::convert_word(std::u32string_view word) const {
  const auto read = [&](std::size_t choices, std::size_t& doubtful) {
    Assimilator assimilator;
    for (const char32_t& code : word) {
      const auto found = glyphs_.find(code);
      if (found == glyphs_.end()) {
        assimilator.add({&code, 1}, GlyphPlace::none);
        continue;
      }
      const Glyph& glyph = found->second;
      if (glyph.place == GlyphPlace::hook) {
        if (!assimilator.add_hook(glyph.readings.front()))
          assimilator.add({&code, 1}, GlyphPlace::none);
        continue;
      }
      const bool is_doubtful = glyph.readings.size() > 1 && doubtful < most_doubtful_glyphs &&
                               word.size() <= longest_word;
      assimilator.add(glyph.readings[is_doubtful ? choices >> doubtful++ & 1U : 0], glyph.place);
    }
    return assimilator.finish();
  };
  std::size_t doubtful = 0;
  std::u32string best = read(0, doubtful);
  double least_cost = doubtful == 0 ? 0 : spelling_cost(best);
  for (std::size_t choices = 1; choices < std::size_t{1} << doubtful; ++choices) {
    std::size_t counted_again = 0;
    std::u32string other = read(choices, counted_again);
    // The first reading is what the font draws, so another must be clearly better.
    const double cost = spelling_cost(other) + std::popcount(choices);
    if (cost >= least_cost) continue;
    least_cost = cost;
    best = std::move(other);
  }
  return best;
}

std::string Font::convert(std::string_view text) const {
  const std::u32string codes = glyph_codes(text);
  std::u32string out;
  for (std::size_t begin = 0, end = 0; begin < codes.size(); begin = end) {
    end = std::min(codes.find(U' ', begin + 1), codes.size());
    out += convert_word(std::u32string_view(codes).substr(begin, end - begin));
  }
  return nfc(replace_all(to_utf8(out), "।।", "॥"));
}

}  // namespace akshara
