#include "text/font_identifier.hpp"

#include <cmath>

#include "text/letter_kind.hpp"
#include "text/repair.hpp"
#include "text/strings.hpp"
#include "text/unicode.hpp"

namespace akshara {
namespace {

constexpr std::size_t most_characters_judged = 4000;

/// Types Hindi in a font: a rough inverse of the assimilation rules, enough for counting glyphs.
class Typist {
 public:
  explicit Typist(const Font& font) {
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
    const auto compose = [&](const std::u32string& whole, const std::u32string& first,
                             std::u32string_view second) {
      const auto left = keys_.find(first);
      if (left != keys_.end() && !second.empty())
        keys_[whole].push_back(left->second.front() + std::u32string(second));
    };
    const auto first_key = [&](const std::u32string& value) {
      return keys_.contains(value) ? keys_[value].front() : U"";
    };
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
    for (const auto& [whole, first, second] : {std::tuple{U"ो", U"ा", U"े"},
                                               {U"ौ", U"ा", U"ै"},
                                               {U"ॉ", U"ा", U"ॅ"},
                                               {U"आ", U"अ", U"ा"},
                                               {U"ओ", U"आ", U"े"},
                                               {U"औ", U"आ", U"ै"},
                                               {U"ऐ", U"ए", U"े"}}) {
      compose(whole, first, first_key(second));
    }
    compose(U"ई", U"इ", {&reph_, 1});
  }

  /// Each `turn` picks other keys where a letter has several.
  std::u32string type(std::u32string_view word, std::size_t turn) const {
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
      out += press(akshara, turn) + (has_reph ? std::u32string(1, reph_) : U"");
      word.remove_prefix(end);
    }
    return out;
  }

 private:
  std::u32string press(std::u32string_view letters, std::size_t turn) const {
    std::u32string out;
    for (std::size_t length = 0; !letters.empty();
         letters.remove_prefix(std::max<std::size_t>(length, 1))) {
      for (length = letters.size(); length > 0; --length) {
        const auto found = keys_.find(letters.substr(0, length));
        // A र after a consonant is drawn below the whole letter.
        if (found == keys_.end() || (letters[length - 1] == letter::virama && length > 1 &&
                                     letters.substr(length).starts_with(U'र')))
          continue;
        out += found->second[turn % found->second.size()];
        break;
      }
    }
    return out;
  }

  std::map<std::u32string, std::vector<std::u32string>, std::less<>> keys_;
  char32_t reph_ = U' ';
};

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
  static const auto unlikely = [] {
    std::vector<std::u32string> all;
    for (const std::string_view stretch : data_words("lexicon/fonts/misreadings.txt"))
      all.push_back(to_utf32(nfd(stretch)));
    return all;
  }();
  auto faults =
      static_cast<std::size_t>(std::ranges::count_if(unlikely, [&](const std::u32string& stretch) {
        return converted.find(stretch) != std::u32string::npos;
      }));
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
    const Typist typist(fonts[font]);
    for (const std::string_view word : data_words("lexicon/fonts/hindi-sample.txt")) {
      for (const std::size_t turn : {0U, 1U, 2U})
        learn(font, typist.type(repaired_letters(word), turn));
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

std::vector<double> FontIdentifier::scores(std::string_view text) const {
  constexpr double fault_cost = 30;
  const std::u32string codes = glyph_codes(text.substr(0, most_characters_judged));
  std::vector<double> scores(fonts_.size() + 1);
  for_each_term(codes, [&](std::uint64_t term) {
    const auto found = weights_.find(term);
    for (std::size_t document = 0; found != weights_.end() && document < scores.size(); ++document)
      scores[document] += found->second[document];
  });
  for (std::size_t font = 0; font < fonts_.size(); ++font)
    scores[font] -=
        fault_cost *
        static_cast<double>(count_faults(to_utf32(nfd(fonts_[font].convert(to_utf8(codes))))));
  return scores;
}

const Font* FontIdentifier::identify(std::string_view text, std::span<const double> context) const {
  const std::u32string codes = to_utf32(text.substr(0, most_characters_judged));
  // A line that is Unicode already, or only figures, needs no font.
  if (std::ranges::any_of(codes, is_devanagari) ||
      std::ranges::none_of(codes, [](char32_t code) { return code > U'9'; }))
    return nullptr;
  std::vector<double> own = scores(text);
  if (!context.empty()) {
    // About what one word's glyphs are worth, fading as the line has more to say for itself.
    constexpr double weight_of_file = 60;
    const auto words = static_cast<double>(split_words(text).size());
    own[std::ranges::max_element(context) - context.begin()] += weight_of_file / (words * words);
  }
  const auto best = static_cast<std::size_t>(std::ranges::max_element(own) - own.begin());
  return best == fonts_.size() ? nullptr : &fonts_[best];
}

}  // namespace akshara
