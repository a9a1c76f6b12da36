#include "engine/methods/forest_method.hpp"

#include <fmt/core.h>

#include "engine/classifier/network_features.hpp"
#include "engine/classifier/word_part.hpp"
#include "engine/rules/rules.hpp"
#include "engine/rules/schwa_context.hpp"

namespace akshara {

learn::Facts context_facts(std::span<const std::uint32_t> symbols, std::size_t at,
                           std::uint32_t syllable_shape) {
  constexpr std::uint32_t reach = 4;
  learn::Facts facts{syllable_shape};
  for (std::uint32_t slot = 0; slot <= 2 * reach; ++slot) {
    // Before the start, the offset wraps to a huge one.
    const std::size_t other = at + slot - reach;
    if (slot != reach)
      facts.push_back((slot + 1) << 16U | (other < symbols.size() ? symbols[other] : 0));
  }
  return facts;
}

learn::Case forest_case(std::span<const Segment> underlying, std::size_t segment,
                        std::uint32_t answer) {
  std::vector<std::uint32_t> symbols;
  for (const Segment& each : underlying) symbols.push_back(static_cast<std::uint32_t>(each.phone));
  const SchwaContext context(underlying,
                             is_nasal_sign(underlying[segment].phone) ? segment - 1 : segment);
  const auto shape = static_cast<std::uint32_t>(std::min<std::size_t>(context.left.size, 3) * 4 +
                                                std::min<std::size_t>(context.right.size, 3));
  return {symbols[segment], context_facts(symbols, segment, shape), answer};
}

Pronunciation ForestMethod::derive(Derivation& derivation) const {
  const Segments open = derivation.underlying;
  for (std::size_t at = 0; at < open.size(); ++at) {
    if (!is_open_question(open, at) ||
        (is_vowel(open[at].phone) && !SchwaContext(open, at).vowel_follows))
      continue;
    const WordPart part(open, at);
    Segments stem;
    const learn::Case question =
        forest_case(part.alone(open, Choice::open, stem), at - part.begin, 0);
    const learn::Forest::Vote vote = forest_.vote(question.group, question.facts);
    if (vote.trees == 0) continue;
    derivation.confidence *= static_cast<float>(vote.for_answer) / static_cast<float>(vote.trees);
    derivation.choose(
        at, choice_of(open[at].phone, static_cast<Answer>(vote.answer)),
        derivation.trace ? fmt::format("{} of {} trees say so", vote.for_answer, vote.trees) : "");
  }
  // What is left has only one sound: first and last vowels, and signs with no consonant after them.
  settle_schwas_by_rule(derivation);
  settle_nasals_by_rule(derivation);
  return speak(derivation);
}

}  // namespace akshara
