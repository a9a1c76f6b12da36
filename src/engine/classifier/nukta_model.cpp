#include "engine/classifier/nukta_model.hpp"

#include <bitset>
#include <cmath>

#include "base/data_table.hpp"
#include "base/unicode.hpp"
#include "script/letter_kind.hpp"

namespace akshara {
namespace {

/// The letter is said as typed, or with a nukta.
constexpr std::array<learn::Output, 2> nukta_outputs{0, 1};

/// In letters, to the left and to the right; 40 reaches the word's edge.
constexpr std::array<std::pair<int, int>, 25> nukta_windows{
    {{0, 0}, {0, 1}, {0, 2},  {0, 3},  {0, 4},  {1, 0},  {1, 1},  {1, 2}, {1, 3},
     {2, 0}, {2, 1}, {2, 2},  {2, 3},  {3, 0},  {3, 1},  {3, 2},  {4, 0}, {4, 1},
     {5, 0}, {5, 1}, {40, 0}, {40, 2}, {40, 4}, {1, 40}, {40, 40}}};

/// Scales the n-grams' odds. Many words that training lacks are rare Hindi ones, which a wrong
/// nukta would spoil.
constexpr float caution = 0.2F;
/// Of what the table says.
constexpr float sure_odds = 200;

learn::SequenceHashes letter_hashes(std::u32string_view bare) {
  return {static_cast<int>(bare.size()), [&](int each) { return bare[each] - letter::first + 1; }};
}

std::uint64_t key_of_letter(const learn::SequenceHashes& hashes, std::size_t offset) {
  return hashes.within(0, hashes.size()) + learn::salt(static_cast<std::uint32_t>(offset));
}

learn::Features describe_letter(const learn::SequenceHashes& hashes, std::size_t offset) {
  const int at = static_cast<int>(offset) + 1;
  learn::Features features;
  learn::FeatureWriter add(features, 0);
  for (const auto& [left, right] : nukta_windows) add.wide(hashes.around(at, left, right));
  // Any letter of the word may show which language it comes from.
  const std::uint64_t salt = learn::mix(hashes.within(at, at + 1));
  for (int other = std::max(at - 8, 1); other < std::min(at + 9, hashes.size() - 1); ++other)
    features.wide.push_back(learn::feature(salt, hashes.within(other, other + 1)));
  return features;
}

}  // namespace

BareLetters::BareLetters(std::u32string_view repaired) {
  for (const char32_t character : repaired) {
    if (character == letter::nukta && !letters.empty()) {
      had_nukta.back() = true;
    } else {
      letters += character;
      had_nukta.push_back(false);
    }
  }
}

bool may_lack_nukta(std::u32string_view bare, std::size_t at) {
  static const auto restored = [] {
    std::bitset<letter::block_size> all;
    for (const std::string_view name : named_words("restored-nuktas"))
      all.set(to_utf32(name).front() - letter::first);
    return all;
  }();
  if (!is_devanagari(bare[at]) || !restored[bare[at] - letter::first]) return false;
  const std::u32string_view rest = bare.substr(at);
  if (rest.size() < 3 || rest[1] != letter::virama) return true;
  return rest[2] != rest[0] &&
         std::ranges::none_of(named_words("no-nukta-conjuncts"),
                              [&](auto conjunct) { return rest.starts_with(to_utf32(conjunct)); });
}

std::string NuktaModel::train(const std::vector<Example>& examples) {
  std::vector<learn::Example> rows;
  rows.reserve(examples.size());
  learn::CountTableBuilder known;
  for (const Example& example : examples) {
    const learn::SequenceHashes hashes = letter_hashes(example.bare);
    const learn::Output answer = nukta_outputs.at(example.has_nukta ? 1 : 0);
    rows.emplace_back(describe_letter(hashes, example.at), nukta_outputs, answer);
    if (example.is_sure) known.add(key_of_letter(hashes, example.at), answer);
  }
  const learn::Shape shape{.wide_bits = 18, .deep_bits = 1, .outputs = nukta_outputs.size()};
  const learn::Schedule schedule{.epochs = 10, .wide_rate = 0.15F, .wide_dropout = 0.25F};
  return learn::ModelFile::write(
      {{"known", known.bytes()}, {"network", learn::train_network(rows, shape, schedule)}});
}

const NuktaModel& NuktaModel::built_in() {
  static const NuktaModel model(learn::ModelFile::embedded("lexicon/models/nuktas.model"));
  return model;
}

NuktaModel::NuktaModel(learn::ModelFile file)
    : file_(std::move(file)), known_(file_.part("known")), network_(file_.part("network")) {}

float NuktaModel::odds(std::u32string_view bare, std::size_t at) const {
  const learn::SequenceHashes hashes = letter_hashes(bare);
  const learn::CountTable::Row known = known_.find(known_.place_of(key_of_letter(hashes, at)));
  if (known[0] != known[1]) return known[1] > known[0] ? sure_odds : 1 / sure_odds;
  return caution * std::exp(-network_.lead_of_first(describe_letter(hashes, at).wide));
}

}  // namespace akshara
