#include "base/unicode.hpp"
#include "jobs/curation/curation.hpp"
#include "jobs/review/plain_letters.hpp"
#include "jobs/review/review_sheet.hpp"
#include "web/api.hpp"

namespace akshara::web {
namespace {

Json describe_doubt(const Workspace& workspace, const Doubt& doubt) {
  constexpr std::size_t runners_up = 3;
  constexpr float least_chance = 0.01F;
  Json candidates = Json::array();
  for (Candidate& candidate : candidates_for(workspace.frontend().hindi(), doubt, runners_up)) {
    if (candidate.chance < least_chance && candidates.size() > 1) continue;
    Json shown = json_of(candidate.sound);
    shown.update({{"respelling", candidate.respelling}, {"chance", candidate.chance}});
    candidate.entry.pos = doubt.pos;
    if (!candidates.empty())
      shown.update({{"entry", json_of(candidate.entry)},
                    {"also", forms_changed_by(workspace.store(), candidate.entry)}});
    candidates.push_back(std::move(shown));
  }
  return {{"word", doubt.spelling()},
          {"pos", doubt.pos},
          {"example", workspace.example_of(doubt)},
          {"revision", workspace.store().revision(doubt.spelling())},
          {"candidates", candidates}};
}

/// `word` has the fields word and pos, and `request` the verdict and author.
WordReview review_from(const Workspace& workspace, const Json& word, const Json& request) {
  const auto verdict = verdict_names.find(request.at("verdict").get<std::string>());
  if (!verdict) throw Error("the verdict must be one of " + join(verdict_names.all, ", "));
  const Pronouncer& hindi = workspace.frontend().hindi();
  const Doubt alone = doubt_about(hindi, word.at("word"), word.value("pos", ""));
  // In its text, a number may have another reading than it has alone.
  const auto listed = std::ranges::find_if(workspace.words(), [&](const Doubt& doubt) {
    return doubt.spelling() == alone.word && doubt.pos == alone.pos;
  });
  return {alone.word,
          std::string(alone.pos),
          {*verdict, 0, request.value("author", ""),
           present_ipa(hindi, listed == workspace.words().end() ? alone : *listed)}};
}

}  // namespace

Json json_of(const Pronunciation& sound) {
  Json shown = Json::array();
  for (const PlainPhone& phone : plain_phones_of(sound))
    shown.push_back({{"latin", phone.latin},
                     {"letter", phone.letter},
                     {"example", phone.example},
                     {"isNasal", phone.is_nasal_vowel}});
  return {{"ipa", ipa()(sound)}, {"phones", shown}};
}

Json show_queue(Workspace& workspace, const Json& /*request*/) {
  constexpr std::size_t most_shown = 9;
  const Workspace::Queue queue = workspace.queue();
  Json reply{{"source", join(workspace.input().files, ", ")},
             {"total", queue.total},
             {"waiting", queue.waiting.size()},
             {"doubts", queue.doubts},
             {"doubtsLeft", queue.doubts_left},
             {"current", nullptr},
             {"next", Json::array()}};
  if (queue.waiting.empty()) return reply;
  reply["current"] = describe_doubt(workspace, *queue.waiting.front());
  for (std::size_t at = 1; at < std::min(queue.waiting.size(), most_shown); ++at)
    reply["next"].push_back(queue.waiting[at]->spelling());
  return reply;
}

Json review_word(Workspace& workspace, const Json& request) {
  const WordReview one = review_from(workspace, request, request);
  if (one.review.verdict == Verdict::accepted &&
      workspace.store().revision(one.word) != request.at("revision").get<std::int64_t>())
    throw StaleEdit(
        "this word was changed elsewhere after you opened it, so it was not accepted; listen to it "
        "again");
  workspace.store().review({one});
  return Json::object();
}

Json review_many(Workspace& workspace, const Json& request) {
  std::vector<WordReview> all;
  for (const Json& word : request.at("words")) all.push_back(review_from(workspace, word, request));
  workspace.store().review(all);
  return Json::object();
}

Json show_table(Workspace& workspace, const Json& request) {
  constexpr std::size_t page_size = 100;
  const Pronouncer& hindi = workspace.frontend().hindi();
  const Reviews reviews = workspace.store().reviews();
  const std::string text = nfc(request.value("text", ""));
  const std::string wanted = request.value("state", "");
  const auto state_of = [&](const Doubt& doubt) {
    if (workspace.is_curated(doubt.spelling())) return "fixed";
    return review_of(hindi, doubt, reviews).verdict == Verdict::accepted ? "accepted" : "open";
  };
  std::vector<const Doubt*> found;
  for (const Doubt& doubt : workspace.words()) {
    if (doubt.spelling().find(text) != std::string::npos &&
        (wanted.empty() || wanted == state_of(doubt)))
      found.push_back(&doubt);
  }
  if (request.value("order", "") == "word") std::ranges::sort(found, {}, &Doubt::word);
  if (request.value("order", "") == "sure") std::ranges::reverse(found);
  Json rows = Json::array();
  for (std::size_t at = request.value("from", std::size_t{0});
       at < found.size() && rows.size() < page_size; ++at) {
    const Doubt& listed = *found[at];
    const bool is_fixed = workspace.is_curated(listed.spelling());
    const Candidate present =
        candidates_for(hindi, is_fixed ? doubt_about(hindi, listed.word, listed.pos) : listed, 0)
            .front();
    rows.push_back({{"word", listed.spelling()},
                    {"pos", listed.pos},
                    {"respelling", present.respelling},
                    {"latin", plain_latin_of(present.sound)},
                    {"ipa", ipa()(present.sound)},
                    {"isDoubted", listed.confidence < sure_enough},
                    {"state", state_of(listed)},
                    {"author", review_of(hindi, listed, reviews).author}});
  }
  return {{"total", found.size()}, {"pageSize", page_size}, {"rows", rows}};
}

Json make_sheet(Workspace& workspace, const Json& /*request*/) {
  std::vector<Doubt> waiting;
  for (const Doubt* doubt : workspace.queue().waiting) waiting.push_back(*doubt);
  const auto example = [&](const Doubt& doubt) { return workspace.example_of(doubt); };
  return {{"name", "review.csv"},
          {"text", review_sheet(workspace.frontend().hindi(), waiting, example)}};
}

}  // namespace akshara::web
