#include "store/describe.hpp"

#include <fmt/core.h>

#include <span>

namespace akshara {

std::string describe(const StoreLocation& location) {
  return location.exists() ? "store " + location.path
                           : fmt::format("no store: there is no {} here", location.path);
}

std::string describe(const Edit& edit) {
  const Entry& entry = edit.entry();
  const std::string key = fmt::format("{} {}", entry_kind_names[entry.kind], entry.word);
  if (entry.is_off())
    return fmt::format("switched the built-in {} {}", key, edit.after ? "off" : "on again");
  if (!edit.after) return "removed " + arguments_of(entry);
  if (!edit.before) return "added " + arguments_of(entry);
  return fmt::format("changed {} to {}", arguments_of(*edit.before),
                     arguments_of(entry) == arguments_of(*edit.before)
                         ? "have another note"
                         : arguments_of(entry).substr(key.size() + 1));
}

std::string describe(const Change& change) {
  constexpr std::size_t most_shown = 3;
  std::vector<std::string> parts;
  for (const Edit& edit : std::span(change.edits).first(std::min(change.edits.size(), most_shown)))
    parts.push_back(describe(edit));
  if (change.edit_count > parts.size())
    parts.push_back(fmt::format("and {} more", change.edit_count - parts.size()));
  std::string text = join(parts, "; ");
  if (change.action == "import") text.insert(0, "import: ");
  if (change.undoes != 0) text.insert(0, fmt::format("undo of change {}: ", change.undoes));
  if (change.undone_by != 0) text += fmt::format(" (undone by change {})", change.undone_by);
  return text;
}

}  // namespace akshara
