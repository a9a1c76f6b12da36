#include "verbalize/number_forest.hpp"

#include "base/data_table.hpp"
#include "base/unicode.hpp"
#include "learn/forest.hpp"
#include "learn/sequence_hashes.hpp"
#include "script/headword.hpp"
#include "script/letter_kind.hpp"
#include "verbalize/number_words.hpp"

namespace akshara {
namespace {

constexpr std::size_t reach_in_syllables = 10;
constexpr std::size_t reach_in_characters = 80;

/// The paper's three sets of features; each grows its own trees.
enum class View : std::uint8_t { syllables, with_onsets, parts, all };

std::uint64_t hash_of(std::u32string_view letters) {
  std::uint64_t hash = 0;
  for (const char32_t character : letters) hash = learn::extended(hash, character);
  return hash;
}

/// The words on one side up to the end of the sentence, the nearest first.
std::vector<std::u32string> words_beside(std::u32string_view text, const NumberToken& token,
                                         bool after) {
  const std::size_t start = token.begin - std::min(token.begin, reach_in_characters);
  std::u32string side(after ? text.substr(token.end, reach_in_characters)
                            : text.substr(start, token.begin - start));
  if (!after) std::ranges::reverse(side);
  std::vector<std::u32string> words(1);
  for (const char32_t character : side.substr(0, side.find_first_of(U"।?!\n"))) {
    if (letter_kind(character) != LetterKind::other || is_ascii_letter(character)) {
      words.back().insert(after ? words.back().size() : 0, 1, character);
    } else if (!words.back().empty()) {
      words.emplace_back();
    }
  }
  if (words.back().empty()) words.pop_back();
  return words;
}

class FactWriter {
 public:
  explicit FactWriter(View view) : view_(view) {}

  void add(std::uint32_t kind, std::uint64_t value) {
    facts.push_back(learn::feature(kind, value));
  }

  void add_side(const std::vector<std::u32string>& words, bool after) {
    const std::uint32_t side = after ? 1000 : 2000;
    std::size_t distance = 0;
    for (std::size_t at = 0; at < words.size() && distance < reach_in_syllables; ++at) {
      const std::u32string word = repaired_letters(ascii_lower(to_utf8(words[at])));
      if (const std::string_view* cue = number_words().cues.find(word)) {
        const std::uint64_t meaning = hash_of(to_utf32(*cue));
        add(side + 100 + static_cast<std::uint32_t>(at), meaning);
        add(side, meaning);
        add(100, meaning);
      }
      std::vector<Akshara> aksharas;
      parse_aksharas(word, aksharas);
      if (!after) std::ranges::reverse(aksharas);
      for (const Akshara& akshara : aksharas)
        add_syllable(word, akshara, side + 200 + static_cast<std::uint32_t>(10 * distance++));
    }
  }

  learn::Facts facts;

 private:
  void add_syllable(std::u32string_view word, const Akshara& akshara, std::uint32_t kind) {
    const auto part = [&](std::size_t begin, std::size_t end) {
      return hash_of(word.substr(begin, end - begin));
    };
    if (view_ != View::parts) add(kind, part(akshara.begin, akshara.end));
    if (view_ != View::syllables) add(kind + 1, part(akshara.begin, akshara.vowel));
    if (view_ < View::parts) return;
    add(kind + 2, part(akshara.vowel, akshara.marks));
    add(kind + 3, part(akshara.marks, akshara.end));
  }

  View view_;
};

/// Tokens of one shape share their trees.
learn::Case case_of(std::u32string_view text, const NumberToken& token, View view) {
  FactWriter writer(view);
  for (std::uint32_t at = 0; at < token.groups.size(); ++at) {
    writer.add(at, token.groups[at].size());
    writer.add(10 + at, token.groups[at].ends_with("00") ? 1 : 0);
  }
  for (const NumberReading reading : possible_readings(token))
    writer.add(20, static_cast<std::uint64_t>(reading));
  writer.add(21, static_cast<std::uint64_t>(possible_readings(token).front()));
  writer.add(22, small_value(token.groups.front()) < small_value(token.groups.back()) ? 1 : 0);
  for (const bool after : {false, true}) writer.add_side(words_beside(text, token, after), after);
  std::ranges::sort(writer.facts);
  writer.facts.erase(std::ranges::unique(writer.facts).begin(), writer.facts.end());
  const std::size_t length = token.groups.front().size();
  const std::uint32_t size_class = length <= 4 ? 0 : 1 + static_cast<std::uint32_t>(length != 6);
  return {
      token.separators.empty() ? size_class : static_cast<unsigned char>(token.separators.front()),
      std::move(writer.facts), 0};
}

learn::Forest grow_forest() {
  learn::ForestGrower grower(1);
  for (const View view : {View::syllables, View::with_onsets, View::parts}) {
    std::vector<learn::Case> cases;
    for (const DataRow& row : data_table("lexicon/numbers/contexts.tsv")) {
      const auto reading = number_reading_names.find(row[0]);
      const std::u32string sentence = to_utf32(row[1]);
      if (!reading || !contains(sentence, U'['))
        throw row.error("a row needs a reading, and a sentence with its number in brackets");
      cases.push_back(
          case_of(sentence, NumberToken::scan(sentence, sentence.find(U'[') + 1), view));
      cases.back().answer = static_cast<std::uint32_t>(*reading);
    }
    grower.grow(cases, 7, 0.85F);
  }
  return {grower.bytes(), number_reading_names.all.size()};
}

/// Whether one of the nearest words is a cue with this meaning.
bool has_cue(const std::vector<std::u32string>& words, std::string_view meaning,
             std::size_t reach) {
  return std::ranges::any_of(
      std::span(words).first(std::min(reach, words.size())), [&](const std::u32string& word) {
        const std::string_view* cue =
            number_words().cues.find(repaired_letters(ascii_lower(to_utf8(word))));
        return cue && *cue == meaning;
      });
}

}  // namespace

NumberReading choose_reading(std::u32string_view text, const NumberToken& token) {
  const std::vector<NumberReading> possible = possible_readings(token);
  if (possible.size() == 1) return possible.front();
  const std::vector<std::u32string> before = words_beside(text, token, false);
  const std::vector<std::u32string> after = words_beside(text, token, true);
  if (before.empty() && after.empty()) return possible.front();
  const bool is_bare = token.groups.size() == 1;
  if (is_bare && contains(possible, NumberReading::year) && has_cue(before, "year", 1) &&
      !has_cue(after, "measure", 1))
    return NumberReading::year;
  if (contains(possible, NumberReading::date) && has_cue(before, "date", 1))
    return NumberReading::date;
  static const learn::Forest forest = grow_forest();
  const learn::Case question = case_of(text, token, View::all);
  const auto chosen =
      static_cast<NumberReading>(forest.vote(question.group, question.facts).answer);
  // A short number is a phone number, an address or a time only if some word says so.
  const std::string_view kind = number_reading_names.all.at(static_cast<std::size_t>(chosen));
  const bool needs_cue = is_bare && token.groups[0].size() <= 4 && chosen != NumberReading::count &&
                         chosen != NumberReading::year;
  if (needs_cue && !has_cue(before, kind, 4) && !has_cue(after, kind, 4)) return possible.front();
  if (contains(possible, chosen)) return chosen;
  return contains(possible, NumberReading::count) ? NumberReading::count : possible.front();
}

}  // namespace akshara
