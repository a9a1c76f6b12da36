#include "jobs/explain.hpp"

#include "jobs/headwords/headword_list.hpp"

namespace akshara {

void read_as_number_words(const Transcriber& transcriber, std::string_view typed,
                          const Refusal& refusal, Headword& headword) {
  if (!transcriber.supports(Capability::numbers) || refusal.column > max_headword_characters ||
      headword.read(normalize(typed, abbreviations_of(transcriber))))
    throw refusal.about(typed);
}

Trace explain(const Transcriber& transcriber, std::string_view typed, std::string_view pos) {
  pos = parse_pos(pos);
  std::vector<std::string_view> repairs;
  Trace trace;
  Headword headword;
  if (const auto refusal = transcriber.read(headword, typed, pos, &repairs)) {
    read_as_number_words(transcriber, typed, *refusal, headword);
    trace.add("alias", headword.spelling(), "numbers and abbreviations are read out as words");
    repairs.clear();
    pos = {};
  }
  if (!repairs.empty()) trace.add("repair", headword.spelling(), join(repairs, "; "));
  transcriber.pronounce(headword, pos, &trace);
  return trace;
}

}  // namespace akshara
