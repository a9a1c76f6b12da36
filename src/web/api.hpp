#pragma once

#include <nlohmann/json.hpp>

#include "web/workspace.hpp"

namespace akshara::web {

using Json = nlohmann::json;

// What the page can ask for. Each takes the request's fields, and throws an Error for the user.

Json show_queue(Workspace& workspace, const Json& request);
Json review_word(Workspace& workspace, const Json& request);
Json review_many(Workspace& workspace, const Json& request);
Json show_table(Workspace& workspace, const Json& request);
Json make_sheet(Workspace& workspace, const Json& request);
Json show_prompts(Workspace& workspace, const Json& request);
Json preview_fix(Workspace& workspace, const Json& request);
Json make_download(Workspace& workspace, const Json& request);
Json show_word(Workspace& workspace, const Json& request);
Json show_entries(Workspace& workspace, const Json& request);
Json show_profiles(Workspace& workspace, const Json& request);
Json show_history(Workspace& workspace, const Json& request);
Json save_entries(Workspace& workspace, const Json& request);
Json remove_stored_entry(Workspace& workspace, const Json& request);
Json undo_change(Workspace& workspace, const Json& request);

// These also take the bytes of a file.

Json queue_upload(Workspace& workspace, const Json& request, const std::string& bytes);
Json generate_upload(Workspace& workspace, const Json& request, const std::string& bytes);
Json validate_upload(Workspace& workspace, const Json& request, const std::string& bytes);

Json fix_upload(Workspace& workspace, const Json& request, const std::string& bytes);
Json import_upload(Workspace& workspace, const Json& request, const std::string& bytes);

/// A WAV file.
std::string sound_of_prompt(Workspace& workspace, const Json& request);

Json json_of(const Entry& entry);
/// With `ipa`, and `phones` for someone who reads none.
Json json_of(const Pronunciation& sound);

}  // namespace akshara::web
