#include "morphology/doubling.hpp"

#include "base/data_table.hpp"
#include "base/strings.hpp"
#include "base/trie.hpp"
#include "base/unicode.hpp"

namespace akshara {
namespace {

enum class Doubling : std::uint8_t { conjunct, doubled, single };

const Trie<Doubling>& doubling_table() {
  static const auto table = [] {
    constexpr Names<Doubling, 3> names{{"conjunct", "double", "single"}};
    Trie<Doubling> trie;
    for (const DataRow& row : data_table("lexicon/hindi/doubling.tsv")) {
      for (const std::string_view stretch : split_words(row[1]))
        trie[to_utf32(stretch)] = names.find(row[0]).value_or(Doubling::single);
    }
    return trie;
  }();
  return table;
}

bool is_foreign(const Word& word, std::span<const Segment> spoken) {
  static const PhoneSet foreign = phones().set("foreign");
  static const std::u32string english_vowels = to_utf32(join(named_words("english-vowels"), ""));
  return word.letters.find_first_of(english_vowels) != std::u32string_view::npos ||
         std::ranges::any_of(spoken, [](const Segment& each) { return foreign.has(each.phone); });
}

}  // namespace

bool is_doubled(const Word& word, std::span<const Segment> spoken, std::size_t at) {
  // In letters: the furthest before the conjunct that a stretch starts.
  constexpr std::size_t reach = 6;
  absl::InlinedVector<char32_t, 32> text{U'#'};
  std::size_t conjunct = 0;
  for (std::size_t offset = 0; offset < word.letters.size(); ++offset) {
    if (offset == spoken[at].letter) conjunct = text.size();
    if (word.letters[offset] != letter::nukta) text.push_back(word.letters[offset]);
  }
  text.push_back(U'#');
  Doubling verdict = Doubling::single;
  std::size_t longest = 0;
  for (std::size_t begin = conjunct - std::min(conjunct, reach); begin <= conjunct; ++begin) {
    doubling_table().for_each_match({&text[begin], text.size() - begin},
                                    [&](std::size_t length, Doubling found) {
                                      if (begin + length < conjunct + 3 || length <= longest)
                                        return;
                                      longest = length;
                                      verdict = found;
                                    });
  }
  if (verdict != Doubling::conjunct) return verdict == Doubling::doubled;
  return spoken[at].boundary < Boundary::prefix && !is_foreign(word, spoken);
}

}  // namespace akshara
