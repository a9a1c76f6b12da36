#include "engine/entries/entry_value.hpp"
#include "engine/entries/listed_sound.hpp"
#include "jobs/curation/curation.hpp"
#include "store/describe.hpp"
#include "web/api.hpp"

namespace akshara::web {
namespace {

constexpr std::size_t most_listed = 100;

Entry entry_of(const Json& fields) {
  return {parse_kind(fields.at("kind").get<std::string>()),
          fields.at("word"),
          fields.at("value"),
          fields.value("pos", ""),
          parse_variant(fields.value("variant", "formal")),
          fields.value("prefer", false),
          fields.value("note", ""),
          false,
          fields.value("exact", false)};
}

}  // namespace

Json json_of(const Entry& entry) {
  return {{"kind", entry_kind_names[entry.kind]},
          {"word", entry.word},
          {"value", entry.value},
          {"pos", entry.pos},
          {"variant", variant_names[entry.variant]},
          {"prefer", entry.prefer},
          {"note", entry.note},
          {"exact", entry.is_exact},
          {"builtIn", entry.built_in}};
}

Json show_entries(Workspace& workspace, const Json& request) {
  // Read first, so that an entry that changes meanwhile counts as stale.
  const std::int64_t revision = workspace.store().revision();
  const std::vector<Entry> all = list_entries(
      workspace.store(),
      {.text = request.value("text", ""), .with_built_in = request.value("builtIn", false)});
  Json entries = Json::array();
  for (const Entry& entry : std::span(all).first(std::min(all.size(), most_listed)))
    entries.push_back(json_of(entry));
  return {{"total", all.size()}, {"entries", entries}, {"revision", revision}};
}

Json show_history(Workspace& workspace, const Json& /*request*/) {
  Json changes = Json::array();
  for (const Change& change : workspace.store().history(most_listed, 3)) {
    Json edits = Json::array();
    Json values = Json::array();
    for (const Edit& edit : change.edits) {
      edits.push_back(describe(edit));
      values.push_back({{"word", edit.entry().word},
                        {"before", edit.before ? edit.before->value : ""},
                        {"after", edit.after ? edit.after->value : ""}});
    }
    changes.push_back({{"id", change.id},
                       {"time", change.time},
                       {"author", change.author},
                       {"action", change.action},
                       {"note", change.note},
                       {"undone", change.undone_by != 0},
                       {"edits", edits},
                       {"values", values},
                       {"editCount", change.edit_count}});
  }
  return changes;
}

Json save_entries(Workspace& workspace, const Json& request) {
  std::vector<Entry> entries;
  for (const Json& fields : request.at("entries")) entries.push_back(checked(entry_of(fields)));
  if (entries.empty() || std::ranges::any_of(entries, [&](const Entry& entry) {
        return entry.word != entries.front().word;
      }))
    throw Error("save the entries of one word at a time");
  const Store store = workspace.store().expecting(entries.front().word, request.at("revision"));
  const auto put_all = [&](Editor& editor) {
    for (const Entry& entry : entries) editor.put(entry);
  };
  return {
      {"change", store.change("add", request.value("author", ""), entries.front().note, put_all)}};
}

Json preview_fix(Workspace& workspace, const Json& request) {
  const Pronouncer& hindi = workspace.frontend().hindi();
  const std::string word(trim(request.at("word").get_ref<const std::string&>()));
  const std::string pos = request.value("pos", "");
  std::string said = request.value("say", "");
  if (said.empty())
    said = candidates_for(hindi, doubt_about(hindi, word, pos), 0).front().respelling;
  const Entry entry = entry_saying(word, pos, said);
  Json reply = json_of(
      entry.kind == EntryKind::alias
          ? hindi.pronounce(hindi.parse(entry.value), {}, nullptr).front().readings.front().sound
          : listed_sound(entry));
  constexpr std::size_t most_prompts = 3;
  const std::span<const std::size_t> numbers = workspace.prompts_with(entry.word);
  Json prompts = Json::array();
  for (const std::size_t number : numbers.first(std::min(numbers.size(), most_prompts)))
    prompts.push_back(workspace.excerpt(number, entry.word));
  reply.update({{"say", said},
                {"prompts", prompts},
                {"promptCount", numbers.size()},
                {"entry", json_of(entry)},
                {"also", forms_changed_by(workspace.store(), entry)},
                {"revision", workspace.store().revision(entry.word)}});
  return reply;
}

Json remove_stored_entry(Workspace& workspace, const Json& request) {
  const Entry entry = entry_of(request.at("entry"));
  return {{"change", remove_entry(workspace.store().expecting(entry.word, request.at("revision")),
                                  entry, request.value("author", ""), "")
                         .change}};
}

Json undo_change(Workspace& workspace, const Json& request) {
  workspace.store().undo(request.at("change"), request.value("author", ""), "");
  return Json::object();
}

}  // namespace akshara::web
