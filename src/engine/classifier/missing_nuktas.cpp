#include "engine/classifier/missing_nuktas.hpp"

#include <cmath>

#include "base/data_table.hpp"
#include "base/error.hpp"
#include "learn/random.hpp"

namespace akshara {
namespace {

using Form = std::span<const Segment>;

/// The letter is meant as it is typed, or with a nukta.
constexpr std::array<learn::Output, 2> outputs{0, 1};

/// Rare words that only look foreign would push real errors down the review of a careful list.
constexpr float least_odds = 4;
constexpr float least_odds_of_known_word = 1;

/// In phones: how far from the letter anything is seen.
constexpr int reach = 20;

/// In phones, to the left and to the right of the letter.
constexpr std::array<std::pair<int, int>, 10> letter_windows{
    {{0, 1}, {0, 2}, {0, 3}, {1, 0}, {1, 1}, {2, 0}, {2, 1}, {2, 2}, {3, 1}, {4, 0}}};

struct Twins {
  Phone plain{};
  Phone with_nukta{};
  float share_left_out = 0;
};

/// The row that has the phone on either side, or null.
const Twins* twins_of(Phone phone) {
  static const auto table = [] {
    std::array<Twins, max_phones> by_phone{};
    for (const DataRow& row : data_table("lexicon/hindi/nuktas.tsv")) {
      const Twins twins{phones().named(row[0]), phones().named(row[1]),
                        static_cast<float>(row.number(2))};
      by_phone.at(index(twins.plain)) = by_phone.at(index(twins.with_nukta)) = twins;
    }
    return by_phone;
  }();
  const Twins& twins = table.at(index(phone));
  return twins.plain == Phone::edge ? nullptr : &twins;
}

learn::Features describe(Form form, std::size_t segment) {
  const Segments plain = without_nuktas(form);
  const learn::SequenceHashes hashes = phone_hashes(plain);
  const int at = static_cast<int>(segment) + 1;
  learn::Features features;
  learn::FeatureWriter add(features, 0);
  for (const auto& [left, right] : letter_windows) add.wide(hashes.around(at, left, right));
  add.wide(hashes.around(at, reach, reach));
  // Any phone or pair of phones may show which language the word comes from.
  const std::uint64_t letter = learn::mix(hashes.around(at, 0, 0));
  for (int begin = std::max(at - reach, 0); begin < std::min(at + reach, hashes.size() - 1);
       ++begin) {
    for (const int length : {1, 2})
      features.wide.push_back(learn::feature(letter, hashes.within(begin, begin + length)));
  }
  return features;
}

}  // namespace

Segments without_nuktas(Form form) {
  Segments plain(form.begin(), form.end());
  for (Segment& segment : plain) {
    if (const Twins* twins = twins_of(segment.phone)) segment.phone = twins->plain;
  }
  return plain;
}

float share_left_out(Phone phone) {
  const Twins* twins = twins_of(phone);
  return twins && twins->plain == phone ? twins->share_left_out : 0;
}

Phone nukta_twin(Phone phone) {
  const Twins* twins = twins_of(phone);
  if (!twins) return phone;
  return phone == twins->plain ? twins->with_nukta : twins->plain;
}

void add_nuktas(Segments& form, Form said) {
  auto sound = said.begin();
  for (Segment& segment : form) {
    const Twins* twins = twins_of(segment.phone);
    if (!twins) continue;
    sound = std::find_if(sound, said.end(), [&](const Segment& each) {
      return each.phone == twins->plain || each.phone == twins->with_nukta;
    });
    if (sound == said.end()) return;
    if (sound++->phone == twins->with_nukta) segment.phone = twins->with_nukta;
  }
}

std::string MissingNuktas::train(std::span<const Segments> words, std::uint64_t seed) {
  std::vector<learn::Example> examples;
  for (const Segments& form : words) {
    for (std::size_t at = 0; at < form.size(); ++at) {
      const Twins* twins = twins_of(form[at].phone);
      if (!twins || twins->share_left_out == 0) continue;
      const learn::Output answer = outputs.at(form[at].phone == twins->plain ? 0 : 1);
      examples.emplace_back(describe(form, at), outputs, answer).favourite = outputs.front();
    }
  }
  return learn::train_network(examples,
                              {.wide_bits = 15, .deep_bits = 1, .outputs = outputs.size()},
                              {.wide_rate = 0.15F, .wide_dropout = 0.2F, .seed = seed});
}

MissingNuktas::MissingNuktas(const learn::ModelFile& model)
    : network_(model.part("nuktas")), morphemes_(model.part("morphemes")) {
  if (network_.outputs() != outputs.size()) throw Error("the model is not one for Hindi");
}

std::optional<Segments> MissingNuktas::restore(Form typed) const {
  const auto is_known = [&] {
    return (morphemes_.roles(morpheme_hash(typed)) & MorphemeWeights::word) != 0;
  };
  std::optional<Segments> meant;
  for (std::size_t at = 0; at < typed.size(); ++at) {
    const Phone phone = typed[at].phone;
    const Twins* twins = twins_of(phone);
    if (!twins || twins->share_left_out == 0 || phone != twins->plain) continue;
    std::array<float, outputs.size()> scores{};
    network_.score(describe(typed, at), outputs, scores);
    const float odds =
        twins->share_left_out * std::exp(scores[1] - scores[0] - learn::favourite_bias);
    if (!(odds > (is_known() ? least_odds_of_known_word : least_odds))) continue;
    if (!meant) meant.emplace(typed.begin(), typed.end());
    // The halves of a doubled consonant go together: इज्जत.
    const std::size_t first = at > 0 && typed[at - 1].phone == phone ? at - 1 : at;
    for (std::size_t half = first; half < typed.size() && typed[half].phone == phone; ++half)
      (*meant)[half].phone = twins->with_nukta;
  }
  return meant;
}

}  // namespace akshara
