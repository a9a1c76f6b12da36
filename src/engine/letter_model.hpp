#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "engine/methods/methods.hpp"
#include "engine/transcriber.hpp"
#include "learn/forest.hpp"
#include "learn/network.hpp"
#include "learn/sequence_hashes.hpp"

namespace akshara {

/// A word of any Brahmi script as units that each stand for no, one or two phones: its letters,
/// by their offset in the script's block, and the inherent vowels.
class Units {
 public:
  static constexpr std::uint32_t inherent_vowel = letter::block_size + 1;
  static constexpr std::size_t kinds = inherent_vowel + 1;

  explicit Units(std::u32string_view letters) : Units(Row(letters)) {}

  /// None is 0, which stands for what lies beyond the word.
  const std::vector<std::uint32_t>& all() const { return units_; }

  /// `labels` are those of the units to the right, which are settled first.
  void describe(std::size_t at, std::span<const learn::Output> labels,
                learn::Features& features) const;
  learn::Facts facts(std::size_t at) const;

 private:
  struct Row {
    explicit Row(std::u32string_view letters);

    std::vector<std::uint32_t> units;
    std::vector<std::uint32_t> kinds;
  };

  explicit Units(Row row);

  std::vector<std::uint32_t> units_;
  std::vector<std::uint32_t> kinds_;
  learn::SequenceHashes unit_hashes_;
  learn::SequenceHashes kind_hashes_;
};

/// The phones of each label, and the labels that each unit can have.
struct Labels {
  std::vector<std::string> phones;
  std::array<std::vector<learn::Output>, Units::kinds> of_unit;

  std::string write() const;
  static Labels read(std::string_view bytes);
};

/// A language that has only a trained model, in the phones of the list that it was trained on.
class LetterModel : public Transcriber {
 public:
  LetterModel(const Language& language, learn::ModelFile model, bool by_forest);

  std::optional<Refusal> read(Headword& headword, std::string_view typed, std::string_view pos,
                              std::vector<std::string_view>* repairs) const override;
  Senses pronounce(const Headword& headword, std::string_view pos, Trace* trace) const override;
  const Language& language() const override { return language_; }
  const Notation& notation() const override { return notation_; }

 private:
  struct Guess {
    std::vector<learn::Output> labels;
    float chance = 1;
  };

  Guess ask_network(const Units& units) const;
  static Guess ask_forest(const Units& units, const learn::Forest& forest);
  void explain_letters(const Units& units, const Guess& guess, Trace& trace) const;

  const Language& language_;
  learn::ModelFile model_;
  Labels labels_;
  learn::Network network_;
  std::optional<learn::Forest> forest_;
  std::vector<std::vector<Phone>> label_phones_;
  Notation notation_;
};

}  // namespace akshara
