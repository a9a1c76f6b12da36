#include "similar/finder.hpp"

#include <map>

#include "similar/spelling_groups.hpp"

namespace akshara {
namespace {

/// The phones from the last word's stressed vowel on.
std::string rhyme_of(const Headword& headword, const Transcriber& hindi) {
  const Pronunciation sound = hindi.pronounce(headword, {}, nullptr).front().readings.front().sound;
  std::size_t begin = 0;
  for (const Syllable& syllable : sound.syllables) {
    if (sound.segments[syllable.nucleus].stress == Stress::primary) begin = syllable.nucleus;
  }
  std::string rhyme;
  for (const Segment& segment : std::span(sound.segments).subspan(begin))
    rhyme.append(ipa().phone(segment)).append(" ");
  return rhyme;
}

Match match_of(const WordDistance& distance, const std::string& spelling, const WordList& list,
               std::size_t item) {
  const Cost cost = distance(symbols_of(spelling), symbols_of(list.items[item].spelling));
  return {cost, static_cast<std::uint32_t>(item), cost};
}

Finder rhyme_finder(const WordDistance& distance, const WordList& list, const Transcriber& hindi) {
  std::map<std::string, std::vector<std::size_t>> by_rhyme;
  Headword headword;
  for (std::size_t at = 0; at < list.items.size(); ++at) {
    if (!headword.read(list.items[at].spelling)) by_rhyme[rhyme_of(headword, hindi)].push_back(at);
  }
  return [distance, &list, &hindi, by_rhyme = std::move(by_rhyme)](const std::string& spelling,
                                                                   std::size_t count) {
    std::vector<Match> matches;
    const auto found = by_rhyme.find(rhyme_of(Headword::parse(spelling), hindi));
    if (found == by_rhyme.end()) return matches;
    for (const std::size_t item : found->second) {
      if (list.items[item].spelling != spelling)
        matches.push_back(match_of(distance, spelling, list, item));
    }
    std::ranges::sort(matches);
    matches.resize(std::min(count, matches.size()));
    return matches;
  };
}

}  // namespace

Finder make_finder(Likeness likeness, Unit unit, const WordList& list, const Transcriber& hindi) {
  // A word that is a whole wrong letter further off than the best is no likely match.
  constexpr Cost margin = 100;
  const WordDistance distance(unit);
  if (likeness == Likeness::rhymes) return rhyme_finder(distance, list, hindi);
  if (likeness != Likeness::variants)
    return [index = WordIndex(list, distance)](const std::string& spelling, std::size_t count) {
      return index.nearest(spelling, count, margin);
    };
  return [distance, &list, groups = SpellingGroups(list, hindi)](const std::string& spelling,
                                                                 std::size_t count) {
    std::vector<Match> matches;
    for (const std::size_t item : groups.others(spelling))
      matches.push_back(match_of(distance, spelling, list, item));
    std::ranges::sort(matches);
    matches.resize(std::min(count, matches.size()));
    return matches;
  };
}

}  // namespace akshara
