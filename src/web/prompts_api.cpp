#include "formats/espeak_voice.hpp"
#include "jobs/prompts/prompt_speaker.hpp"
#include "web/api.hpp"

namespace akshara::web {
namespace {

/// A Hindi word that the user has fixed is shown respelt, so that the fix can be seen.
std::string shown_form(const Workspace& workspace, const SaidToken& token) {
  if (!token.is_word || token.spoken != token.written || !workspace.is_curated(token.written))
    return token.spoken;
  const Pronouncer& hindi = workspace.frontend().hindi();
  return candidates_for(hindi, doubt_about(hindi, token.written, ""), 0).front().respelling;
}

}  // namespace

Json show_prompts(Workspace& workspace, const Json& request) {
  constexpr std::size_t page_size = 50;
  const Style style({}, workspace.frontend().hindi());
  PromptSpeaker speaker(workspace.frontend(), style, workspace.input().latin, {});
  const Reviews reviews = workspace.store().reviews();
  const auto is_open = [&](const SaidToken& token) {
    const auto review =
        token.is_doubted ? reviews.find({repair(token.written), ""}) : reviews.end();
    return token.is_doubted &&
           (review == reviews.end() || review->second.verdict != Verdict::accepted);
  };
  const auto from = request.value("from", std::size_t{0});
  const bool only_doubts = request.value("onlyDoubts", false);
  Json rows = Json::array();
  std::size_t total = 0;
  for (const Prompt& prompt : workspace.prompts()) {
    if (only_doubts && std::ranges::none_of(speaker.say(prompt).tokens, is_open)) continue;
    if (total++ < from || rows.size() == page_size) continue;
    const SaidPrompt said = speaker.say(prompt);
    Json tokens = Json::array();
    for (const SaidToken& token : said.tokens)
      tokens.push_back({{"written", token.written},
                        {"spoken", shown_form(workspace, token)},
                        {"isWord", token.is_word},
                        {"isDoubted", is_open(token)}});
    rows.push_back({{"number", &prompt - workspace.prompts().data()},
                    {"id", said.id},
                    {"written", said.written},
                    {"tokens", tokens}});
  }
  return {{"total", total}, {"pageSize", page_size}, {"rows", rows}};
}

std::string sound_of_prompt(Workspace& workspace, const Json& request) {
  const auto number = request.at("number").get<std::size_t>();
  if (number >= workspace.prompts().size())
    throw Error("there is no such prompt; load the page again");
  const Style style({}, workspace.frontend().hindi());
  return speak_aloud(PromptSpeaker(workspace.frontend(), style, workspace.input().latin, {})
                         .say(workspace.prompts()[number])
                         .phrases);
}

}  // namespace akshara::web
