#include "script/fonts/font_identifier.hpp"

#include <algorithm>
#include <cmath>

#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "script/fonts/latin_words.hpp"

namespace akshara {
namespace {

constexpr std::size_t most_bytes_judged = 4000;
constexpr std::size_t most_words_surveyed = 3000;
constexpr std::size_t words_of_long_line = 12;
constexpr std::size_t most_known_words = 100'000;

// All of these are negative logs of odds.
/// One odd word says no more than this against a font.
constexpr double most_cost_of_word = 20;
/// More than one word can give, so a slip of the typist changes no font.
constexpr double strong_evidence = 24;
constexpr double clear_evidence = 8;
constexpr double slight_evidence = 2.5;

/// Only figures and marks, which say little of a font.
bool is_wordless(std::u32string_view word) {
  return std::ranges::none_of(word,
                              [](char32_t code) { return is_ascii_letter(code) || code > U'~'; });
}

std::size_t cheapest(std::span<const double> costs) {
  return static_cast<std::size_t>(std::ranges::min_element(costs) - costs.begin());
}

}  // namespace

FontIdentifier::FontIdentifier(std::span<const Font> fonts, std::string_view sample,
                               bool may_be_english)
    : fonts_(fonts), may_be_english_(may_be_english) {
  std::vector<Costs> lines;
  std::size_t surveyed = 0;
  for (const std::string_view line : split(sample, '\n')) {
    if (has_brahmi(line)) continue;
    const std::u32string codes = glyph_codes(line);
    const std::vector<std::u32string_view> words = glyph_words(codes);
    for (std::span rest(words); !rest.empty() && surveyed < most_words_surveyed;) {
      const std::size_t count = std::min(rest.size(), words_of_long_line);
      if (!std::ranges::all_of(rest.first(count), is_wordless))
        lines.push_back(costs_of(rest.first(count)));
      rest = rest.subspan(count);
      surveyed += count;
    }
  }
  survey(lines);
}

FontIdentifier::Costs FontIdentifier::costs_of(std::span<const std::u32string_view> words) {
  if (known_words_.size() > most_known_words) known_words_.clear();
  Costs sums(fonts_.size() + 1);
  for (const std::u32string_view whole : words) {
    if (is_wordless(whole)) continue;
    const std::u32string_view word = whole.substr(0, most_bytes_judged);
    Costs& costs = known_words_[std::u32string(word)];
    if (costs.empty()) {
      for (const Font& font : fonts_) costs.push_back(font.read(word).cost);
      costs.push_back(may_be_english_ ? english_cost(word) : HUGE_VAL);
    }
    const double least = std::ranges::min(costs);
    for (std::size_t at = 0; at < sums.size(); ++at)
      sums[at] += std::min(costs[at] - least, most_cost_of_word);
  }
  return sums;
}

void FontIdentifier::survey(const std::vector<Costs>& lines) {
  const std::size_t english = fonts_.size();
  Costs totals(english, slight_evidence);
  // The first font of the table is by far the commonest.
  totals.front() = 0;
  for (const Costs& line : lines) {
    for (std::size_t font = 0; font < english; ++font)
      totals[font] += std::min(line[font], line[english] + slight_evidence);
  }
  const std::size_t own = cheapest(totals);
  // The lines that each reads best, and clearly better than the document's font does.
  std::vector<std::size_t> wins(english + 1);
  std::size_t own_lines = 0;
  std::size_t fitting_lines = 0;
  for (const Costs& line : lines) {
    const std::size_t best = cheapest(line);
    if (line[best] + (best == english ? 0 : clear_evidence) < line[own]) ++wins[best];
    if (line[own] + slight_evidence < line[english]) ++own_lines;
    if (line[own] <= line[best] + clear_evidence) ++fitting_lines;
  }
  handicaps_.assign(english + 1, strong_evidence);
  for (std::size_t font = 0; font < english; ++font) {
    // Typing slips can make a line look like a sister font, but hardly like another language.
    const bool is_sister = fonts_[font].language() == fonts_[own].language();
    if (wins[font] >= 3 && wins[font] * (is_sister ? 10 : 20) >= fitting_lines)
      handicaps_[font] = slight_evidence;
  }
  const bool is_mostly_english = wins[english] > 3 * own_lines || own_lines == 0;
  if (!is_mostly_english || !may_be_english_) own_ = &fonts_[own];
  handicaps_[own] = is_mostly_english ? clear_evidence : 0;
  handicaps_[english] = wins[english] * 4 >= own_lines ? slight_evidence : clear_evidence;
  if (is_mostly_english) handicaps_[english] = 0;
  if (!may_be_english_) {
    handicaps_[own] = 0;
    handicaps_[english] = HUGE_VAL;
  }
}

const Font* FontIdentifier::identify(std::string_view line) {
  // A line that is Unicode already needs no font.
  if (has_brahmi(line)) return nullptr;
  const std::u32string codes = glyph_codes(line.substr(0, most_bytes_judged));
  const std::vector<std::u32string_view> words = glyph_words(codes);
  if (is_wordless(codes)) {
    if (!own_ || !may_be_english_) return own_;
    // Some fonts put their letters or their own figures on these keys.
    double lead = 0;
    for (const std::u32string_view word : words) lead += english_cost(word) - own_->read(word).cost;
    return lead >= 0 && own_->convert(line) != line ? own_ : nullptr;
  }
  Costs costs = costs_of(words);
  for (std::size_t at = 0; at < costs.size(); ++at) costs[at] += handicaps_[at];
  const std::size_t best = cheapest(costs);
  return best == fonts_.size() ? nullptr : &fonts_[best];
}

}  // namespace akshara
