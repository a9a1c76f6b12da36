#include "jobs/explain.hpp"

#include <fmt/core.h>

#include "input/parts_of_speech.hpp"
#include "jobs/verbalizing.hpp"

namespace akshara {

Expansion read_as_alias(const Transcriber& transcriber, std::string_view typed,
                        const Refusal& refusal, Headword& headword) {
  std::optional<Expansion> alias;
  if (transcriber.supports(Capability::numbers) && refusal.column <= max_headword_characters)
    alias = read_as_words(typed, verbalize_options(transcriber, LatinMode::say));
  if (!alias) throw refusal.about(typed);
  headword.read(alias->words);
  return *alias;
}

Trace explain(const Transcriber& transcriber, std::string_view typed, std::string_view pos) {
  pos = parse_pos(pos);
  std::vector<std::string_view> repairs;
  Trace trace;
  Headword headword;
  if (const auto refusal = transcriber.read(headword, typed, pos, &repairs)) {
    const Expansion alias = read_as_alias(transcriber, typed, *refusal, headword);
    const std::string_view reason =
        alias.reason.empty() ? "numbers and abbreviations are read out as words" : alias.reason;
    trace.add("alias", alias.words,
              alias.confidence < 1
                  ? fmt::format("{}; {:.0f}% sure", reason, std::min(99.0F, 100 * alias.confidence))
                  : std::string(reason));
    for (const latin::Guess& other : alias.runners_up) {
      if (other.chance >= 0.005F)
        trace.add("runner-up", other.words, fmt::format("{:.0f}%", 100 * other.chance));
    }
    repairs.clear();
    pos = {};
  }
  if (!repairs.empty()) trace.add("repair", headword.spelling(), join(repairs, "; "));
  transcriber.pronounce(headword, pos, &trace);
  return trace;
}

}  // namespace akshara
