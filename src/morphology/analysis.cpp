#include "morphology/analysis.hpp"

#include <algorithm>

#include "base/data_table.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "morphology/morphemes.hpp"
#include "morphology/suffixes.hpp"
#include "phonology/clusters.hpp"
#include "phonology/correspondence.hpp"
#include "script/letter_kind.hpp"

namespace akshara {
namespace {

class Analysis {
 public:
  Analysis(const Word& word, Cuts& cuts)
      : word_(word), stem_end_(word.letters.size()), cuts_(cuts) {}

  void run(std::span<const Cut> given) {
    find_inflection(given.empty() ? 0 : given.back().letter);
    ending_has_consonant_ = starts_consonant(stem_end_);
    std::span<const Cut> members = given;
    Cut found;
    if (given.empty() && (find_echo() || find_last_member() || find_first_member())) {
      found = cuts_.front();
      members = {&found, 1};
    }
    std::size_t begin = 0;
    for (const Cut& member : members) {
      find_prefix(begin, member.letter);
      begin = member.letter;
    }
    find_prefix(begin, word_.letters.size());
    if (inflection_.boundary != Boundary::none &&
        count_aksharas(cuts_.empty() ? begin : std::max<std::size_t>(begin, cuts_.back().letter),
                       stem_end_) > 1) {
      cuts_.push_back(inflection_);
    }
  }

 private:
  std::u32string_view letters(std::size_t begin, std::size_t end) const {
    return word_.letters.substr(begin, end - begin);
  }

  std::size_t count_aksharas(std::size_t begin, std::size_t end) const {
    std::size_t count = 0;
    for (const Akshara& akshara : word_.aksharas) {
      const bool starts_in_time = akshara.begin < end;
      const bool has_begun = akshara.vowel >= begin + (akshara.vowel > akshara.begin ? 1 : 0);
      count += static_cast<std::size_t>(starts_in_time) & static_cast<std::size_t>(has_begun);
    }
    return count;
  }

  bool starts_consonant(std::size_t at) const {
    return at < word_.letters.size() && letter_kind(word_.letters[at]) == LetterKind::consonant;
  }

  /// Whether a bare consonant comes before a conjunct that no word can start with, as in अनन्त.
  bool needs_schwa_before(std::size_t at) const {
    if (!starts_consonant(at - 1) || !letters(at + 1, at + 2).starts_with(letter::virama))
      return false;
    const auto akshara = std::ranges::find(word_.aksharas, at, &Akshara::begin);
    absl::InlinedVector<Phone, 4> conjunct;
    for (const Segment& sound : letter_sounds(letters(at, akshara->vowel)))
      conjunct.push_back(sound.phone);
    return !can_open_syllable(conjunct);
  }

  void cut(std::size_t at, Boundary boundary, std::string_view reason) {
    cuts_.push_back({static_cast<std::uint16_t>(at), boundary, reason});
  }

  void find_inflection(std::size_t begin) {
    suffixes().for_each_match(letters(begin, word_.letters.size()), [&](std::size_t length,
                                                                        const Suffix& suffix) {
      const std::size_t at = word_.letters.size() - length;
      const bool has_stem = begin == 0 ? word_.aksharas.size() > 1 && word_.aksharas[1].begin < at
                                       : count_aksharas(begin, at) > 1;
      if (!has_stem || word_.letters[at - 1] == letter::virama) return;
      stem_end_ = at;
      // A lone vowel ends too many uninflected words to tell anything about the stem.
      const Boundary boundary = length > 1 ? Boundary::inflection : Boundary::none;
      constexpr Names<SuffixKind, 3> reasons{
          {"it ends as plurals do", "it ends as verb forms do", "a listed suffix"}};
      inflection_ = {static_cast<std::uint16_t>(at), boundary, reasons[suffix.kind]};
    });
  }

  /// खटखटाना, and with another first consonant, गड़बड़ी.
  bool find_echo() {
    const auto consonants = [&](const Akshara& akshara) {
      return letters(akshara.begin, akshara.vowel);
    };
    const auto rhyme = [&](const Akshara& akshara) { return letters(akshara.vowel, akshara.end); };
    const auto whole = [&](const Akshara& akshara) { return letters(akshara.begin, akshara.end); };
    for (const std::size_t half : {2U, 3U, 4U}) {
      if (word_.aksharas.size() < 2 * half) break;
      if (word_.letters[word_.aksharas[half - 1].begin] !=
          word_.letters[word_.aksharas[2 * half - 1].begin])
        continue;
      const auto first = word_.aksharas.first(half);
      const auto second = word_.aksharas.subspan(half, half);
      if (rhyme(first.back()).empty() && consonants(first.back()) == consonants(second.back()) &&
          (rhyme(first[0]) == rhyme(second[0]) || (half > 2 && consonants(first[0]).empty())) &&
          starts_consonant(second[0].begin) &&
          consonants(second[0]).size() <= consonants(first[0]).size() + 1 &&
          std::ranges::equal(first.subspan(1, half - 2), second.subspan(1, half - 2), {}, whole,
                             whole)) {
        cut(second[0].begin, Boundary::compound, "an echo word");
        return true;
      }
    }
    return false;
  }

  bool find_last_member() {
    std::size_t best = word_.letters.size();
    const auto look_before = [&](std::size_t end) {
      tables_.last_members.for_each_match(letters(0, end), [&](std::size_t length,
                                                               std::size_t rest) {
        const std::size_t at = end - length;
        if (at == 0 || at >= best || word_.letters[at - 1] == letter::virama) return;
        if (count_aksharas(0, at) < rest && tables_.first_members.find(letters(0, at)) == nullptr)
          return;
        best = at;
      });
    };
    look_before(word_.letters.size());
    if (stem_end_ < word_.letters.size() && !ending_has_consonant_) look_before(stem_end_);
    if (best == word_.letters.size()) return false;
    if (tables_.prefixes.find(letters(0, best))) {
      cut(best, Boundary::prefix, "a listed prefix");
    } else {
      cut(best, Boundary::compound, "a listed last member of compounds");
    }
    return true;
  }

  /// The end of the longest listed form at `begin` that leaves enough of the word, or 0.
  std::size_t match_start(const Trie<std::size_t>& forms, std::size_t begin,
                          std::size_t end) const {
    std::size_t best = 0;
    // A consonant of an ending, as in बेचना, does not count towards the rest.
    const std::size_t counted_end = ending_has_consonant_ ? std::min(end, stem_end_) : end;
    forms.for_each_match(letters(begin, end), [&](std::size_t length, std::size_t rest) {
      const std::size_t at = begin + length;
      if (starts_consonant(at) && count_aksharas(at, counted_end) >= rest &&
          !needs_schwa_before(at))
        best = at;
    });
    return best;
  }

  bool find_first_member() {
    const std::size_t at = match_start(tables_.first_members, 0, word_.letters.size());
    if (at == 0 || at <= match_start(tables_.prefixes, 0, word_.letters.size())) return false;
    cut(at, Boundary::compound, "a listed first member of compounds");
    return true;
  }

  void find_prefix(std::size_t begin, std::size_t end) {
    while ((begin = match_start(tables_.prefixes, begin, end)) != 0)
      cut(begin, Boundary::prefix, "a listed prefix");
  }

  const Morphemes& tables_ = morphemes();
  const Word word_;
  std::size_t stem_end_;
  bool ending_has_consonant_ = false;
  Cut inflection_;
  Cuts& cuts_;
};

}  // namespace

Cuts find_boundaries(const Word& word, std::span<const Cut> given) {
  Cuts cuts;
  Analysis(word, cuts).run(given);
  return cuts;
}

Cuts classify_boundaries(std::u32string_view letters, std::span<const std::uint16_t> offsets) {
  Cuts cuts;
  for (const std::uint16_t at : offsets) {
    const std::size_t begin = cuts.empty() ? 0 : cuts.back().letter;
    if (at <= begin || at >= letters.size()) continue;
    Boundary boundary = Boundary::compound;
    // A suffix would be written as a sign after a consonant, so एम+ए has none.
    const bool is_apart = letter_kind(letters[at - 1]) == LetterKind::consonant &&
                          letter_kind(letters[at]) == LetterKind::vowel;
    if (is_mark(letter_kind(letters[at])) || (!is_apart && suffixes().find(letters.substr(at)))) {
      boundary = Boundary::suffix;
    } else if (morphemes().prefixes.find(letters.substr(begin, at - begin))) {
      boundary = Boundary::prefix;
    }
    cuts.push_back({at, boundary, {}});
  }
  return cuts;
}

bool is_causative_stem(const Word& word) {
  if (word.aksharas.size() < 2 || !contains(named_words("causative-endings"),
                                            to_utf8(word.letters.substr(word.letters.size() - 1))))
    return false;
  // करना and चलिएगा are imperatives too, but in बना and लगा only a light syllable precedes the
  // "ending".
  const auto ending = suffixes().longest(word.letters);
  if (ending.length < 2) return true;
  const Segments stem = letter_sounds(word.letters.substr(0, word.letters.size() - ending.length));
  return word.aksharas.size() == 2 && !stem.empty() && !phones().long_vowels.has(stem.back().phone);
}

Cuts marked_boundaries(const Headword& headword, const Word& word) {
  std::vector<std::uint16_t> offsets;
  for (const std::uint16_t at : headword.marked_boundaries()) {
    if (at > word.offset) offsets.push_back(static_cast<std::uint16_t>(at - word.offset));
  }
  return classify_boundaries(word.letters, offsets);
}

}  // namespace akshara
