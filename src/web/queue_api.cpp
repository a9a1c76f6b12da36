#include "base/unicode.hpp"
#include "jobs/explain.hpp"
#include "web/api.hpp"

namespace akshara::web {
namespace {

Json describe_doubt(const Workspace& workspace, const Doubt& doubt) {
  constexpr std::size_t runners_up = 3;
  constexpr float least_chance = 0.01F;
  Json candidates = Json::array();
  for (const Candidate& candidate :
       candidates_for(workspace.frontend().hindi(), doubt, runners_up)) {
    if (candidates.empty()) {
      candidates.push_back({{"ipa", ipa()(candidate.sound)},
                            {"respelling", candidate.respelling},
                            {"chance", candidate.chance}});
    } else if (candidate.chance >= least_chance || candidates.size() == 1) {
      Entry entry = candidate.entry;
      entry.pos = doubt.pos;
      candidates.push_back({{"ipa", ipa()(candidate.sound)},
                            {"respelling", candidate.respelling},
                            {"chance", candidate.chance},
                            {"entry", json_of(entry)}});
    }
  }
  return {{"word", doubt.spelling()},
          {"pos", doubt.pos},
          {"revision", workspace.store().revision(doubt.spelling())},
          {"candidates", candidates}};
}

}  // namespace

Json show_queue(Workspace& workspace, const Json& /*request*/) {
  constexpr std::size_t most_shown = 9;
  const Workspace::Queue queue = workspace.queue();
  Json reply{{"total", queue.total},
             {"waiting", queue.waiting.size()},
             {"current", nullptr},
             {"next", Json::array()}};
  if (queue.waiting.empty()) return reply;
  reply["current"] = describe_doubt(workspace, *queue.waiting.front());
  for (std::size_t at = 1; at < std::min(queue.waiting.size(), most_shown); ++at)
    reply["next"].push_back(queue.waiting[at]->spelling());
  return reply;
}

Json review_word(Workspace& workspace, const Json& request) {
  const auto verdict = verdict_names.find(request.at("verdict").get<std::string>());
  if (!verdict) throw Error("the verdict must be one of " + join(verdict_names.all, ", "));
  const std::string pos(parse_pos(request.value("pos", "")));
  const std::string typed = request.at("word");
  const Pronouncer& hindi = workspace.frontend().hindi();
  Headword headword;
  const auto refusal = hindi.read(headword, typed, pos, nullptr);
  // This throws unless it is a Latin word or a number, which is reviewed as it is typed.
  if (refusal) read_as_alias(hindi, typed, *refusal, headword);
  const std::string word = refusal ? nfc(typed) : headword.spelling();
  if (verdict == Verdict::accepted &&
      workspace.store().revision(word) != request.at("revision").get<std::int64_t>()) {
    throw StaleEdit(
        "this word was changed elsewhere after you opened it, so it was not accepted; listen to it "
        "again");
  }
  workspace.store().review(word, pos, *verdict);
  return Json::object();
}

}  // namespace akshara::web
