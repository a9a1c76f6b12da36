#include "script/fonts/font.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <charconv>
#include <filesystem>
#include <iterator>

#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "io/encoding.hpp"
#include "io/line_reader.hpp"
#include "script/brahmi.hpp"
#include "script/fonts/assimilation.hpp"
#include "script/fonts/latin_words.hpp"

namespace akshara {
namespace {

constexpr Names<GlyphPlace, 8> place_names{
    {"full", "half", "left", "right", "top", "bottom", "hook", "none"}};
constexpr std::size_t most_doubtful_glyphs = 4;
constexpr std::size_t longest_word = 256;
constexpr std::size_t most_glyphs_in_shape = 3;

// All of these are negative logs of odds.
constexpr double cost_of_fault = 6;
constexpr double cost_of_blank_glyph = 0.7;
constexpr double cost_of_latin_word = 5;
/// A reading that is this much less likely than the Latin word is as good as impossible.
constexpr double hopeless_reading = 15;
/// Less will do if the reading has a fault, or the word is in capitals.
constexpr double suspect_reading = 11;

std::u32string parse_glyphs(const DataRow& row) {
  const std::string_view cell = row[0];
  std::uint32_t code = 0;
  if (cell.size() > 2 && cell.starts_with("U+") &&
      std::from_chars(cell.begin() + 2, cell.end(), code, 16).ptr == cell.end())
    return {static_cast<char32_t>(code)};
  std::u32string characters = glyph_codes(cell);
  if (characters.empty() || characters.size() > most_glyphs_in_shape)
    throw row.error(quote(cell) + " is not one glyph; write one character, or its code as U+0023");
  return characters;
}

bool is_name_of(const DataRow& font, const std::string& name) {
  std::string key = ascii_lower(name);
  std::erase_if(key, [](char c) { return c == ' ' || c == '-' || c == '_'; });
  return font[0] == key || contains(split_words(font[4]), key);
}

/// The block of the first letter in the map.
char32_t block_of(const std::vector<DataRow>& base_map) {
  for (const DataRow& row : base_map) {
    for (const char32_t character : to_utf32(row[1])) {
      const Script* script = script_of(character);
      if (script && script->has_letter(character)) return script->first;
    }
  }
  return letter::first;
}

/// A user's map is judged by the first built-in language of its script.
SpellingModel spelling_for(std::string_view language, char32_t block) {
  for (const DataRow& row : data_table("lexicon/fonts/fonts.tsv")) {
    if (language.empty() && script_named(row[3])->first == block) language = row[2];
  }
  return language.empty() || language == "hi" ? SpellingModel() : SpellingModel(language, block);
}

/// Fonts leave these as they are, so they need no row.
bool is_plain_character(char32_t code) {
  return code <= U'~' ||
         std::u32string_view(U"\u00A0‘’“”–—…•\uFEFF₹").find(code) != std::u32string_view::npos;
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
    // Programs swap the micro, ohm and increment signs with the Greek letters that they look like.
    if (code == U'\u03BC') code = U'\u00B5';
    if (code == U'\u2126') code = U'\u03A9';
    if (code == U'\u0394') code = U'\u2206';
  }
  return codes;
}

std::vector<std::u32string_view> glyph_words(std::u32string_view codes) {
  std::vector<std::u32string_view> words;
  for (std::size_t begin = 0, end = 0; end <= codes.size(); ++end) {
    if (end < codes.size() && codes[end] > U' ') continue;
    if (end > begin) words.push_back(codes.substr(begin, end - begin));
    begin = end + 1;
  }
  return words;
}

Font::Font(std::string name, std::string title, std::string_view language,
           const std::vector<DataRow>& base_map)
    : name_(std::move(name)),
      title_(std::move(title)),
      language_(language),
      rules_(block_of(base_map), name_),
      spelling_(spelling_for(language, rules_.first)) {
  for (const DataRow& row : base_map) {
    const auto place = place_names.find(trim(row[2]));
    if (!place)
      throw row.error("a row needs a glyph, its Unicode and one of " + join(place_names.all, ", ") +
                      ", with tabs between");
    Glyph glyph{{}, *place};
    if (row[1].size() > longest_word) throw row.error("the glyph's Unicode is too long");
    for (const std::string_view reading : row[1] == "|" ? std::vector{row[1]} : split(row[1], '|'))
      glyph.readings.push_back(to_utf32(nfd(reading)));
    const std::u32string shape = parse_glyphs(row);
    longest_shape_ = std::max(longest_shape_, shape.size());
    if (!glyphs_.emplace(shape, std::move(glyph)).second)
      throw row.error(quote(row[0]) + " is in the map twice; remove one");
  }
}

std::vector<Font> Font::fonts_of(const DataRow& row) {
  const std::string path = fmt::format("lexicon/fonts/{}.tsv", row[0]);
  std::vector<Font> fonts;
  fonts.emplace_back(std::string(row[0]), std::string(row[1]), row[2], data_table(path));
  if (!row[5].empty()) fonts.push_back(fonts.front().shown_as(std::string(row[5])));
  return fonts;
}

std::span<const Font> Font::built_in() {
  static const auto fonts = [] {
    std::vector<Font> all;
    for (const DataRow& row : data_table("lexicon/fonts/fonts.tsv"))
      std::ranges::move(fonts_of(row), std::back_inserter(all));
    return all;
  }();
  return fonts;
}

Font Font::shown_as(const std::string& encoding) const {
  std::map<char32_t, char32_t> shown;
  for (int byte = 0x80; byte <= 0xFF; ++byte) {
    const std::string bytes(1, static_cast<char>(byte));
    shown[glyph_codes(decode(bytes, "windows-1252")).front()] =
        glyph_codes(decode(bytes, encoding)).front();
  }
  Font font = *this;
  font.glyphs_.clear();
  for (const auto& [shape, glyph] : glyphs_) {
    std::u32string codes = shape;
    for (char32_t& code : codes) code = shown.contains(code) ? shown[code] : code;
    font.glyphs_.emplace(codes, glyph);
    // Older tables have the currency sign where the euro now stands.
    if (codes == U"€") font.glyphs_.emplace(U"¤", glyph);
  }
  return font;
}

std::string_view Font::language_of(const std::string& name) {
  for (const DataRow& row : data_table("lexicon/fonts/fonts.tsv")) {
    if (is_name_of(row, name)) return row[2];
  }
  return {};
}

std::vector<Font> Font::named(const std::string& name) {
  std::vector<std::string_view> names;
  for (const DataRow& row : data_table("lexicon/fonts/fonts.tsv")) {
    names.push_back(row[0]);
    if (is_name_of(row, name)) return fonts_of(row);
  }
  if (std::error_code ignored; !std::filesystem::exists(name, ignored)) {
    throw Error(
        fmt::format("{} is not a font that akshara knows; use auto, {}, or the path of a base map",
                    quote(name), join(names, ", ")));
  }
  return {Font(name, name, {}, parse_data_table(name, read_text(name)))};
}

Font::Attempt Font::assimilate(std::u32string_view word, std::size_t choices) const {
  Attempt attempt;
  Assimilator assimilator(rules_);
  const bool may_doubt = word.size() <= longest_word;
  for (std::size_t length = 0; !word.empty(); word.remove_prefix(length)) {
    length = std::min(longest_shape_, word.size());
    auto found = glyphs_.find(word.substr(0, length));
    while (found == glyphs_.end() && length > 1) found = glyphs_.find(word.substr(0, --length));
    const Glyph* glyph = found == glyphs_.end() ? nullptr : &found->second;
    if (glyph && glyph->place != GlyphPlace::hook) {
      const bool is_doubtful =
          glyph->readings.size() > 1 && attempt.doubtful < most_doubtful_glyphs && may_doubt;
      const std::u32string& value =
          glyph->readings[is_doubtful ? choices >> attempt.doubtful++ & 1U : 0];
      assimilator.add(value, glyph->place);
      if (value.empty()) attempt.word.cost += cost_of_blank_glyph;
    } else if (!glyph || !assimilator.add_hook(glyph->readings.front())) {
      assimilator.add(word.substr(0, length), GlyphPlace::none);
      if (glyph || !is_plain_character(word.front())) attempt.word.unmapped += word.front();
      if (glyph || is_ascii_letter(word.front())) ++attempt.faults;
    }
  }
  attempt.word.text = assimilator.finish();
  attempt.faults += assimilator.faults();
  // The first reading is what the font draws, so another must be clearly better.
  attempt.word.cost += spelling_.cost(attempt.word.text) + std::popcount(choices) +
                       cost_of_fault * static_cast<double>(attempt.faults);
  return attempt;
}

Font::Attempt Font::likeliest(std::u32string_view word) const {
  Attempt best = assimilate(word, 0);
  for (std::size_t choices = 1; choices < std::size_t{1} << best.doubtful; ++choices) {
    Attempt other = assimilate(word, choices);
    if (other.word.cost < best.word.cost) best = std::move(other);
  }
  return best;
}

bool Font::is_punctuation(char32_t code) const {
  if (is_ascii_letter(code) || code - U'0' < 10) return false;
  const auto found = glyphs_.find(std::u32string_view(&code, 1));
  return found == glyphs_.end() || found->second.place == GlyphPlace::none;
}

FontWord Font::read(std::u32string_view word) const {
  Attempt attempt = likeliest(word);
  // Marks around a Latin word may be typed in either font.
  std::size_t begin = 0;
  std::size_t end = word.size();
  const bool has_brackets = word.starts_with(U'(') && word.find(U')') != std::u32string_view::npos;
  if (has_brackets) ++begin;
  while (!has_brackets && begin < end && is_punctuation(word[begin])) ++begin;
  while (!has_brackets && begin < end && is_punctuation(word[end - 1])) --end;
  std::u32string_view latin = word.substr(begin, end - begin);
  latin = latin.substr(0, latin.find_last_not_of(has_brackets ? U").,:" : U".,:") + 1);
  if (has_brackets) begin = 0;
  const bool is_address = is_latin_address(latin);
  if (!is_address && !has_latin_shape(latin)) return std::move(attempt.word);
  const FontWord before = begin > 0 ? likeliest(word.substr(0, begin)).word : FontWord();
  const FontWord after = end < word.size() ? likeliest(word.substr(end)).word : FontWord();
  const std::u32string_view kept = word.substr(begin, end - begin);
  const double cost = before.cost + english_cost(kept) + after.cost;
  const double lead = attempt.word.cost - cost;
  const bool is_suspect = attempt.faults > 0 || is_acronym(latin);
  if (!is_address && lead < (is_suspect ? suspect_reading : hopeless_reading))
    return std::move(attempt.word);
  return {before.text + std::u32string(kept) + after.text, cost + cost_of_latin_word,
          before.unmapped + after.unmapped};
}

std::string Font::convert(std::string_view text, std::u32string* unmapped) const {
  const std::u32string codes = glyph_codes(text);
  std::u32string out;
  std::size_t done = 0;
  for (const std::u32string_view word : glyph_words(codes)) {
    const auto begin = static_cast<std::size_t>(word.data() - codes.data());
    const FontWord reading = read(word);
    out.append(codes, done, begin - done).append(reading.text);
    if (unmapped) *unmapped += reading.unmapped;
    done = begin + word.size();
  }
  return nfc(replace_all(to_utf8(out.append(codes, done)), "।।", "॥"));
}

}  // namespace akshara
