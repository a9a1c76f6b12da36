#include "phonology/correspondence.hpp"

#include <algorithm>

#include "base/data_table.hpp"
#include "base/unicode.hpp"
#include "script/letter_kind.hpp"

namespace akshara {
namespace {

struct Correspondence {
  std::u32string letters;
  std::vector<Segment> sounds;
};

struct Letter {
  /// The rows that start with it, from the longest to the shortest.
  std::vector<Correspondence> rows;
  /// Its sound, if it has just one by itself.
  Segment only;
  /// Whether a row has it in second place.
  bool is_second = false;
};

using Letters = std::array<Letter, letter::block_size>;

const Letters& all_letters() {
  static const Letters table = [] {
    Letters all;
    for (const DataRow& row : data_table("lexicon/hindi/letters.tsv")) {
      Correspondence read{to_utf32(row[0]), {}};
      for (const Phone phone : phones().sequence(row[1]))
        read.sounds.push_back(
            {.phone = phone, .choice = is_nasal_sign(phone) ? Choice::open : Choice::none});
      Letter& first = all.at(read.letters.front() - letter::first);
      if (read.letters.size() > 1) all.at(read.letters[1] - letter::first).is_second = true;
      if (read.letters.size() == 1 && read.sounds.size() == 1) first.only = read.sounds.front();
      first.rows.push_back(std::move(read));
      std::ranges::stable_sort(first.rows, std::greater(),
                               [](const Correspondence& c) { return c.letters.size(); });
    }
    return all;
  }();
  return table;
}

/// Returns how many letters the row that fits has.
std::size_t append_by_rows(Segments& out, const Letter& first, std::u32string_view letters,
                           std::size_t at) {
  for (const Correspondence& row : first.rows) {
    if (row.letters.size() > 1 && !letters.substr(at).starts_with(row.letters)) continue;
    for (const Segment& sound : row.sounds)
      out.emplace_back(sound).letter = static_cast<std::uint16_t>(at);
    return row.letters.size();
  }
  return 1;
}

void append_sounds(Segments& out, const Letters& table, std::u32string_view letters, std::size_t at,
                   std::size_t end) {
  while (at < end) {
    const Letter& first = table[letters[at] - letter::first];
    const bool may_go_on = at + 1 < end && table[letters[at + 1] - letter::first].is_second;
    if (first.only.phone == Phone::edge || may_go_on) {
      at += append_by_rows(out, first, letters, at);
    } else {
      out.emplace_back(first.only).letter = static_cast<std::uint16_t>(at++);
    }
  }
}

}  // namespace

Segments letter_sounds(std::u32string_view letters) {
  Segments out;
  append_sounds(out, all_letters(), letters, 0, letters.size());
  return out;
}

Segments underlying_form(const Word& word) {
  const Letters& table = all_letters();
  const std::array<Segment, 2> schwas{
      {{.phone = phones().schwa, .choice = Choice::open}, {.phone = phones().schwa}}};
  Segments out;
  for (const Akshara& akshara : word.aksharas) {
    const std::size_t onset = out.size();
    append_sounds(out, table, word.letters, akshara.begin, akshara.vowel);
    for (std::size_t at = onset; at + 1 < out.size(); ++at) out[at].conjunct = true;
    if (akshara.nucleus == Nucleus::inherent) {
      // A schwa that bears a sign, or that another vowel follows, is always heard.
      const bool is_heard = akshara.end > akshara.marks ||
                            (akshara.end < word.letters.size() &&
                             letter_kind(word.letters[akshara.end]) != LetterKind::consonant);
      out.emplace_back(schwas[is_heard ? 1 : 0]).letter =
          static_cast<std::uint16_t>(akshara.vowel - 1);
    }
    append_sounds(out, table, word.letters, akshara.vowel, akshara.end);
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
  // A schwa before a full vowel was taken as heard, but it ends a word of its own: दर+असल.
  // One that a mark follows stays heard.
  if (boundary >= Boundary::prefix && start - underlying.begin() > 1 &&
      start[-1].letter + 1U == letter && start[-1].choice == Choice::none &&
      start[-1].phone == phones().schwa && is_consonant(start[-2].phone))
    start[-1].choice = Choice::open;
  return true;
}

}  // namespace akshara
