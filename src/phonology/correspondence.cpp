#include "phonology/correspondence.hpp"

#include <algorithm>

#include "text/data_table.hpp"
#include "text/letter_kind.hpp"
#include "text/unicode.hpp"

namespace akshara {
namespace {

struct Correspondence {
  std::u32string letters;
  std::vector<Phone> sounds;
};

/// For each first letter, its rows from the longest to the shortest.
using Correspondences = std::array<std::vector<Correspondence>, letter::block_size>;

const Correspondences& correspondences() {
  static const Correspondences table = [] {
    Correspondences rows;
    for (const DataRow& row : data_table("lexicon/hindi/letters.tsv")) {
      const std::u32string letters = to_utf32(row[0]);
      auto& list = rows.at(letters.front() - letter::first);
      list.push_back({letters, phones().sequence(row[1])});
      std::ranges::stable_sort(list, std::greater(),
                               [](const Correspondence& c) { return c.letters.size(); });
    }
    return rows;
  }();
  return table;
}

void append_sounds(Segments& out, std::u32string_view letters, std::size_t begin, std::size_t end) {
  const Correspondences& table = correspondences();
  for (std::size_t at = begin; at < end; ++at) {
    for (const Correspondence& row : table[letters[at] - letter::first]) {
      if (row.letters.size() > 1 && !letters.substr(at).starts_with(row.letters)) continue;
      for (const Phone phone : row.sounds) {
        out.push_back({.phone = phone,
                       .choice = is_nasal_sign(phone) ? Choice::open : Choice::none,
                       .letter = static_cast<std::uint16_t>(at)});
      }
      at += row.letters.size() - 1;
      break;
    }
  }
}

}  // namespace

Segments letter_sounds(std::u32string_view letters) {
  Segments out;
  append_sounds(out, letters, 0, letters.size());
  return out;
}

Segments underlying_form(const Word& word) {
  Segments out;
  for (const Akshara& akshara : word.aksharas) {
    const std::size_t onset = out.size();
    append_sounds(out, word.letters, akshara.begin, akshara.vowel);
    for (std::size_t at = onset; at + 1 < out.size(); ++at) out[at].conjunct = true;
    if (akshara.nucleus == Nucleus::inherent) {
      // A schwa that bears a sign, or that another vowel follows, is always heard.
      const bool is_heard = akshara.end > akshara.marks ||
                            (akshara.end < word.letters.size() &&
                             letter_kind(word.letters[akshara.end]) != LetterKind::consonant);
      out.push_back({.phone = phones().schwa,
                     .choice = is_heard ? Choice::none : Choice::open,
                     .letter = static_cast<std::uint16_t>(akshara.vowel - 1)});
    }
    append_sounds(out, word.letters, akshara.vowel, akshara.end);
  }
  return out;
}

bool place_boundary(Segments& underlying, std::size_t letter, Boundary boundary) {
  auto* const start = std::ranges::find_if(
      underlying, [&](const Segment& segment) { return segment.letter >= letter; });
  if (start == underlying.begin() || start == underlying.end() || start->letter != letter ||
      is_nasal_sign(start->phone))
    return false;
  const auto says_something = [&](const Segment& segment) {
    return is_vowel(segment.phone) &&
           (&segment != &underlying.back() || segment.choice == Choice::none);
  };
  const Segment* left = start - 1;
  while (left != underlying.begin() && !says_something(*left) && left->boundary == Boundary::none)
    --left;
  const Segment* right = start;
  while (right + 1 != underlying.end() && !says_something(*right) &&
         right[1].boundary == Boundary::none)
    ++right;
  if (!says_something(*left) || !says_something(*right)) return false;
  start->boundary = std::max(start->boundary, boundary);
  return true;
}

}  // namespace akshara
