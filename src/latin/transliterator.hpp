#pragma once

#include <array>
#include <string>
#include <vector>

#include "latin/english_phones.hpp"
#include "learn/count_table.hpp"
#include "learn/model_file.hpp"
#include "learn/network.hpp"

namespace akshara::latin {

/// Words in Devanagari, and the chance that they are the right ones.
struct Guess {
  std::string words;
  float chance = 1;
};

/// The network's features for each letter of a word: the letters around it, their English phones if
/// the dictionary has the word, and the labels of the letters before it. lexicon/models/latin.model
/// depends on every detail of them.
class LetterFeatures {
 public:
  LetterFeatures(std::string_view word, std::string_view phones);

  void describe(std::size_t at, std::span<const learn::Output> labels,
                learn::Features& features) const;

 private:
  learn::SequenceHashes letters_;
  /// Letters with their phones.
  learn::SequenceHashes sounded_;
  learn::SequenceHashes phones_;
  /// Vowels and consonants.
  learn::SequenceHashes shapes_;
  bool is_english_;
};

/// What a letter may stand for: none, one or two symbols of sound_spelling.hpp.
struct SoundLabels {
  std::vector<std::u32string> sounds;
  /// For a to z.
  std::array<std::vector<learn::Output>, 26> of_letter;

  std::string write() const;
  static SoundLabels read(std::string_view bytes);
};

/// The key of a Hindi word's frequency, or of a common Latin word, in the model's part "words".
std::uint64_t frequency_key(std::u32string_view sounds);

/// Spells a Latin word in Devanagari, whether it is English or Hindi. A network labels each letter,
/// and the likeliest spellings are then reranked by how common they are in Hindi text.
class Transliterator {
 public:
  static const Transliterator& built_in();

  explicit Transliterator(learn::ModelFile file);

  /// For letters from a to z. The likeliest comes first. There may be none.
  std::vector<Guess> spell(std::string_view word) const;

  bool is_english(std::string_view word) const { return !english_.find(word).empty(); }
  /// Whether it is one of the everyday words and names of training/latin.
  bool is_common(std::string_view word) const;

 private:
  struct Path {
    std::vector<learn::Output> labels;
    float log_chance = 0;
  };

  std::vector<Path> search(std::string_view word, std::string_view phones) const;
  std::u32string with_nuktas(std::string_view word, std::string_view phones,
                             const Path& path) const;

  learn::ModelFile file_;
  EnglishPhones english_;
  SoundLabels labels_;
  learn::Network network_;
  learn::CountTable frequencies_;
  /// The phones that each byte of `english_` names, with spaces between.
  std::vector<std::string_view> phone_names_;
};

}  // namespace akshara::latin
