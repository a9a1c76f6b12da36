#include <cmath>

#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "models.hpp"
#include "script/fonts/spelling_model.hpp"
#include "script/repair.hpp"

namespace akshara::training {

std::string train_spelling(const Folders& folders) {
  std::map<std::u32string, double> words;
  for (const char* list :
       {"/gold/dictionary.train.tsv", "/gold/wiktionary.train.tsv", "/text/frequencies.txt"}) {
    for_each_row(folders.data + list, [&](const DataRow& row) {
      const DataRow fields{row.file, row.line, split(row[0], ' ')};
      // The root keeps a few very common words from drowning the rest.
      words[repaired_letters(fields[0])] += fields[1].empty() ? 1 : std::sqrt(fields.number(1));
    });
  }
  return train_spelling_model(words);
}

std::string train_font_spelling(const Folders& folders, const std::string& language) {
  std::map<std::u32string, double> words;
  const auto learn = [&](const std::string& path, double weight) {
    for_each_row(folders.data + path,
                 [&](const DataRow& row) { words[to_utf32(nfc(row[0]))] += weight; });
  };
  const auto list_of = [](const std::string& code) {
    return "/fonts/other-scripts/words/" + code + ".txt";
  };
  if (language == "en") {
    // A row reads ("word" pos (phones)).
    for_each_row("/usr/share/festival/dicts/cmu/cmudict-0.4.out", [&](const DataRow& row) {
      const std::vector<std::string_view> parts = split(row[0], '"');
      if (parts.size() > 1) words[to_utf32(ascii_lower(parts[1]))] = 0.2;
    });
    // The sample starts with the commonest words, which count as Zipf's law has it.
    double rank = 0;
    for (const std::string_view word : data_words("lexicon/fonts/english-sample.txt"))
      words[to_utf32(ascii_lower(word))] += 3000 / ++rank + 10;
  } else {
    learn(list_of(language), 1);
  }
  // A short list is filled out from a sister language.
  if (language == "kn") learn(list_of("te"), 0.3);
  if (language == "gu" || language == "ne") learn("/gold/wiktionary.train.tsv", 0.1);
  if (language == "ta") learn("/gold/tamil.train.tsv", 1);
  return train_small_spelling_model(words);
}

}  // namespace akshara::training
