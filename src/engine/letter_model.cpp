#include "engine/letter_model.hpp"

#include <fmt/core.h>

#include "base/unicode.hpp"
#include "engine/methods/forest_method.hpp"
#include "learn/bytes.hpp"

namespace akshara {

Units::Row::Row(std::u32string_view letters) {
  for (std::size_t at = 0; at < letters.size(); ++at) {
    const LetterKind kind = brahmi_kind(letters[at]);
    const LetterKind next =
        at + 1 < letters.size() ? brahmi_kind(letters[at + 1]) : LetterKind::other;
    units.push_back(letters[at] % letter::block_size + 1);
    kinds.push_back(static_cast<std::uint32_t>(kind) + 2);
    if ((kind == LetterKind::consonant || kind == LetterKind::nukta) &&
        (next < LetterKind::nukta || next > LetterKind::virama)) {
      units.push_back(inherent_vowel);
      kinds.push_back(1);
    }
  }
}

Units::Units(Row row)
    : units_(std::move(row.units)),
      kinds_(std::move(row.kinds)),
      unit_hashes_(static_cast<int>(units_.size()), [&](int at) { return units_[at]; }),
      kind_hashes_(static_cast<int>(kinds_.size()), [&](int at) { return kinds_[at]; }) {}

void Units::describe(std::size_t at, std::span<const learn::Output> labels,
                     learn::Features& features) const {
  const int self = static_cast<int>(at) + 1;
  const int size = unit_hashes_.size();
  const std::uint64_t unit = units_[at];
  learn::FeatureWriter add(features, 0);
  const auto around = [&](const learn::SequenceHashes& hashes, int left, int right) {
    return hashes.around(self, left, right);
  };
  const auto label = [&](std::size_t steps) {
    return at + steps < labels.size() ? labels[at + steps] + 1U : 0;
  };
  std::uint64_t next_labels = unit;
  for (std::size_t steps = 1; steps <= 4; ++steps) {
    add.deep(label(steps));
    next_labels = next_labels * 1021 + label(steps);
    add.wide(next_labels);
    add.wide(next_labels + around(unit_hashes_, 2, 0));
  }
  for (int left = 0; left <= 6; ++left) {
    for (int right = 0; right <= 6 && left + right <= 7; ++right)
      add.wide(around(unit_hashes_, left, right));
  }
  for (int reach = 0; reach <= 4; ++reach) {
    add.wide(around(unit_hashes_, size, reach));
    add.wide(around(unit_hashes_, reach, size));
  }
  for (const auto& [left, right] : {std::pair{2, 2}, {4, 4}, {size, 0}, {0, size}})
    add.both(around(kind_hashes_, left, right) + unit);
  for (int offset = -7; offset <= 7; ++offset)
    add.deep(unit_hashes_.of(self + offset, self + offset + 1));
  for (int offset = -4; offset <= 3; ++offset)
    add.deep(unit_hashes_.of(self + offset, self + offset + 2));
  for (int offset = -3; offset <= 1; ++offset)
    add.deep(unit_hashes_.of(self + offset, self + offset + 3));
  add.deep(unit_hashes_.of(size - 3, size));
}

learn::Facts Units::facts(std::size_t at) const {
  std::uint32_t shape = 0;
  for (std::size_t other = at - 1; other != at + 3; ++other)
    shape = shape * 16 + (other < kinds_.size() ? kinds_[other] : 0);
  return context_facts(units_, at, shape);
}

std::string Labels::write() const {
  std::string out;
  const std::string text = join(phones, "\n");
  learn::put(out, static_cast<std::uint32_t>(text.size()));
  out += text;
  for (const auto& labels : of_unit) {
    learn::put(out, static_cast<std::uint32_t>(labels.size()));
    learn::put_all(out, labels);
  }
  return out;
}

Labels Labels::read(std::string_view bytes) {
  learn::ByteReader reader(bytes);
  Labels all;
  const std::string_view text = reader.take(reader.get<std::uint32_t>());
  for (const std::string_view line : split(text, '\n')) {
    learn::ByteReader::require(printable(line) == line);
    all.phones.emplace_back(line);
  }
  for (auto& labels : all.of_unit) {
    labels = reader.get_all<learn::Output>(reader.get<std::uint32_t>());
    for (const learn::Output label : labels) learn::ByteReader::require(label < all.phones.size());
  }
  return all;
}

LetterModel::LetterModel(const Language& language, learn::ModelFile model, bool by_forest)
    : language_(language),
      model_(std::move(model)),
      labels_(Labels::read(model_.part("labels"))),
      network_(model_.part("network")) {
  learn::ByteReader::require(network_.outputs() == labels_.phones.size());
  if (by_forest) forest_.emplace(model_.part("forest"), labels_.phones.size());
  for (const std::string& label : labels_.phones) {
    std::vector<Phone>& sequence = label_phones_.emplace_back();
    for (const std::string_view name : split_words(label)) {
      const std::array<Symbol, 2> spelling{Symbol(name), Symbol()};
      const auto number = static_cast<std::size_t>(
          std::ranges::find(notation_.spellings, spelling) - notation_.spellings.begin());
      if (number > UINT8_MAX)
        throw Error(
            "the model has more than 256 phones; put a space between the phones of its list");
      if (number == notation_.spellings.size()) notation_.spellings.push_back(spelling);
      sequence.push_back(static_cast<Phone>(number));
    }
    learn::ByteReader::require(sequence.size() <= 3);
  }
}

std::optional<Refusal> LetterModel::read(Headword& headword, std::string_view typed,
                                         std::string_view /*pos*/,
                                         std::vector<std::string_view>* /*repairs*/) const {
  if (auto refusal = headword.read_in(*language_.script, typed)) return refusal;
  const std::u32string letters = to_utf32(typed);
  for (std::size_t at = 0; at < letters.size(); ++at) {
    const char32_t base = to_utf32(nfd(to_utf8(letters.substr(at, 1)))).front();
    if (!language_.script->has(base) || !labels_.of_unit.at(base % letter::block_size + 1).empty())
      continue;
    return Refusal{at + 1,
                   fmt::format("the model has never seen {}; train one on a list that has it",
                               describe_character(letters[at]))};
  }
  return std::nullopt;
}

LetterModel::Guess LetterModel::ask_network(const Units& units) const {
  constexpr std::size_t beam = 3;
  constexpr float hopeless = 0.02F;
  std::vector<Guess> guesses{{std::vector<learn::Output>(units.all().size()), 1}};
  learn::Features features;
  for (std::size_t at = units.all().size(); at-- > 0;) {
    const std::vector<learn::Output>& choices = labels_.of_unit.at(units.all()[at]);
    if (choices.empty()) continue;
    std::vector<Guess> longer;
    for (const Guess& guess : guesses) {
      std::vector<float> chances(choices.size());
      if (choices.size() > 1) {
        units.describe(at, guess.labels, features);
        network_.score(features, choices, chances);
      }
      learn::softmax(chances);
      const float likeliest = std::ranges::max(chances);
      for (std::size_t choice = 0; choice < choices.size(); ++choice) {
        if (chances[choice] < hopeless * likeliest) continue;
        longer.emplace_back(guess).labels[at] = choices[choice];
        longer.back().chance *= chances[choice];
      }
    }
    std::ranges::stable_sort(longer, std::greater(), &Guess::chance);
    longer.resize(std::min(longer.size(), beam));
    guesses = std::move(longer);
  }
  return guesses.front();
}

LetterModel::Guess LetterModel::ask_forest(const Units& units, const learn::Forest& forest) {
  Guess guess;
  for (std::size_t at = 0; at < units.all().size(); ++at) {
    const learn::Forest::Vote vote = forest.vote(units.all()[at], units.facts(at));
    guess.labels.push_back(static_cast<learn::Output>(vote.answer));
    if (vote.trees > 0)
      guess.chance *= static_cast<float>(vote.for_answer) / static_cast<float>(vote.trees);
  }
  return guess;
}

void LetterModel::explain_letters(const Units& units, const Guess& guess, Trace& trace) const {
  std::vector<std::pair<std::string, std::string>> rows;
  for (std::size_t at = 0; at < guess.labels.size(); ++at) {
    const std::string& sound = labels_.phones[guess.labels[at]];
    if (units.all()[at] == Units::inherent_vowel) {
      rows.emplace_back("inherent vowel", sound);
      continue;
    }
    const char32_t character = language_.script->first + units.all()[at] - 1;
    const std::string letter = to_utf8({&character, 1});
    // The model reads ோ and ড় in two halves, but to a reader each is one letter.
    const std::string whole = rows.empty() ? "" : nfc(rows.back().first + letter);
    if (to_utf32(whole).size() == 1 ||
        (!rows.empty() && brahmi_kind(character) == LetterKind::nukta)) {
      std::string& before = rows.back().second;
      before += before.empty() || sound.empty() ? sound : " " + sound;
      rows.back().first = whole;
    } else {
      rows.emplace_back(letter, sound);
    }
  }
  for (const auto& [letter, sound] : rows) trace.add(letter, sound, "");
}

Senses LetterModel::pronounce(const Headword& headword, std::string_view pos, Trace* trace) const {
  Senses senses(1);
  Sense& sense = senses[0];
  sense.role = pos;
  Pronunciation& phrase = sense.readings.emplace_back().sound;
  for (std::size_t at = 0; at < headword.word_count(); ++at) {
    const Units units(headword.word(at).letters);
    const Guess guess = forest_ ? ask_forest(units, *forest_) : ask_network(units);
    sense.confidence *= guess.chance;
    Pronunciation word;
    for (const learn::Output label : guess.labels) {
      for (const Phone phone : label_phones_[label]) word.segments.push_back({.phone = phone});
    }
    if (trace) explain_letters(units, guess, *trace);
    // With no syllables, the word is one stretch.
    word.syllables.push_back({0, 0, static_cast<std::uint16_t>(word.segments.size())});
    if (!word.segments.empty()) phrase.append(word, Boundary::word);
  }
  if (trace)
    trace->add("pronunciation", notation_(phrase),
               fmt::format("the model is {:.0f}% sure", std::min(99.0F, 100 * sense.confidence)));
  return senses;
}

}  // namespace akshara
