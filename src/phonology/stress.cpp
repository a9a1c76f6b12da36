#include "phonology/stress.hpp"

#include <algorithm>
#include <span>

namespace akshara {
namespace {

/// Some of a word's syllables, with quick ways to their vowels.
class Domain {
 public:
  Domain(Pronunciation& word, std::size_t begin, std::size_t end)
      : segments_(word.segments.data()), syllables_(word.syllables.data() + begin, end - begin) {}

  std::size_t size() const { return syllables_.size(); }
  Weight weight(std::size_t at) const { return syllables_[at].weight; }
  Segment& vowel(std::size_t at) const { return segments_[syllables_[at].nucleus]; }
  void drop_last() { syllables_ = syllables_.first(size() - 1); }

  bool last_may_be_extrametrical() const {
    const std::size_t last = size() - 1;
    return weight(last) == Weight::heavy ||
           (weight(last) == Weight::light && vowel(last).phone == phones().schwa);
  }

  void label(std::size_t at, Label label) const {
    vowel(at).label = label;
    vowel(at).stress = label == Label::strong ? Stress::secondary : Stress::none;
  }

 private:
  Segment* segments_;
  std::span<const Syllable> syllables_;
};

void build_feet(const Domain& domain) {
  bool next_is_strong = false;
  for (std::size_t at = domain.size(); at-- > 0;) {
    const Weight weight = domain.weight(at);
    if (weight == Weight::superheavy || (weight == Weight::heavy && !next_is_strong)) {
      domain.label(at, Label::strong);
    } else if (at > 0) {
      domain.label(at, Label::trailing);
      domain.label(--at, Label::strong);
    } else {
      domain.label(at, next_is_strong ? Label::weak : Label::strong);
    }
    next_is_strong = true;
  }
}

void promote_heaviest(const Domain& domain) {
  std::size_t heaviest = 0;
  unsigned most = 1;
  for (std::size_t at = 0; at < domain.size(); ++at) {
    const unsigned claim =
        domain.vowel(at).stress == Stress::none ? 0 : 1 + static_cast<unsigned>(domain.weight(at));
    heaviest = claim >= most ? at : heaviest;
    most = std::max(most, claim);
  }
  domain.vowel(heaviest).stress = Stress::primary;
}

void stress_domain(Domain domain, Accent accent) {
  if (domain.size() > 1 && accent != Accent::final && domain.last_may_be_extrametrical()) {
    domain.label(domain.size() - 1, Label::extrametrical);
    domain.drop_last();
  }
  build_feet(domain);
  promote_heaviest(domain);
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
    stress_domain({word, begin, end}, end == count ? accent : Accent::regular);
  }
  if (accent != Accent::regular) impose_stress(word, accent == Accent::final ? count - 1 : 0);
}

void choose_main_stress(Pronunciation& word, std::size_t begin, std::size_t end) {
  promote_heaviest({word, begin, end});
}

void label_from_stress(Pronunciation& word) {
  for (std::size_t at = 0; at < word.syllables.size(); ++at) {
    const bool starts_domain = at == 0 || word.boundary_before(at) >= Boundary::compound;
    const bool ends_domain = word.next_boundary(at, Boundary::compound) == at + 1;
    Segment& vowel = word.vowel(at);
    if (vowel.stress != Stress::none) {
      vowel.label = Label::strong;
    } else if (ends_domain && !starts_domain &&
               Domain(word, at, at + 1).last_may_be_extrametrical()) {
      vowel.label = Label::extrametrical;
    } else {
      vowel.label = !starts_domain && word.vowel(at - 1).label == Label::strong ? Label::trailing
                                                                                : Label::weak;
    }
  }
}

}  // namespace akshara
