#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "engine/pronouncer.hpp"
#include "store/store.hpp"

namespace akshara {

/// Every pronunciation of a word on one line: "ˈxə.bəɾ (formal), ˈkʰə.bəɾ (informal)".
std::string say(const Method& method, const Exceptions& exceptions, const Entry& about);

/// What one command did to a word.
struct Outcome {
  Edit edit;
  std::string said_before;
  std::string said_after;
  /// 0 when the store was already so.
  std::int64_t change = 0;
  /// The word's other forms that now sound different.
  std::vector<std::string> other_forms;
  /// How the word's entries now get in each other's way.
  std::vector<std::string> conflicts;
};

/// The other forms of its word that a checked entry would change.
std::vector<std::string> forms_changed_by(const Store& store, const Entry& entry);

/// Checks an entry and stores it in place of any with its key.
Outcome add_entry(const Store& store, Entry entry, const std::string& author);

/// Removes the store's entry, or if there is only a built-in one, switches that off. Where the key
/// names no part of speech or variant, the word's only entry of the kind is meant.
Outcome remove_entry(const Store& store, Entry key, const std::string& author,
                     const std::string& note);

/// Empty fields match anything.
struct EntryFilter {
  std::string kind;
  std::string pos;
  std::string variant;
  /// Part of the word, the value or the note.
  std::string text;
  /// Also the built-in entries that are in force.
  bool with_built_in = false;
};

std::vector<Entry> list_entries(const Store& store, const EntryFilter& filter);

struct Problem {
  /// "invalid", "conflict" or "needless".
  std::string_view kind;
  Entry entry;
  std::string advice;
};

std::vector<Problem> check_entries(const Store& store);

}  // namespace akshara
