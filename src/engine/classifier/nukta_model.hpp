#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "learn/count_table.hpp"
#include "learn/model_file.hpp"
#include "learn/network.hpp"

namespace akshara {

/// A word's letters without their nuktas, and which of them had one.
struct BareLetters {
  explicit BareLetters(std::u32string_view repaired);

  std::u32string letters;
  std::vector<bool> had_nukta;
};

/// Whether the letter at an offset of bare letters is one whose nukta is restored: a ज, फ, ड or ढ
/// that could be said either way. The first half of a doubled letter follows the second.
bool may_lack_nukta(std::u32string_view bare, std::size_t at);

/// Gives the odds that a letter is said as if it had a nukta: by a table of hashes for the words
/// that training was sure of, and by the letter n-grams around it for others.
/// lexicon/models/nuktas.model depends on every detail of its features.
class NuktaModel {
 public:
  /// One letter of a word, and how it is said.
  struct Example {
    std::u32string bare;
    std::size_t at = 0;
    bool has_nukta = false;
    bool is_sure = false;
  };
  /// The bytes of a model file.
  static std::string train(const std::vector<Example>& examples);
  static const NuktaModel& built_in();

  explicit NuktaModel(learn::ModelFile file);

  /// Of a nukta against none, in a word that is spelt with care.
  float odds(std::u32string_view bare, std::size_t at) const;

 private:
  learn::ModelFile file_;
  learn::CountTable known_;
  learn::Network network_;
};

}  // namespace akshara
