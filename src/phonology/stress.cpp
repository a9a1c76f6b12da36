#include "phonology/stress.hpp"

namespace akshara {
namespace {

bool is_extrametrical(const Pronunciation& word, std::size_t last) {
  const Weight weight = word.syllables[last].weight;
  return weight == Weight::heavy ||
         (weight == Weight::light && word.vowel(last).phone == phones().schwa);
}

void build_feet(Pronunciation& word, std::size_t begin, std::size_t end) {
  bool next_is_strong = false;
  for (std::size_t at = end; at-- > begin;) {
    const Weight weight = word.syllables[at].weight;
    if (weight == Weight::superheavy || (weight == Weight::heavy && !next_is_strong)) {
      word.vowel(at).label = Label::strong;
    } else if (at > begin) {
      word.vowel(at).label = Label::trailing;
      word.vowel(--at).label = Label::strong;
    } else {
      word.vowel(at).label = next_is_strong ? Label::weak : Label::strong;
    }
    next_is_strong = true;
  }
}

void stress_domain(Pronunciation& word, std::size_t begin, std::size_t end, Accent accent) {
  for (std::size_t at = begin; at < end; ++at) word.vowel(at).stress = Stress::none;
  if (end - begin > 1 && accent != Accent::final && is_extrametrical(word, end - 1)) {
    word.vowel(--end).label = Label::extrametrical;
  }
  build_feet(word, begin, end);
  for (std::size_t at = begin; at < end; ++at) {
    if (word.vowel(at).label == Label::strong) word.vowel(at).stress = Stress::secondary;
  }
  choose_main_stress(word, begin, end);
}

/// Moves the main stress to a syllable, and takes all stress from its neighbours.
void impose_stress(Pronunciation& word, std::size_t syllable) {
  if (word.vowel(syllable).stress == Stress::primary) return;
  for (std::size_t at = 0; at < word.syllables.size(); ++at) {
    Stress& stress = word.vowel(at).stress;
    if (stress == Stress::primary) stress = Stress::secondary;
    if (word.vowel(syllable).label != Label::strong && (at + 1 == syllable || at == syllable + 1))
      stress = Stress::none;
  }
  word.vowel(syllable).stress = Stress::primary;
  if (word.vowel(syllable).label != Label::strong) label_from_stress(word);
}

}  // namespace

void assign_stress(Pronunciation& word, Accent accent, Boundary domain) {
  const std::size_t count = word.syllables.size();
  for (std::size_t begin = 0, end = 0; begin < count; begin = end) {
    end = word.next_boundary(begin, domain);
    stress_domain(word, begin, end, end == count ? accent : Accent::regular);
  }
  if (accent != Accent::regular) impose_stress(word, accent == Accent::final ? count - 1 : 0);
}

void choose_main_stress(Pronunciation& word, std::size_t begin, std::size_t end) {
  std::size_t heaviest = begin;
  for (std::size_t at = begin; at < end; ++at) {
    if (word.vowel(at).stress == Stress::none) continue;
    if (word.vowel(heaviest).stress == Stress::none ||
        word.syllables[at].weight >= word.syllables[heaviest].weight)
      heaviest = at;
  }
  word.vowel(heaviest).stress = Stress::primary;
}

void label_from_stress(Pronunciation& word) {
  for (std::size_t at = 0; at < word.syllables.size(); ++at) {
    const bool starts_domain = at == 0 || word.boundary_before(at) >= Boundary::compound;
    const bool ends_domain = word.next_boundary(at, Boundary::compound) == at + 1;
    Segment& vowel = word.vowel(at);
    if (vowel.stress != Stress::none) {
      vowel.label = Label::strong;
    } else if (ends_domain && !starts_domain && is_extrametrical(word, at)) {
      vowel.label = Label::extrametrical;
    } else {
      vowel.label = !starts_domain && word.vowel(at - 1).label == Label::strong ? Label::trailing
                                                                                : Label::weak;
    }
  }
}

}  // namespace akshara
