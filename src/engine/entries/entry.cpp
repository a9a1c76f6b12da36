#include "engine/entries/entry.hpp"

#include <fmt/core.h>

#include "base/error.hpp"
#include "base/unicode.hpp"

namespace akshara {

namespace {

template <class Enum, std::size_t Count>
Enum parse_name(const Names<Enum, Count>& names, std::string_view name, std::string_view what) {
  const auto value = names.find(ascii_lower(name));
  if (!value)
    throw Error(
        fmt::format("{} is not {}; use one of {}", quote(name), what, join(names.all, ", ")));
  return *value;
}

}  // namespace

bool Entry::supersedes(const Entry& earlier) const {
  if (same_key(earlier)) return true;
  if (built_in || !earlier.built_in || is_off() || word != earlier.word || pos != earlier.pos)
    return false;
  // A curator's word on the parts, or on the whole sound, must not be blended with ours.
  return (marks_boundaries() && earlier.marks_boundaries()) ||
         (kind == EntryKind::pronunciation && variant == Variant::formal &&
          earlier.kind != EntryKind::pos_stress) ||
         (earlier.kind == EntryKind::alias && kind == EntryKind::pronunciation);
}

std::string arguments_of(const Entry& entry) {
  std::string text = fmt::format("{} {} {}", entry_kind_names[entry.kind], shell_word(entry.word),
                                 shell_word(entry.value));
  if (!entry.pos.empty()) text += " --pos " + entry.pos;
  if (entry.variant != Variant::formal)
    text += fmt::format(" --variant {}", variant_names[entry.variant]);
  if (entry.prefer) text += " --prefer";
  if (entry.is_exact) text += " --exact";
  return text;
}

std::string describe(const Entry& entry) {
  return fmt::format("{} entry \"{}\"{}", entry.built_in ? "built-in" : "store",
                     arguments_of(entry),
                     entry.note.empty() ? "" : " with the note " + quote(entry.note));
}

EntryKind parse_kind(std::string_view name) {
  return parse_name(entry_kind_names, name, "a kind of entry");
}
Variant parse_variant(std::string_view name) {
  return parse_name(variant_names, name, "a variant");
}

}  // namespace akshara
