#include <cmath>
#include <set>

#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "cmu_dictionary.hpp"
#include "latin/sound_spelling.hpp"
#include "latin/transliterator.hpp"
#include "learn/alignment.hpp"
#include "models.hpp"
#include "script/repair.hpp"

namespace akshara::training {
namespace {

using latin::EnglishPhones;
using latin::SoundLabels;

bool is_small_letters(std::string_view word) {
  return !word.empty() && word.size() < 40 &&
         std::ranges::all_of(word, [](char c) { return c >= 'a' && c <= 'z'; });
}

template <class Name>
std::size_t place_among(std::vector<Name>& names, const Name& name) {
  if (!contains(names, name)) names.push_back(name);
  return std::ranges::find(names, name) - names.begin();
}

/// The model's parts "english" and "phones".
std::pair<std::string, std::string> align_english() {
  // Rarer ways to say a letter are mostly faults of alignment, and the rest must fit a byte.
  constexpr std::size_t least_uses = 25;
  std::vector<std::string> names;
  std::vector<learn::SequencePair> pairs;
  for (const auto& [word, phones] : read_cmu_dictionary()) {
    if (!is_small_letters(word)) continue;
    learn::SequencePair& pair =
        pairs.emplace_back(learn::SequencePair{{word.begin(), word.end()}, {}});
    for (const std::string& phone : phones)
      pair.outputs.push_back(static_cast<std::uint32_t>(place_among(names, phone)));
  }
  const std::vector<std::vector<std::uint8_t>> ways = learn::align(pairs);
  std::vector<std::vector<std::string>> chunks(pairs.size());
  std::map<std::string, std::size_t> uses;
  for (std::size_t at = 0; at < pairs.size(); ++at) {
    auto phone = pairs[at].outputs.begin();
    for (const std::uint8_t length : ways[at]) {
      std::vector<std::string> chunk;
      while (chunk.size() < length) chunk.push_back(names[*phone++]);
      ++uses[chunks[at].emplace_back(join(chunk, " "))];
    }
  }
  std::vector<std::string> kept{"none", "rare"};
  std::map<std::string, std::string> words;
  for (std::size_t at = 0; at < pairs.size(); ++at) {
    std::string bytes;
    for (const std::string& chunk : chunks[at])
      bytes += static_cast<char>(uses[chunk] < least_uses ? 1 : place_among(kept, chunk));
    if (!bytes.empty())
      words[std::string(pairs[at].inputs.begin(), pairs[at].inputs.end())] = bytes;
  }
  if (kept.size() > UINT8_MAX) throw Error("the dictionary has too many ways to say a letter");
  return {EnglishPhones::write(words), join(kept, "\n")};
}

struct Spelling {
  std::string latin;
  std::u32string sounds;
  std::size_t copies = 1;
  /// For each Latin letter.
  std::vector<std::u32string> chunks;
};

std::vector<Spelling> read_spellings(const Folders& folders) {
  constexpr std::size_t copies_of_own_word = 5;
  std::vector<Spelling> all;
  const auto add = [&](std::string_view latin, std::string_view hindi, std::size_t copies) {
    if (is_small_letters(latin))
      all.push_back({std::string(latin), latin::to_sounds(repaired_letters(hindi)), copies});
  };
  for (const char* list : latin_tables)
    for_each_row(folders.source + list,
                 [&](const DataRow& row) { add(row[0], row[1], copies_of_own_word); });
  // The public lists also have "main" for में, which would outweigh the English word.
  std::set<std::string, std::less<>> own;
  for (const Spelling& each : all) own.insert(each.latin);
  for_each_row(folders.data + "/typed/romanised.train.tsv", [&](const DataRow& row) {
    if (!own.contains(row[1])) add(row[1], row[0], row.number(2) > 2 ? 2 : 1);
  });
  for_each_row(folders.data + "/typed/towns.tsv", [&](const DataRow& row) {
    if (!own.contains(row[1])) add(row[1], row[0], 1);
  });
  return all;
}

/// Gives each letter its sounds, and drops the spellings that need a rare pairing.
SoundLabels align_spellings(std::vector<Spelling>& spellings) {
  constexpr std::size_t least_uses = 4;
  std::vector<learn::SequencePair> pairs;
  pairs.reserve(spellings.size());
  for (const Spelling& each : spellings)
    pairs.push_back(
        {{each.latin.begin(), each.latin.end()}, {each.sounds.begin(), each.sounds.end()}});
  const std::vector<std::vector<std::uint8_t>> ways = learn::align(pairs);
  std::map<std::pair<char, std::u32string>, std::size_t> uses;
  for (std::size_t at = 0; at < spellings.size(); ++at) {
    Spelling& each = spellings[at];
    for (std::size_t letter = 0, done = 0; letter < ways[at].size(); done += ways[at][letter++])
      uses[{each.latin[letter],
            each.chunks.emplace_back(each.sounds.substr(done, ways[at][letter]))}] += each.copies;
  }
  std::erase_if(spellings, [&](const Spelling& each) {
    std::size_t letter = 0;
    return each.chunks.empty() ||
           std::ranges::any_of(each.chunks, [&](const std::u32string& chunk) {
             return uses[{each.latin[letter++], chunk}] < least_uses;
           });
  });
  SoundLabels labels;
  for (const auto& [pairing, count] : uses) {
    if (count >= least_uses)
      labels.of_letter.at(pairing.first - 'a')
          .push_back(static_cast<learn::Output>(place_among(labels.sounds, pairing.second)));
  }
  for (auto& choices : labels.of_letter) std::ranges::sort(choices);
  return labels;
}

std::string train_labeller(const std::vector<Spelling>& spellings, SoundLabels& labels,
                           const EnglishPhones& english) {
  std::vector<learn::Example> examples;
  learn::Features features;
  for (const Spelling& each : spellings) {
    const latin::LetterFeatures described(each.latin, english.guess(each.latin));
    std::vector<learn::Output> answers;
    for (std::size_t at = 0; at < each.latin.size(); ++at) {
      described.describe(at, answers, features);
      answers.push_back(static_cast<learn::Output>(place_among(labels.sounds, each.chunks[at])));
      examples.insert(examples.end(), each.copies,
                      {features, labels.of_letter.at(each.latin[at] - 'a'), answers.back()});
    }
  }
  const learn::Shape shape{.wide_bits = 21,
                           .deep_bits = 14,
                           .width = 96,
                           .outputs = static_cast<std::uint32_t>(labels.sounds.size())};
  return learn::train_network(examples, shape, {.epochs = 4, .wide_dropout = 0.5F});
}

std::string count_words(const Folders& folders, const std::vector<Spelling>& spellings) {
  std::map<std::u32string, double> counts;
  const auto add = [&](std::string_view word, double count) {
    counts[latin::to_sounds(repaired_letters(word))] += count;
  };
  // Each list is scaled so that its rarest words count about one.
  for_each_row(folders.data + "/text/web-frequencies.tsv",
               [&](const DataRow& row) { add(row[0], row.number(1) / 400); });
  for_each_row(folders.data + "/text/frequencies.txt", [&](const DataRow& row) {
    const DataRow fields{row.file, row.line, split(row[0], ' ')};
    add(fields[0], fields.number(1) / 2);
  });
  for (const char* list : {"/gold/dictionary.train.tsv", "/gold/wiktionary.train.tsv"})
    for_each_row(folders.data + list, [&](const DataRow& row) { add(row[0], 0.5); });
  for (const Spelling& each : spellings) counts[each.sounds] += each.copies > 2 ? 30 : 0.5;
  learn::CountTableBuilder table;
  for (const auto& [sounds, count] : counts)
    table.add(latin::frequency_key(sounds), 0, static_cast<std::size_t>(std::ceil(count)));
  for (const Spelling& each : spellings) {
    // A high count makes sure of its place in the table.
    if (each.copies > 2) table.add(latin::frequency_key(to_utf32(each.latin)), 1, 30);
  }
  return table.bytes();
}

}  // namespace

std::string train_latin(const Folders& folders) {
  const auto [english, phone_names] = align_english();
  std::vector<Spelling> spellings = read_spellings(folders);
  const std::string words = count_words(folders, spellings);
  SoundLabels labels = align_spellings(spellings);
  const std::string network = train_labeller(spellings, labels, EnglishPhones(english));
  return learn::ModelFile::write({{"english", english},
                                  {"phones", phone_names},
                                  {"labels", labels.write()},
                                  {"network", network},
                                  {"words", words}});
}

}  // namespace akshara::training
