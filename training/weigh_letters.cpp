// Writes lexicon/models/letters.weights to standard output. Each line of standard input starts with
// a word, which a space and its count may follow.
#include <cmath>
#include <cstdlib>
#include <iostream>

#include "script/fonts/spelling_model.hpp"
#include "script/repair.hpp"

int main() {
  std::map<std::u32string, double> words;
  for (std::string line; std::getline(std::cin, line);) {
    const std::string word = line.substr(0, line.find_first_of(" \t"));
    const double count = line[word.size()] == ' ' ? std::strtod(&line[word.size()], nullptr) : 1;
    // The root keeps a few very common words from drowning the rest.
    words[akshara::repaired_letters(word)] += std::sqrt(count);
  }
  std::cout << akshara::train_spelling_model(words);
}
