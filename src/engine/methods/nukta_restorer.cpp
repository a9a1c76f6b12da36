#include "engine/methods/nukta_restorer.hpp"

#include <fmt/core.h>

#include <unordered_map>

#include "base/data_table.hpp"
#include "base/letters_hash.hpp"
#include "base/unicode.hpp"
#include "engine/classifier/missing_nuktas.hpp"
#include "engine/classifier/nukta_model.hpp"
#include "engine/entries/respelling.hpp"
#include "morphology/spelt_boundaries.hpp"

namespace akshara {
namespace {

/// Of the commoner word of a true pair.
constexpr float chance_in_pair = 0.55F;
/// A restored nukta is never certain, so that the written sound can always be chosen.
constexpr float most_chance_of_nukta = 0.99F;
/// Below this, a nukta that is not restored is not worth offering.
constexpr float least_chance_offered = 0.01F;
/// A doubt of a schwa or nasal sign goes before the written sound only if it is this great.
constexpr float least_chance_of_rival = 0.1F;

/// A letter that may lack its nukta.
struct NuktaChoice {
  std::size_t segment = 0;
  float chance = 0;
  std::string_view reason;

  bool is_restored() const { return chance > 0.5F; }
  float confidence() const { return std::max(chance, 1 - chance); }
};
using NuktaChoices = absl::InlinedVector<NuktaChoice, 2>;

/// For the bare letters of a word in lexicon/hindi/nukta-pairs.tsv, its commoner reading.
const BareLetters* commoner_of_pair(std::u32string_view bare) {
  static const auto pairs = [] {
    std::unordered_map<std::u32string, BareLetters, LettersHash, std::equal_to<>> all;
    for (const DataRow& row : data_table("lexicon/hindi/nukta-pairs.tsv")) {
      for (const std::string_view word : split_words(row[0])) {
        const BareLetters letters(to_utf32(word));
        all.emplace(letters.letters, letters);
      }
    }
    return all;
  }();
  const auto found = pairs.find(bare);
  return found == pairs.end() ? nullptr : &found->second;
}

/// Someone who typed one ज़ in a word meant its other ज as it stands: जहाज़, इजाज़त.
bool has_typed_twin(std::u32string_view letters, char32_t bare_letter) {
  return letters.find(std::u32string{bare_letter, letter::nukta}) != std::u32string_view::npos;
}

NuktaChoices find_choices(const Word& word, std::span<const Segment> segments) {
  NuktaChoices choices;
  std::u32string storage;
  std::u32string_view bare = word.letters;
  for (std::size_t at = 0; at < segments.size(); ++at) {
    const float left_out = share_left_out(segments[at].phone);
    if (left_out == 0) continue;
    const std::size_t offset = segments[at].letter;
    std::size_t bare_offset = offset;
    if (word.letters.find(letter::nukta) != std::u32string_view::npos) {
      if (has_typed_twin(word.letters, word.letters[offset])) continue;
      bare = storage = BareLetters(word.letters).letters;
      bare_offset -= std::ranges::count(word.letters.substr(0, offset), letter::nukta);
    }
    if (!may_lack_nukta(bare, bare_offset)) continue;
    if (const auto named = letter_name_has_nukta(word, offset)) {
      choices.push_back(
          {at, *named ? most_chance_of_nukta : 0, "it is the name of a Latin letter"});
    } else if (const BareLetters* pair = commoner_of_pair(bare)) {
      choices.push_back({at, pair->had_nukta[bare_offset] ? chance_in_pair : 1 - chance_in_pair,
                         "both spellings are words, and this is the commoner"});
    } else {
      const float odds = NuktaModel::built_in().odds(bare, bare_offset) * left_out;
      choices.push_back({at, std::min(1 - 1 / (1 + odds), most_chance_of_nukta)});
    }
  }
  return choices;
}

/// Changes a letter's sound to the other one, in both halves if it is doubled: इज्जत.
void switch_nukta(Segments& segments, std::size_t at) {
  const Phone before = segments[at].phone;
  segments[at].phone = nukta_twin(before);
  if (at > 0 && segments[at - 1].conjunct && segments[at - 1].phone == before)
    segments[at - 1].phone = segments[at].phone;
}

void trace_choice(const NuktaChoice& choice, const Derivation& derivation) {
  const std::string reason =
      choice.reason.empty()
          ? fmt::format("the model is {:.0f}% sure", std::min(99.0F, 100 * choice.confidence()))
          : std::string(choice.reason);
  derivation.trace->add(
      "nukta", derivation.underlying,
      fmt::format(
          "{} is read {}: {}",
          to_utf8(derivation.word.letters.substr(derivation.underlying[choice.segment].letter, 1)),
          choice.is_restored()
              ? "with a nukta, as in " + respell_nuktas(derivation.word, derivation.underlying)
              : "as written",
          reason));
}

}  // namespace

Pronunciation NuktaRestorer::derive(Derivation& derivation) const {
  const NuktaChoices choices = find_choices(derivation.word, derivation.underlying);
  if (choices.empty()) return method_->derive(derivation);
  float confidence = 1;
  const NuktaChoice* offered = nullptr;
  for (const NuktaChoice& choice : choices) {
    if (choice.is_restored()) switch_nukta(derivation.underlying, choice.segment);
    if (choice.chance < least_chance_offered) continue;
    if (derivation.trace) trace_choice(choice, derivation);
    confidence *= choice.confidence();
    if (!offered || choice.confidence() < offered->confidence()) offered = &choice;
  }
  std::optional<Derivation> other;
  if (offered && derivation.runners_up_wanted > 0) {
    other.emplace(
        Derivation{derivation.word, derivation.underlying, derivation.given, derivation.is_simple});
    switch_nukta(other->underlying, offered->segment);
    method_->derive(*other);
  }
  Pronunciation spoken = method_->derive(derivation);
  derivation.confidence *= confidence;
  std::vector<Hypothesis>& all = derivation.runners_up;
  for (Hypothesis& each : all) each.chance *= confidence;
  if (other) {
    const float chance =
        derivation.confidence * (1 - offered->confidence()) / offered->confidence();
    // The written sound of a restored letter goes before slight doubts of the rest.
    if (offered->is_restored()) {
      for (Hypothesis& each : all)
        each.chance =
            each.chance < least_chance_of_rival ? std::min(each.chance, chance) : each.chance;
    }
    derivation.add_runner_up(other->underlying, chance);
  }
  return spoken;
}

}  // namespace akshara
