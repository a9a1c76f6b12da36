#include "latin/transliterator.hpp"

#include <cmath>
#include <map>

#include "base/data_table.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "latin/sound_spelling.hpp"
#include "learn/bytes.hpp"
#include "script/headword.hpp"

namespace akshara::latin {
namespace {

constexpr std::size_t beam_width = 16;
/// As log chances: a path this far behind the best is dropped.
constexpr float beam_depth = 9;
constexpr std::size_t most_guesses = 4;
/// What a spelling gains in log chance for being a known word, and for each level of its frequency.
constexpr float gain_of_word = 2;
constexpr float gain_of_level = 0.1F;

/// In letters, to the left and to the right; 40 reaches the word's edge.
constexpr std::array<std::pair<int, int>, 19> latin_windows{{{0, 0},
                                                             {0, 1},
                                                             {0, 2},
                                                             {0, 3},
                                                             {0, 4},
                                                             {1, 0},
                                                             {1, 1},
                                                             {1, 2},
                                                             {1, 3},
                                                             {2, 0},
                                                             {2, 1},
                                                             {2, 2},
                                                             {3, 0},
                                                             {3, 1},
                                                             {3, 3},
                                                             {4, 1},
                                                             {40, 1},
                                                             {1, 40},
                                                             {40, 40}}};

}  // namespace

LetterFeatures::LetterFeatures(std::string_view word, std::string_view phones)
    : letters_(static_cast<int>(word.size()), [&](int at) { return word[at]; }),
      sounded_(static_cast<int>(word.size()),
               [&](int at) {
                 return word[at] +
                        256 * (phones.empty() ? 0 : static_cast<unsigned char>(phones[at]));
               }),
      phones_(static_cast<int>(word.size()),
              [&](int at) { return phones.empty() ? 0 : static_cast<unsigned char>(phones[at]); }),
      shapes_(static_cast<int>(word.size()),
              [&](int at) { return contains(std::string_view("aeiou"), word[at]) ? 1 : 2; }),
      is_english_(!phones.empty()) {}

void LetterFeatures::describe(std::size_t at, std::span<const learn::Output> labels,
                              learn::Features& features) const {
  const int self = static_cast<int>(at) + 1;
  const std::uint64_t own = sounded_.around(self, 0, 0);
  learn::FeatureWriter add(features, 0);
  for (const auto& [left, right] : latin_windows) add.wide(letters_.around(self, left, right));
  for (const auto& [left, right] : {std::pair{0, 0}, {0, 1}, {1, 0}, {1, 1}, {0, 2}, {2, 2}})
    add.wide(sounded_.around(self, left, right));
  std::uint64_t history = own;
  for (std::size_t back = 1; back <= 4; ++back) {
    const std::uint64_t label = back <= at ? labels[at - back] + 1U : 0;
    history = history * 1021 + label;
    add.deep(label);
    add.wide(history);
    add.wide(history + letters_.around(self, 0, 2));
  }
  for (int offset = -4; offset <= 5; ++offset)
    add.deep(letters_.of(self + offset, self + offset + 1));
  for (int offset = -3; offset <= 3; ++offset)
    add.deep(letters_.of(self + offset, self + offset + 2));
  for (int offset = -2; offset <= 3; ++offset)
    add.deep(phones_.of(self + offset, self + offset + 1));
  add.deep(own);
  add.deep(letters_.around(self, 1, 1));
  add.both(shapes_.around(self, 3, 4) + own);
  add.deep(letters_.of(letters_.size() - 3, letters_.size()));
  add.deep(letters_.of(letters_.size() - 4, letters_.size()));
  add.deep(letters_.of(0, 3));
  add.deep(is_english_ ? std::min(letters_.size(), 9) : 0);
}

std::string SoundLabels::write() const {
  std::string out;
  learn::put(out, static_cast<std::uint32_t>(sounds.size()));
  for (const std::u32string& label : sounds) {
    learn::put(out, static_cast<std::uint8_t>(to_utf8(label).size()));
    out += to_utf8(label);
  }
  for (const auto& labels : of_letter) {
    learn::put(out, static_cast<std::uint32_t>(labels.size()));
    learn::put_all(out, labels);
  }
  return out;
}

SoundLabels SoundLabels::read(std::string_view bytes) {
  learn::ByteReader reader(bytes);
  SoundLabels all;
  all.sounds.resize(reader.get<std::uint32_t>());
  for (std::u32string& label : all.sounds)
    label = to_utf32(reader.take(reader.get<std::uint8_t>()));
  for (auto& labels : all.of_letter)
    labels = reader.get_all<learn::Output>(reader.get<std::uint32_t>());
  return all;
}

std::uint64_t frequency_key(std::u32string_view sounds) {
  std::uint64_t hash = 0;
  for (const char32_t sound : sounds) hash = learn::extended(hash, sound);
  return hash;
}

const Transliterator& Transliterator::built_in() {
  static const Transliterator model(learn::ModelFile::embedded("lexicon/models/latin.model"));
  return model;
}

Transliterator::Transliterator(learn::ModelFile file)
    : file_(std::move(file)),
      english_(file_.part("english")),
      labels_(SoundLabels::read(file_.part("labels"))),
      network_(file_.part("network")),
      frequencies_(file_.part("words")),
      phone_names_(split(file_.part("phones"), '\n')) {}

bool Transliterator::is_common(std::string_view word) const {
  return frequencies_.find(frequencies_.place_of(frequency_key(to_utf32(word))))[1] > 0;
}

std::vector<Transliterator::Path> Transliterator::search(std::string_view word,
                                                         std::string_view phones) const {
  const LetterFeatures described(word, phones);
  learn::Features features;
  std::vector<Path> paths(1);
  for (std::size_t at = 0; at < word.size(); ++at) {
    const std::vector<learn::Output>& choices = labels_.of_letter.at(word[at] - 'a');
    std::vector<float> chances(choices.size());
    std::vector<Path> longer;
    for (const Path& path : paths) {
      described.describe(at, path.labels, features);
      network_.score(features, choices, chances);
      learn::softmax(chances);
      const float least = std::exp(paths.front().log_chance - beam_depth - path.log_chance);
      for (std::size_t choice = 0; choice < choices.size(); ++choice) {
        if (chances[choice] < least) continue;
        longer.emplace_back(path).labels.push_back(choices[choice]);
        longer.back().log_chance += std::log(chances[choice]);
      }
    }
    std::ranges::stable_sort(longer, std::greater(), &Path::log_chance);
    longer.resize(std::min(longer.size(), beam_width));
    paths = std::move(longer);
  }
  return paths;
}

/// The training words mostly lack their nuktas, so a letter takes one by the sound that it is for.
std::u32string Transliterator::with_nuktas(std::string_view word, std::string_view phones,
                                           const Path& path) const {
  static const std::vector<DataRow> rows = data_table("lexicon/latin/nuktas.tsv");
  std::u32string sounds;
  std::vector<bool> marks;
  for (std::size_t at = 0; at < word.size(); ++at) {
    // In "ph" either letter may have the label, and either the phone.
    std::string near;
    for (std::size_t other = at - std::min<std::size_t>(at, 1);
         other < std::min(at + 2, phones.size()); ++other)
      near.append(phone_names_.at(static_cast<unsigned char>(phones[other]))).append(" ");
    for (const char32_t sound : labels_.sounds[path.labels[at]]) {
      sounds += sound;
      if (letter_kind(sound) != LetterKind::consonant) continue;
      marks.push_back(std::ranges::any_of(rows, [&](const DataRow& row) {
        return to_utf32(row[0]).front() == sound &&
               (row[1] == word.substr(at, 1) || contains(split_words(near), row[2]));
      }));
    }
  }
  std::u32string letters;
  std::size_t consonant = 0;
  for (const char32_t character : from_sounds(sounds)) {
    letters += character;
    if (letter_kind(character) == LetterKind::consonant && marks[consonant++])
      letters += letter::nukta;
  }
  return letters;
}

std::vector<Guess> Transliterator::spell(std::string_view word) const {
  const std::string phones = english_.guess(word);
  // The network knows a common word, and frequency would only favour a Hindi word that is like it.
  const bool is_learnt = is_common(word);
  std::vector<Guess> guesses;
  float total = 0;
  for (const Path& path : search(word, phones)) {
    const std::u32string letters = with_nuktas(word, phones, path);
    const std::string spelling = repaired_spelling(letters);
    const learn::Level level =
        is_learnt ? 0
                  : frequencies_.find(frequencies_.place_of(frequency_key(to_sounds(letters))))[0];
    const float chance = std::exp(path.log_chance + (level > 0 ? gain_of_word : 0) +
                                  gain_of_level * static_cast<float>(level));
    if (Headword headword; headword.read(spelling) || headword.spelling() != spelling) continue;
    total += chance;
    const auto same = std::ranges::find(guesses, spelling, &Guess::words);
    if (same == guesses.end()) {
      guesses.push_back({spelling, chance});
    } else {
      same->chance += chance;
    }
  }
  std::ranges::stable_sort(guesses, std::greater(), &Guess::chance);
  guesses.resize(std::min(guesses.size(), most_guesses));
  for (Guess& guess : guesses) guess.chance /= total;
  return guesses;
}

}  // namespace akshara::latin
