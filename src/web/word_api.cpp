#include "base/unicode.hpp"
#include "jobs/curation/curation.hpp"
#include "jobs/curation/word_edit.hpp"
#include "jobs/explain.hpp"
#include "jobs/review/plain_letters.hpp"
#include "web/api.hpp"

namespace akshara::web {
namespace {

Json describe_reading(const Reading& reading, std::string_view role) {
  Json syllables = Json::array();
  const Pronunciation& sound = reading.sound;
  for (std::size_t at = 0; at < sound.syllables.size(); ++at) {
    syllables.push_back({{"ipa", join(ipa().phones_of(sound, at), "")},
                         {"weight", std::string(1, letter_of(sound.syllables[at].weight))},
                         {"label", static_cast<int>(sound.vowel(at).label)},
                         {"stress", static_cast<int>(sound.vowel(at).stress)}});
  }
  return {{"variant", variant_names[reading.variant]},
          {"role", role},
          {"ipa", ipa()(sound)},
          {"latin", plain_latin_of(sound)},
          {"syllables", syllables}};
}

Json describe_aksharas(const Word& word, const WordEdit& edit) {
  Json aksharas = Json::array();
  for (const Akshara& akshara : word.aksharas) {
    Json one{{"text",
              repaired_spelling(word.letters.substr(akshara.begin, akshara.end - akshara.begin))},
             {"letter", akshara.begin}};
    for (const std::size_t at : edit.switches) {
      const Segment& segment = edit.settled[at];
      if (segment.letter < akshara.begin || segment.letter >= akshara.end) continue;
      one[is_nasal_sign(segment.phone) ? "nasal" : "schwa"] = {
          {"segment", at},
          {"on", segment.choice == Choice::keep || segment.choice == Choice::vowel}};
    }
    aksharas.push_back(one);
  }
  return aksharas;
}

}  // namespace

Json show_word(Workspace& workspace, const Json& request) {
  const Frontend& frontend = workspace.frontend();
  const std::string typed = request.at("word");
  const std::string_view pos = parse_pos(request.value("pos", ""));
  Headword headword;
  const auto refusal = frontend.hindi().read(headword, typed, pos, nullptr);
  if (refusal) read_as_alias(frontend.hindi(), typed, *refusal, headword);
  const std::string spelling = headword.spelling();
  Json reply{{"word", spelling}, {"revision", workspace.store().revision(spelling)}};
  for (const char* list : {"aksharas", "marks", "flips", "entries", "readings", "steps", "also"})
    reply[list] = Json::array();

  std::optional<WordEdit> edit;
  if (Headword letters; !letters.read(typed) && letters.is_one_word() &&
                        frontend.hindi().alias_of(letters.letters(), pos).empty()) {
    const auto offsets = [&](const char* name) {
      return request.contains(name) ? std::optional(request[name].get<Offsets>()) : std::nullopt;
    };
    edit = edit_word(frontend.method(), frontend.exceptions(), headword, pos, offsets("marks"),
                     offsets("flips"));
    reply.update({{"aksharas", describe_aksharas(headword.word(0), *edit)},
                  {"marks", edit->marks},
                  {"flips", edit->flips}});
    for (const Entry& entry : edit->entries) reply["entries"].push_back(json_of(entry));
    if (!edit->entries.empty())
      reply["also"] = forms_changed_by(workspace.store(), edit->entries.back());
  }
  const Pronouncer pronouncer(frontend.method(), edit ? edit->exceptions : frontend.exceptions());
  const std::string& spoken = edit ? spelling : typed;
  for (const Sense& sense :
       pronouncer.pronounce(refusal ? headword : pronouncer.parse(spoken, pos), pos, nullptr)) {
    for (const Reading& reading : sense.readings)
      reply["readings"].push_back(describe_reading(reading, sense.role));
  }
  for (const Step& step : explain(pronouncer, spoken, pos).steps)
    reply["steps"].push_back({step.stage, step.form, step.rule});
  return reply;
}

}  // namespace akshara::web
