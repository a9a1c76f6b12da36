#include "jobs/curation/curation.hpp"

#include <fmt/core.h>

#include "base/unicode.hpp"
#include "engine/entries/entry_value.hpp"
#include "engine/methods/methods.hpp"
#include "jobs/verbalizing.hpp"
#include "morphology/suffixes.hpp"
#include "phonology/notation.hpp"
#include "script/repair.hpp"
#include "store/built_in.hpp"

namespace akshara {
namespace {

bool has_key(const std::vector<Entry>& entries, const Entry& key) {
  return std::ranges::any_of(entries, [&](const Entry& entry) { return entry.same_key(key); });
}

/// Gives a word the built-in entries again, and then just these of the store's.
void reset_word(Exceptions& exceptions, const std::vector<Entry>& built_in,
                std::span<const Entry> own, const Entry& without) {
  Entry off = without;
  off.value = Entry::off;
  exceptions.add(off);
  for (const Entry& entry : built_in) {
    if (entry.word == without.word) exceptions.add(entry);
  }
  for (const Entry& entry : own) {
    if (entry.word == without.word && !entry.same_key(without)) exceptions.add(entry);
  }
}

/// How an edit's word sounds before it, and would sound after.
Outcome foresee(const std::vector<Entry>& stored, const Edit& wanted) {
  const Entry& key = wanted.entry();
  Exceptions exceptions = built_in_exceptions();
  for (const Entry& entry : stored) exceptions.add(entry);
  const auto method = make_method("default");
  Outcome outcome{wanted, say(*method, exceptions, key), {}, 0};
  std::vector<std::pair<Entry, std::string>> forms;
  for (const std::u32string& letters : inflections_of(repaired_letters(key.word))) {
    Entry form = key;
    form.word = repaired_spelling(letters);
    forms.emplace_back(form, say(*method, exceptions, form));
  }
  reset_word(exceptions, built_in_entries(), stored, key);
  if (wanted.after) exceptions.add(*wanted.after);
  outcome.said_after = say(*method, exceptions, key);
  for (const auto& [form, before] : forms) {
    if (say(*method, exceptions, form) != before) outcome.other_forms.push_back(form.word);
  }
  std::ranges::stable_sort(outcome.other_forms, {}, &std::string::size);
  return outcome;
}

Outcome make_edit(const Store& store, const std::vector<Entry>& stored, const Edit& wanted,
                  const std::string& action, const std::string& author, const std::string& note) {
  const Entry& key = wanted.entry();
  Outcome outcome = foresee(stored, wanted);
  outcome.change = store.change(action, author, note, [&](Editor& editor) {
    outcome.edit.before = editor.find(key);
    if (wanted.after) {
      if (outcome.edit.before && outcome.edit.after && note.empty())
        outcome.edit.after->note = outcome.edit.before->note;
      editor.put(outcome.edit.entry());
    } else {
      editor.remove(key);
    }
  });
  return outcome;
}

void refuse_swapped(const Entry& entry) {
  const char mark = entry.marks_boundaries() ? '+' : '=';
  if ((entry.marks_boundaries() || entry.kind == EntryKind::pronunciation) &&
      contains(entry.word, mark) && replace_all(entry.word, {&mark, 1}, "") == entry.value) {
    throw Error(fmt::format("the word comes first, and then its marked form: {} {}",
                            quote(entry.value), quote(entry.word)));
  }
}

std::string_view conflict_between(const Entry& entry, const Entry& other) {
  if (entry.is_off() || other.is_off() || entry.pos != other.pos || entry.same_key(other))
    return {};
  if (other.kind == EntryKind::alias) return "it is never used, because of";
  const bool is_whole = other.kind == EntryKind::pronunciation && other.variant == Variant::formal;
  if (is_whole && (entry.kind == EntryKind::bindu || entry.marks_boundaries()))
    return "it is overruled by";
  if (entry.prefer && other.prefer && entry.variant > other.variant)
    return "only one variant can come first, and preferred too is";
  return {};
}

/// Empty if there is none.
std::string advice_on_conflict(const Entry& entry, const Entry& other) {
  const std::string_view conflict = conflict_between(entry, other);
  return conflict.empty() ? "" : fmt::format("{} the {}; remove one", conflict, describe(other));
}

std::optional<Problem> find_fault(const Entry& entry, std::span<const Entry> same_word,
                                  const std::vector<Entry>& built_in) {
  try {
    if (checked(entry).word != entry.word)
      return Problem{"invalid", entry,
                     "its word is not in repaired NFC, so it may clash with another; export the "
                     "store and import it into a new one"};
  } catch (const Error& error) {
    return Problem{"invalid", entry, error.cause()};
  }
  if (entry.is_off() && !has_key(built_in, entry))
    return Problem{"needless", entry, "there is no such built-in entry to switch off; remove it"};
  for (const Entry& other : same_word) {
    if (const std::string advice = advice_on_conflict(entry, other); !advice.empty())
      return Problem{"conflict", entry, advice};
  }
  return std::nullopt;
}

}  // namespace

std::string say(const Method& method, const Exceptions& exceptions, const Entry& about) {
  VariantOptions options;
  if (!contains(options.variants, about.variant)) options.variants.push_back(about.variant);
  const Pronouncer pronouncer(method, exceptions, options);
  std::vector<std::string> parts;
  try {
    for (const Sense& sense :
         pronouncer.pronounce(pronouncer.parse(about.word, about.pos), about.pos, nullptr)) {
      if (!sense.alias.empty()) parts.push_back(fmt::format("said as {}", sense.alias));
      for (const Reading& reading : sense.readings) {
        parts.push_back(fmt::format("{} ({}{}{})", ipa()(reading.sound),
                                    variant_names[reading.variant], sense.role.empty() ? "" : ", ",
                                    sense.role));
      }
    }
  } catch (const Error&) {
    return "no pronunciation";
  }
  return join(parts, ", ");
}

std::vector<std::string> forms_changed_by(const Store& store, const Entry& entry) {
  return foresee(store.location().exists() ? store.entries() : std::vector<Entry>(),
                 {std::nullopt, entry})
      .other_forms;
}

Outcome add_entry(const Store& store, Entry entry, const std::string& author) {
  refuse_swapped(entry);
  // With no + in it, a space can only mean where the parts meet.
  if (entry.marks_boundaries() && !contains(entry.value, '+'))
    entry.value = join(split_words(entry.value), "+");
  if (entry.kind == EntryKind::alias) entry.value = alias_in_hindi(entry.value);
  entry = checked(std::move(entry));
  if (entry.is_off() && !has_key(built_in_entries(), entry)) {
    throw Error(
        fmt::format("there is no built-in {} entry for {} with this part of speech and variant; "
                    "akshara exceptions list --built-in shows them",
                    entry_kind_names[entry.kind], quote(entry.word)));
  }
  const std::vector<Entry> stored =
      store.location().exists() ? store.entries() : std::vector<Entry>();
  Outcome outcome = make_edit(store, stored, {std::nullopt, entry}, "add", author, entry.note);
  const auto note_conflict = [&](const Entry& loser, const Entry& winner) {
    if (const std::string advice = advice_on_conflict(loser, winner); !advice.empty())
      outcome.conflicts.push_back(fmt::format("{}: {}", arguments_of(loser), advice));
  };
  for (const Entry& other : std::ranges::equal_range(stored, entry.word, {}, &Entry::word)) {
    note_conflict(entry, other);
    note_conflict(other, entry);
  }
  return outcome;
}

Outcome remove_entry(const Store& store, Entry key, const std::string& author,
                     const std::string& note) {
  key.word = repair(replace_all(key.word, "+", ""));
  key.pos = parse_pos(key.pos);
  const auto find_in = [&](const std::vector<Entry>& entries) -> std::optional<Entry> {
    std::vector<Entry> near;
    for (const Entry& entry : entries) {
      if (entry.same_key(key)) return entry;
      // A word may have been stored before its typing fault was one that is repaired.
      if (entry.kind != key.kind || repair(entry.word) != key.word) continue;
      if ((key.pos.empty() && key.variant == Variant::formal) ||
          (entry.pos == key.pos && entry.variant == key.variant))
        near.push_back(entry);
    }
    if (near.size() > 1)
      throw Error(fmt::format("{} has several such entries; choose one with --pos or --variant",
                              quote(key.word)));
    return near.empty() ? std::nullopt : std::optional(near.front());
  };
  std::optional<Entry> built_in = find_in(built_in_entries());
  const std::vector<Entry> stored =
      built_in && !store.location().exists() ? std::vector<Entry>() : store.entries();
  if (const auto own = find_in(stored))
    return make_edit(store, stored, {own, std::nullopt}, "remove", author, note);
  if (!built_in) {
    throw Error(
        {store.location().path},
        fmt::format("there is no {} entry for {}; akshara exceptions list shows what there is",
                    entry_kind_names[key.kind], quote(key.word)));
  }
  const Entry off{key.kind, key.word, std::string(Entry::off), built_in->pos, built_in->variant,
                  false,    note};
  return make_edit(store, stored, {std::nullopt, checked(off)}, "remove", author, note);
}

std::vector<Entry> list_entries(const Store& store, const EntryFilter& filter) {
  std::vector<Entry> entries = store.entries();
  if (filter.with_built_in) {
    const std::vector<Entry> stored = entries;
    for (const Entry& entry : built_in_entries()) {
      const auto own = std::ranges::equal_range(stored, entry.word, {}, &Entry::word);
      if (std::ranges::none_of(own, [&](const Entry& later) { return later.supersedes(entry); }))
        entries.push_back(entry);
    }
    std::ranges::stable_sort(entries, {}, &Entry::word);
  }
  const std::string_view pos = parse_pos(filter.pos);
  const std::string text = repair(filter.text);
  std::erase_if(entries, [&](const Entry& entry) {
    const auto holds = [&](const std::string& field) {
      return field.find(text) != std::string::npos || field.find(filter.text) != std::string::npos;
    };
    return (!filter.kind.empty() && filter.kind != entry_kind_names[entry.kind]) ||
           (!pos.empty() && pos != entry.pos) ||
           (!filter.variant.empty() && filter.variant != variant_names[entry.variant]) ||
           !(holds(entry.word) || holds(entry.value) || holds(entry.note));
  });
  return entries;
}

std::vector<Problem> check_entries(const Store& store) {
  store.check_integrity();
  const std::vector<Entry> stored = store.entries();
  const std::vector<Entry> built_in = built_in_entries();
  const auto method = make_method("default");
  Exceptions exceptions = built_in_exceptions();
  for (const Entry& entry : stored) exceptions.add(entry);
  std::vector<Problem> problems;
  for (const Entry& entry : stored) {
    const std::span<const Entry> same_word =
        std::ranges::equal_range(stored, entry.word, {}, &Entry::word);
    if (auto problem = find_fault(entry, same_word, built_in)) {
      problems.push_back(std::move(*problem));
      continue;
    }
    // Without its part of speech, so that an entry that only lists a homograph shows its effect.
    Entry about = entry;
    if (!Headword().read(entry.word)) about.pos.clear();
    const std::string with = say(*method, exceptions, about);
    reset_word(exceptions, built_in, same_word, entry);
    if (say(*method, exceptions, about) == with)
      problems.push_back(
          {"needless", entry,
           "the word sounds the same without it; remove it, unless an inflected form needs it"});
    exceptions.add(entry);
  }
  return problems;
}

}  // namespace akshara
