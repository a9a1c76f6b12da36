#include "morphology/spelt_boundaries.hpp"

#include "morphology/morphemes.hpp"

namespace akshara {
namespace {

bool split_acronym(std::u32string_view letters, Cuts& cuts) {
  bool is_told = false;
  for (std::size_t at = 0; at < letters.size();) {
    const auto name = morphemes().letter_names.longest(letters.substr(at));
    if (!name.value) return false;
    if (at > 0)
      cuts.push_back({static_cast<std::uint16_t>(at), Boundary::compound, "an acronym's letters"});
    is_told = is_told || *name.value == LetterName::telling;
    at += name.length;
  }
  return is_told || cuts.size() > 1;
}

/// Inside a morpheme, a vowel after a consonant would be written as a sign.
void split_before_vowels(const Word& word, Cuts& cuts) {
  const std::span<const Akshara> aksharas = word.aksharas;
  for (std::size_t at = 1, first = 0; at < aksharas.size(); ++at) {
    const Akshara& akshara = aksharas[at];
    // They meet only where a bare consonant comes just before a full vowel.
    if (aksharas[at - 1].vowel != akshara.vowel) continue;
    const std::size_t* least =
        morphemes().vowel_openings.longest(word.letters.substr(akshara.begin)).value;
    if (!least || at - first < *least || aksharas.size() - at < *least) continue;
    cuts.push_back({akshara.begin, Boundary::compound, "a full vowel after a consonant"});
    first = at;
  }
}

}  // namespace

std::optional<bool> letter_name_has_nukta(const Word& word, std::size_t offset) {
  Cuts cuts;
  if (!split_acronym(word.letters, cuts)) return std::nullopt;
  std::size_t begin = 0;
  for (const Cut& cut : cuts) begin = cut.letter <= offset ? cut.letter : begin;
  const std::u32string_view rest = word.letters.substr(begin);
  std::u32string name(rest.substr(0, morphemes().letter_names.longest(rest).length));
  return morphemes().letter_names.find(name.insert(offset - begin + 1, 1, letter::nukta)) !=
         nullptr;
}

Cuts find_spelt_boundaries(const Word& word) {
  Cuts cuts;
  if (split_acronym(word.letters, cuts)) return cuts;
  cuts.clear();
  split_before_vowels(word, cuts);
  return cuts;
}

}  // namespace akshara
