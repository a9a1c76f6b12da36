#include <cmath>

#include "base/strings.hpp"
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

}  // namespace akshara::training
