#include "similar/spellings.hpp"

#include <set>

#include "base/data_table.hpp"
#include "base/unicode.hpp"

namespace akshara {
namespace {

constexpr std::size_t most_spellings = 32;

struct Alternation {
  std::u32string from;
  std::u32string to;
  std::u32string after;
  std::u32string before;
  /// 1 if `to` is the standard spelling, -1 if it is a loose one.
  int gain = 0;
  bool needs_same_sound = false;

  bool fits(std::u32string_view letters, std::size_t at) const {
    if (at == 0 || !letters.substr(at).starts_with(from)) return false;
    const char32_t left = letters[at - 1];
    const std::size_t end = at + from.size();
    const char32_t right =
        end < letters.size() && is_devanagari(letters[end]) ? letters[end] : U'#';
    const bool has_vowel = is_devanagari(left) && letter_kind(left) < LetterKind::virama;
    return (after.empty() || contains(after, left) || (after == U"*" && has_vowel)) &&
           (before.empty() || contains(before, right));
  }
};

const std::vector<Alternation>& alternations() {
  static const auto all = [] {
    std::vector<Alternation> rows;
    for (const DataRow& row : data_table("lexicon/similar/variants.tsv")) {
      rows.push_back({to_utf32(row[0]), to_utf32(row[1]), to_utf32(row[2]), to_utf32(row[3]),
                      (row[4] == "standard" ? 1 : 0) - (row[4] == "loose" ? 1 : 0),
                      row[5] == "sound"});
    }
    return rows;
  }();
  return all;
}

bool is_distinct_word(std::string_view spelling) {
  static const auto words = [] {
    const std::vector<std::string_view> all = data_words("lexicon/similar/distinct-words.txt");
    return std::set(all.begin(), all.end());
  }();
  return words.contains(spelling);
}

bool sound_alike(std::u32string_view first, std::u32string_view second, const Transcriber& hindi) {
  Headword a;
  Headword b;
  if (a.read(to_utf8(first)) || b.read(to_utf8(second))) return false;
  return hindi.pronounce(a, {}, nullptr)
      .front()
      .has(hindi.pronounce(b, {}, nullptr).front().readings.front().sound);
}

/// Calls `take` for each alternation that leads to or from the standard spelling, from the right.
template <class Take>
void for_each_marked_place(const std::u32string& letters, Take take) {
  for (std::size_t at = letters.size(); at-- > 0;) {
    for (const Alternation& alternation : alternations()) {
      if (alternation.gain != 0 && alternation.fits(letters, at)) take(at, alternation);
    }
  }
}

}  // namespace

std::vector<std::string> variant_spellings(std::string_view spelling, const Transcriber& hindi) {
  const std::u32string letters = repaired_letters(spelling);
  std::vector<std::u32string> forms{letters};
  // From the right, so that a change does not move the places that are still to come.
  for (std::size_t at = letters.size(); at-- > 0;) {
    const std::size_t known = forms.size();
    for (const Alternation& change : alternations()) {
      if (!change.fits(letters, at)) continue;
      const auto changed = [&](std::u32string form) {
        return form.replace(at, change.from.size(), change.to);
      };
      if (change.needs_same_sound && !sound_alike(letters, changed(letters), hindi)) continue;
      for (std::size_t form = 0; form < known && forms.size() < most_spellings; ++form) {
        if (change.fits(forms[form], at)) forms.push_back(changed(forms[form]));
      }
    }
  }
  std::vector<std::string> spellings;
  for (const std::u32string& form : std::span(forms).subspan(1)) {
    std::string other = repaired_spelling(form);
    if (!is_distinct_word(other) && !contains(spellings, other))
      spellings.push_back(std::move(other));
  }
  return spellings;
}

std::string spelling_key(std::string_view spelling) {
  std::u32string letters = repaired_letters(spelling);
  for_each_marked_place(letters, [&](std::size_t at, const Alternation& change) {
    letters.replace(at, change.from.size(), change.to);
  });
  return to_utf8(letters);
}

int nonstandard_marks(std::string_view spelling) {
  int marks = 0;
  for_each_marked_place(repaired_letters(spelling),
                        [&](std::size_t, const Alternation& change) { marks += change.gain; });
  return marks;
}

std::string with_composed_nuktas(std::string spelling) {
  if (spelling.find("\u093C") == std::string::npos) return spelling;
  for (char32_t character = U'\u0958'; character <= U'\u095F'; ++character) {
    const std::string composed = to_utf8({&character, 1});
    spelling = replace_all(std::move(spelling), nfd(composed), composed);
  }
  return spelling;
}

}  // namespace akshara
