#include "build/explain.hpp"

namespace akshara {

Trace explain(const Transcriber& transcriber, std::string_view typed, std::string_view pos) {
  pos = parse_pos(pos);
  std::vector<std::string_view> repairs;
  const Headword headword = transcriber.parse(typed, pos, &repairs);
  Trace trace;
  if (!repairs.empty()) trace.add("repair", headword.spelling(), join(repairs, "; "));
  transcriber.pronounce(headword, pos, &trace);
  return trace;
}

}  // namespace akshara
