#include "script/fonts/font_identifier.hpp"

#include <cmath>
#include <numbers>

#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "script/fonts/font_encoder.hpp"
#include "script/fonts/spelling_model.hpp"
#include "script/letter_kind.hpp"
#include "script/repair.hpp"

namespace akshara {
namespace {

constexpr std::size_t most_characters_judged = 4000;

/// Trigrams with the word's edges, and shorter terms for the trigrams that no sample has.
template <class Visit>
void for_each_term(std::u32string_view text, Visit visit) {
  constexpr std::uint64_t bits = 21;
  std::uint64_t recent = U' ';
  for (std::size_t at = 0; at <= text.size(); ++at) {
    const bool is_edge = at == text.size() || text[at] <= U' ' ||
                         (text[at] >= U'0' && text[at] <= U'9') || is_devanagari(text[at]);
    if (is_edge && recent == U' ') continue;
    recent = (recent << bits | (is_edge ? U' ' : text[at])) & ((std::uint64_t{1} << 3 * bits) - 1);
    if (!is_edge) visit(text[at]);
    visit(recent & ((std::uint64_t{1} << 2 * bits) - 1));
    if (recent >> 2 * bits != 0) visit(recent);
    if (is_edge) recent = U' ';
  }
}

/// Signs with no letter, and letters that the font lacks, which real font text does not give.
std::size_t count_faults(const std::u32string& converted) {
  std::size_t faults = 0;
  LetterKind before = LetterKind::other;
  for (const char32_t character : converted) {
    const LetterKind kind = letter_kind(character);
    const bool needs_consonant = kind == LetterKind::vowel_sign || kind == LetterKind::virama;
    const bool is_foreign = kind == LetterKind::other &&
                            ((character > 0xA0 && character < 0x180) || is_ascii_letter(character));
    const bool is_bare_half = before == LetterKind::virama && kind != LetterKind::consonant;
    if (is_foreign || is_bare_half ||
        (needs_consonant && before != LetterKind::consonant && before != LetterKind::nukta) ||
        (is_mark(kind) && before == LetterKind::other))
      ++faults;
    before = kind;
  }
  return faults + (before == LetterKind::virama ? 1 : 0);
}

}  // namespace

FontIdentifier::FontIdentifier(std::span<const Font> fonts) : fonts_(fonts) {
  const std::size_t documents = fonts.size() + 1;
  std::vector<double> totals(documents);
  const auto learn = [&](std::size_t document, std::u32string_view word) {
    for_each_term(word, [&](std::uint64_t term) {
      ++weights_.try_emplace(term, documents).first.value()[document];
      ++totals[document];
    });
  };
  for (std::size_t font = 0; font < fonts.size(); ++font) {
    const FontEncoder encoder(fonts[font]);
    for (const std::string_view word : data_words("lexicon/fonts/hindi-sample.txt")) {
      for (const std::size_t variation : {0U, 1U, 2U})
        learn(font, encoder.encode(repaired_letters(word), variation));
    }
  }
  for (const std::string_view word : data_words("lexicon/fonts/english-sample.txt"))
    learn(fonts.size(), to_utf32(word));
  for (auto term = weights_.begin(); term != weights_.end(); ++term) {
    std::vector<double>& weights = term.value();
    const auto holders =
        static_cast<double>(std::ranges::count_if(weights, [](double count) { return count > 0; }));
    const double rarity = std::log(1 + static_cast<double>(documents) / holders);
    // The logarithm keeps one common glyph from outweighing the rest.
    for (std::size_t document = 0; document < documents; ++document)
      weights[document] =
          std::log1p(20000 * weights[document] / std::max(1.0, totals[document])) * rarity;
  }
}

const FontIdentifier& FontIdentifier::built_in() {
  static const FontIdentifier identifier(Font::built_in());
  return identifier;
}

FontIdentifier::Scores FontIdentifier::score(std::string_view text) const {
  constexpr double fault_cost = 30;
  const std::u32string codes = glyph_codes(text.substr(0, most_characters_judged));
  std::vector<double> scores(fonts_.size() + 1);
  for_each_term(codes, [&](std::uint64_t term) {
    const auto found = weights_.find(term);
    for (std::size_t document = 0; found != weights_.end() && document < scores.size(); ++document)
      scores[document] += found->second[document];
  });
  std::vector<double> costs;
  for (std::size_t font = 0; font < fonts_.size(); ++font) {
    const std::u32string converted = to_utf32(nfd(fonts_[font].convert(to_utf8(codes))));
    scores[font] -= fault_cost * static_cast<double>(count_faults(converted));
    costs.push_back(spelling_cost(converted));
  }
  return {scores, costs};
}

FontIdentifier::Context FontIdentifier::survey(std::string_view text) const {
  // About twenty to one.
  constexpr double clear_lead = 3;
  Context context{score(text).scores, std::vector<std::size_t>(fonts_.size())};
  for (const std::string_view word : split_words(text.substr(0, most_characters_judged))) {
    const std::vector<double> costs = score(word).costs;
    const auto least = std::ranges::min_element(costs);
    if (std::ranges::count_if(costs, [&](double cost) { return cost < *least + clear_lead; }) == 1)
      ++context.own_words[least - costs.begin()];
  }
  return context;
}

const Font* FontIdentifier::identify(std::string_view text, const Context& context) const {
  const std::u32string codes = to_utf32(text.substr(0, most_characters_judged));
  // A line that is Unicode already, or only figures, needs no font.
  if (std::ranges::any_of(codes, is_devanagari) ||
      std::ranges::none_of(codes, [](char32_t code) { return code > U'9'; }))
    return nullptr;
  auto [scores, costs] = score(text);
  std::vector<double> with_file = scores;
  if (!context.scores.empty()) {
    // About what one word's glyphs are worth, fading as the line has more to say for itself.
    constexpr double weight_of_file = 60;
    const auto words = static_cast<double>(split_words(text).size());
    with_file[std::ranges::max_element(context.scores) - context.scores.begin()] +=
        weight_of_file / (words * words);
    // Past a few words, a font is known to be in the file, and more make it no likelier for a line.
    constexpr std::size_t enough_words = 4;
    for (std::size_t font = 0; font < costs.size(); ++font)
      costs[font] -= static_cast<double>(std::min(context.own_words[font], enough_words));
  }
  const auto best =
      static_cast<std::size_t>(std::ranges::max_element(with_file) - with_file.begin());
  if (best == fonts_.size()) return nullptr;
  // The first font of the table is by far the commonest, and is taken as ten times as likely.
  costs.front() -= std::numbers::ln10;
  constexpr double share_of_rival = 0.7;
  for (std::size_t font = 0; font < costs.size(); ++font) {
    if (scores[font] < scores[best] - (1 - share_of_rival) * std::abs(scores[best]))
      costs[font] = HUGE_VAL;
  }
  return &fonts_[std::ranges::min_element(costs) - costs.begin()];
}

}  // namespace akshara
