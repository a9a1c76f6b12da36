#include "engine/methods/ohala.hpp"

#include <fmt/core.h>

#include <limits>

#include "engine/methods/pandey.hpp"
#include "engine/rules/schwa_context.hpp"
#include "learn/bytes.hpp"
#include "learn/random.hpp"
#include "morphology/morphemes.hpp"
#include "script/letter_kind.hpp"

namespace akshara {
namespace {

constexpr std::size_t cluster_table_size = std::size_t{1} << 16U;
constexpr double impossible = std::numeric_limits<double>::infinity();
constexpr double unlisted_phone_cost = 0.5;
constexpr double kept_schwa_cost = 1;
/// The paper asks for five characters after a prefix; its alphabet spells out the schwas.
constexpr std::size_t least_phones_after_prefix = 4;

using Cluster = absl::InlinedVector<Phone, 8>;

std::size_t cluster_cell(const Cluster& cluster) {
  std::uint64_t key = 0;
  for (const Phone phone : cluster) key = key * max_phones + index(phone);
  return learn::mix(key) % cluster_table_size;
}

/// Listed morphemes are free, and each phone of an unlisted one costs; the cheapest reading wins.
void analyse(Derivation& derivation) {
  const std::u32string_view letters = derivation.word.letters;
  const auto phones_in = [&](std::size_t begin, std::size_t end) {
    return static_cast<std::size_t>(std::ranges::count_if(
        derivation.underlying,
        [&](const Segment& s) { return s.letter >= begin && s.letter < end; }));
  };
  const auto unlisted = [&](std::size_t begin, std::size_t end) {
    return unlisted_phone_cost * static_cast<double>(phones_in(begin, end));
  };
  struct Rest {
    double cost = 0;
    Cut first_cut;
  };
  std::vector<Rest> rests(letters.size() + 1);
  for (std::size_t begin = letters.size(); begin-- > 0;) {
    Rest& best = rests[begin];
    best.cost =
        morphemes().last_members.find(letters.substr(begin)) ? 0 : unlisted(begin, letters.size());
    const auto consider = [&](std::size_t end, double cost, Boundary boundary,
                              std::string_view reason) {
      if (end == letters.size() || letter_kind(letters[end]) != LetterKind::consonant ||
          phones_in(end, letters.size()) < least_phones_after_prefix)
        return;
      if (cost + rests[end].cost < best.cost)
        best = {cost + rests[end].cost, {static_cast<std::uint16_t>(end), boundary, reason}};
    };
    morphemes().prefixes.for_each_match(letters.substr(begin), [&](std::size_t length,
                                                                   std::size_t rest) {
      if (phones_in(begin + length, letters.size()) > 2 * rest || rests[begin + length].cost == 0)
        consider(begin + length, 0, Boundary::prefix, "a listed prefix");
    });
    morphemes().first_members.for_each_match(
        letters.substr(begin), [&](std::size_t length, std::size_t) {
          if (phones_in(begin + length, letters.size()) > least_phones_after_prefix + 1 ||
              rests[begin + length].cost == 0)
            consider(begin + length, 0, Boundary::compound, "a listed first member");
        });
    for (std::size_t end = begin + 2; end < letters.size(); ++end) {
      if (rests[end].cost == 0 && letters[end - 1] != letter::virama &&
          phones_in(begin, end) >= least_phones_after_prefix)
        consider(end, unlisted(begin, end), Boundary::compound, "a listed last member");
    }
  }
  for (Cut cut = rests[0].first_cut; cut.letter != 0; cut = rests[cut.letter].first_cut)
    derivation.cut(cut);
}

/// What it costs to drop a schwa whose neighbours stay: a weight for the cluster that is left.
double cost_of_dropping(const Segments& segments, std::size_t at, std::string_view counts) {
  const SchwaContext context(segments, at);
  const bool in_rule = !context.is_first_vowel &&
                       (context.ends_morpheme || (context.vowel_follows && context.left.size <= 2 &&
                                                  context.right.size == 1));
  if (!in_rule) return impossible;
  if (context.ends_morpheme && (context.ends_word || context.left.size == 1)) return 0;

  Cluster cluster;
  for (std::size_t before = at; cluster.size() < context.left.size;) {
    if (is_consonant(segments[--before].phone))
      cluster.insert(cluster.begin(), segments[before].phone);
  }
  for (std::size_t next = at + 1; next < segments.size() && is_consonant(segments[next].phone);
       ++next)
    cluster.push_back(segments[next].phone);
  // An unattested cluster costs more than the schwa does, and a common one next to nothing.
  const double count = static_cast<unsigned char>(counts[cluster_cell(cluster)]);
  return (cluster.size() == 2 ? 0.04 : 2.5) / (1 + count);
}

}  // namespace

std::string count_clusters(const std::vector<Segments>& spoken_words) {
  std::vector<std::uint8_t> counts(cluster_table_size);
  for (const Segments& word : spoken_words) {
    Cluster cluster;
    bool follows_vowel = false;
    for (const Segment& segment : word) {
      if (is_consonant(segment.phone)) cluster.push_back(segment.phone);
      if (!is_vowel(segment.phone)) continue;
      std::uint8_t& count = counts[cluster_cell(cluster)];
      if (follows_vowel && cluster.size() > 1 && count < UINT8_MAX) ++count;
      follows_vowel = true;
      cluster.clear();
    }
  }
  return {counts.begin(), counts.end()};
}

OhalaMethod::OhalaMethod(learn::ModelFile model)
    : model_(std::move(model)), cluster_counts_(model_.part("clusters")) {
  learn::ByteReader::require(cluster_counts_.size() == cluster_table_size);
}

Pronunciation OhalaMethod::derive(Derivation& derivation) const {
  if (derivation.given.empty() && !derivation.is_simple) analyse(derivation);
  read_nasals_as_written(derivation);
  const Segments& segments = derivation.underlying;
  std::vector<std::size_t> schwas;
  for (std::size_t at = segments.size(); at-- > 0;) {
    if (!is_open_schwa(segments[at])) continue;
    if (!SchwaContext(segments, at).ends_morpheme) {
      schwas.push_back(at);
    } else if (cost_of_dropping(segments, at, cluster_counts_) < kept_schwa_cost) {
      derivation.choose(at, Choice::drop, "rule 1, it ends a morpheme");
    } else {
      derivation.choose(at, Choice::keep, "it is the only vowel, or the cluster filter needs it");
    }
  }

  // From the right. Two neighbours cannot both go, and the rule's direction settles near ties.
  constexpr double bias_to_the_right = 0.05;
  std::vector<double> cheapest(schwas.size() + 2);
  std::vector<double> if_dropped(schwas.size());
  const auto next_free = [&](std::size_t step) {
    return step + 1 < schwas.size() && schwas[step] - schwas[step + 1] == 2 ? step + 2 : step + 1;
  };
  for (std::size_t step = schwas.size(); step-- > 0;) {
    const double forced_keep = next_free(step) == step + 2 ? kept_schwa_cost : 0;
    if_dropped[step] = cost_of_dropping(segments, schwas[step], cluster_counts_) + forced_keep +
                       cheapest[next_free(step)];
    cheapest[step] =
        std::min(if_dropped[step], kept_schwa_cost + bias_to_the_right + cheapest[step + 1]);
  }
  for (std::size_t step = 0; step < schwas.size(); ++step) {
    const bool drops = if_dropped[step] == cheapest[step] &&
                       cost_of_dropping(segments, schwas[step], cluster_counts_) != impossible;
    derivation.choose(schwas[step], drops ? Choice::drop : Choice::keep,
                      drops ? "rule 2, VC(C)_CV, lies on the cheapest path"
                            : "rule 2 does not apply, or costs more");
  }
  return speak(derivation);
}

}  // namespace akshara
