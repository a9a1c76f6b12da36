// No list says outright how words typed without nuktas are said, so several vote on each letter.
#include <cmath>
#include <set>

#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "cmu_dictionary.hpp"
#include "engine/classifier/nukta_model.hpp"
#include "models.hpp"
#include "script/headword.hpp"

namespace akshara::training {
namespace {

/// In words per billion: the rarest spelling that the web list has.
constexpr double rarest_listed = 400;

/// The votes that make a letter sure. One pronunciation list is enough either way.
constexpr double sure_for_nukta = 3.5;
constexpr double sure_for_plain = 1.5;

bool is_flap_letter(char32_t letter) { return letter == U'ड' || letter == U'ढ'; }

class Votes {
 public:
  /// Calls `vote` for each letter that may lack its nukta. A vote over 0 is for the nukta.
  template <class Vote>
  void add(std::string_view spelling, Vote vote) {
    Headword headword;
    if (headword.read(spelling) || !headword.is_one_word()) return;
    const BareLetters word(headword.letters());
    for (std::size_t at = 0; at < word.letters.size(); ++at) {
      if (may_lack_nukta(word.letters, at)) votes_[{word.letters, at}] += vote(word, at);
    }
  }

  /// A word comes again for being common, since a mistake in it is met more often.
  std::vector<NuktaModel::Example> examples(
      const std::map<std::u32string, double>& frequencies) const {
    std::vector<NuktaModel::Example> all;
    for (const auto& [place, vote] : votes_) {
      if (std::abs(vote) < 1) continue;
      const auto found = frequencies.find(place.first);
      const double frequency = found == frequencies.end() ? 0 : found->second;
      const int copies =
          1 + static_cast<int>(std::log(1 + frequency / 2000)) + (std::abs(vote) > 50 ? 1 : 0);
      all.insert(all.end(), copies,
                 {place.first, place.second, vote > 0,
                  std::abs(vote) >= (vote > 0 ? sure_for_nukta : sure_for_plain)});
    }
    return all;
  }

 private:
  std::map<std::pair<std::u32string, std::size_t>, double> votes_;
};

/// The lists spell carefully, but Wiktionary also has common spellings that lack their nukta.
void add_pronunciation_lists(const Folders& folders, Votes& votes) {
  for (const auto& [list, vote] :
       {std::pair{"/gold/dictionary.train.tsv", -5.0}, {"/gold/wiktionary.train.tsv", -1.5}}) {
    const double for_plain = vote;
    std::set<std::string> seen;
    for_each_row(folders.data + list, [&](const DataRow& row) {
      if (!seen.emplace(row[0]).second) return;
      votes.add(row[0], [&](const BareLetters& word, std::size_t at) {
        return word.had_nukta[at] ? 4 : for_plain;
      });
    });
  }
}

/// Web text has ड़ and ढ़ nearly always, and ज़ and फ़ about one time in five.
double vote_of_web(char32_t letter, double with_nukta, double total) {
  const double share = with_nukta / total;
  if (is_flap_letter(letter)) return share > 0.3 ? 6 : -1.4;
  if (share > 0.04) return 5;
  // A spelling with the nukta would be in the list only if the word is common enough.
  const double evidence = std::min(total / (20 * rarest_listed), 4.0);
  return letter == U'ज' ? -evidence : -evidence / 4;
}

std::map<std::u32string, double> add_web_text(const Folders& folders, Votes& votes) {
  std::map<std::u32string, double> totals;
  std::map<std::pair<std::u32string, std::size_t>, double> with_nukta;
  for_each_row(folders.data + "/text/web-frequencies.tsv", [&](const DataRow& row) {
    const BareLetters word(repaired_letters(row[0]));
    totals[word.letters] += row.number(1);
    for (std::size_t at = 0; at < word.letters.size(); ++at) {
      if (word.had_nukta[at]) with_nukta[{word.letters, at}] += row.number(1);
    }
  });
  for (const auto& [letters, total] : totals) {
    votes.add(to_utf8(letters), [&, all = total](const BareLetters& word, std::size_t at) {
      return vote_of_web(word.letters[at], with_nukta[{word.letters, at}], all);
    });
  }
  return totals;
}

double vote_of_english(char32_t letter, const std::vector<std::string>& phones) {
  const bool has_z = contains(phones, "z") || contains(phones, "zh");
  if (letter == U'ज' && has_z != contains(phones, "jh")) return has_z ? 5 : -5;
  return letter == U'फ' && contains(phones, "f") ? 3 : 0;
}

double vote_of_latin(char32_t letter, std::string_view latin) {
  const bool has_j = contains(latin, 'j') || contains(latin, 'g');
  if (letter == U'ज' && !has_j) return latin.find_first_of("zsx") == std::string_view::npos ? 0 : 2;
  if (letter == U'ज') return contains(latin, 'z') ? 0 : -0.9;
  // People write f for the फ of Hindi words too.
  if (letter == U'फ') return contains(latin, 'f') ? 0.6 : -0.6;
  return 0;
}

void add_latin_spellings(const Folders& folders, Votes& votes) {
  const CmuDictionary english = read_cmu_dictionary();
  for_each_row(folders.data + "/typed/romanised.train.tsv", [&](const DataRow& row) {
    // Short Hindi words in Latin letters are often English words by chance.
    const auto found = row[1].size() > 4 ? english.find(row[1]) : english.end();
    votes.add(row[0], [&](const BareLetters& word, std::size_t at) {
      if (word.had_nukta[at]) return 2.0;
      return found == english.end()
                 ? vote_of_latin(word.letters[at], row[1]) * std::sqrt(row.number(2))
                 : vote_of_english(word.letters[at], found->second);
    });
  });
}

/// These tables have every nukta. A word that is measured on does not vote.
void add_loans_and_names(const Folders& folders, Votes& votes) {
  std::set<std::u32string> measured;
  for (const char* list : {"/typed/nuktas.dev.tsv", "/gold/dictionary.dev.tsv",
                           "/gold/wiktionary.dev.tsv", "/gold/names.dev.tsv"})
    for_each_row(folders.data + list, [&](const DataRow& row) {
      measured.insert(BareLetters(repaired_letters(row[0])).letters);
    });
  for (const char* list : latin_tables)
    for_each_row(folders.source + list, [&](const DataRow& row) {
      if (measured.contains(BareLetters(repaired_letters(row[1])).letters)) return;
      votes.add(row[1], [](const BareLetters& word, std::size_t at) {
        return word.had_nukta[at] ? 6 : -6;
      });
    });
}

}  // namespace

std::string train_nuktas(const Folders& folders) {
  Votes votes;
  add_pronunciation_lists(folders, votes);
  add_latin_spellings(folders, votes);
  add_loans_and_names(folders, votes);
  const std::map<std::u32string, double> frequencies = add_web_text(folders, votes);
  for_each_row(folders.source + "/training/nuktas/words.tsv", [&](const DataRow& row) {
    for (const std::string_view spelling : split_words(row[0]))
      votes.add(spelling, [](const BareLetters& word, std::size_t at) {
        return word.had_nukta[at] ? 100 : -100;
      });
  });
  return NuktaModel::train(votes.examples(frequencies));
}

}  // namespace akshara::training
