#pragma once

#include <array>
#include <functional>
#include <string>

#include "base/data_table.hpp"

// The models that are only ever built in. Each function takes the folder of the public lists and
// the source tree, and returns the model's bytes.
namespace akshara::training {

/// In the source folder. A row is a word in Latin letters and in Devanagari.
inline constexpr std::array latin_tables{"/training/latin/english.tsv",
                                         "/training/latin/indian.tsv"};

struct Folders {
  std::string data;
  std::string source;
};

/// lexicon/models/letters.weights
std::string train_spelling(const Folders& folders);
/// lexicon/fonts/LANGUAGE.weights
std::string train_font_spelling(const Folders& folders, const std::string& language);
/// lexicon/models/nuktas.model
std::string train_nuktas(const Folders& folders);

/// lexicon/models/latin.model
std::string train_latin(const Folders& folders);

/// Visits the rows of a tab-separated file.
void for_each_row(const std::string& path, const std::function<void(const DataRow&)>& visit);

}  // namespace akshara::training
