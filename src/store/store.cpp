#include "store/store.hpp"

#include <fmt/core.h>
#include <pwd.h>
#include <unistd.h>

#include <array>
#include <cstdlib>
#include <filesystem>

#include "base/unicode.hpp"
#include "engine/entries/entry_value.hpp"
#include "store/schema.hpp"

namespace akshara {
namespace {

std::int64_t revision_of(const Database& database, std::string_view word) {
  Statement latest(database, "SELECT coalesce(max(change_id), 0) FROM edits WHERE word = ?");
  return latest.with(word).step() ? latest.number(0) : 0;
}

bool is_large(const Database& database) { return database.number("PRAGMA page_count") > 1000; }

constexpr const char* key_is = "word = ? AND kind = ? AND pos = ? AND variant = ?";

std::string environment(const char* name) {
  const char* value = std::getenv(name);  // NOLINT(concurrency-mt-unsafe): we never set one.
  return value ? value : "";
}

/// The row has the key, and then from column `value` on the value, prefer, note and exact.
Entry read_entry(const Database& database, const Statement& row, int value) {
  const auto kind = entry_kind_names.find(row.text(1));
  const auto variant = variant_names.find(row.text(3));
  if (!kind || !variant) throw database.damaged("an entry has an unknown kind or variant");
  const auto text = [&](int column) { return std::string(row.text(column)); };
  return {*kind,           text(0),  text(value),
          text(2),         *variant, row.number(value + 1) != 0,
          text(value + 2), false,    row.number(value + 3) != 0};
}

std::vector<Edit> read_edits(const Database& database, std::int64_t change, std::size_t most,
                             const std::string& word) {
  Statement rows(
      database,
      fmt::format(
          "SELECT word, kind, pos, variant, old_value, old_prefer, old_note, {}, new_value, "
          "new_prefer, new_note, {} FROM edits "
          "WHERE change_id = ? AND (?2 = '' OR word = ?2) ORDER BY 1, 2, 3, 4",
          column_since(database, 2, "old_exact"), column_since(database, 2, "new_exact")));
  rows.with(change, word);
  std::vector<Edit> edits;
  while (edits.size() < most && rows.step()) {
    Edit& edit = edits.emplace_back();
    if (!rows.is_null(4)) edit.before = read_entry(database, rows, 4);
    if (!rows.is_null(8)) edit.after = read_entry(database, rows, 8);
  }
  return edits;
}

/// With an `id`, only that change.
std::vector<Change> read_changes(const Database& database, std::int64_t id,
                                 std::size_t most_changes, std::size_t most_edits,
                                 const std::string& word) {
  Statement rows(database,
                 "SELECT id, made_at, author, action, note, undoes, (SELECT id FROM changes WHERE "
                 "undoes = c.id), "
                 "(SELECT count(*) FROM edits WHERE change_id = c.id AND (?2 = '' OR word = ?2)) "
                 "FROM changes c WHERE ?1 IN (0, id) ORDER BY id DESC");
  rows.with(id, word);
  std::vector<Change> changes;
  while (changes.size() < most_changes && rows.step()) {
    if (rows.number(7) == 0) continue;
    const auto text = [&](int column) { return std::string(rows.text(column)); };
    changes.push_back({rows.number(0), text(1), text(2), text(3), text(4), rows.number(5),
                       rows.number(6), static_cast<std::size_t>(rows.number(7)),
                       read_edits(database, rows.number(0), most_edits, word)});
  }
  return changes;
}

/// A writing transaction on a sound, up-to-date store, with its row in the history.
class OpenChange {
 public:
  OpenChange(const std::string& path, const std::string& action, const std::string& author,
             const std::string& note)
      : database(path, true), transaction(database, Transaction::Access::write) {
    prepare_for_writing(database);
    const std::string who = author.empty() ? login_name() : author;
    check_free_text(who, "author");
    check_free_text(note, "note");
    Statement(database,
              "INSERT INTO changes (made_at, author, action, note) VALUES "
              "(strftime('%Y-%m-%dT%H:%M:%SZ'), ?, ?, ?)")
        .with(who, action, note)
        .step();
    id = database.number("SELECT last_insert_rowid()");
  }

  Database database;
  Transaction transaction;
  std::int64_t id = 0;
};

}  // namespace

std::string login_name() {
  if (std::string name = environment("USER"); !name.empty()) return name;
  passwd record{};
  passwd* found = nullptr;
  std::array<char, 4096> buffer{};
  ::getpwuid_r(::getuid(), &record, buffer.data(), buffer.size(), &found);
  return found ? found->pw_name : "unknown";
}

StoreLocation::StoreLocation(const std::string& option)
    : path(option.empty() ? environment("AKSHARA_STORE") : option) {
  if (!path.empty()) return;
  path = "akshara.db";
  is_named = false;
}

bool StoreLocation::exists() const {
  std::error_code ignored;
  // A link to nowhere or a folder that we may not enter is for opening to report.
  return std::filesystem::symlink_status(path, ignored).type() !=
         std::filesystem::file_type::not_found;
}

const Entry& Edit::entry() const {
  if (after) return *after;
  if (before) return *before;
  throw Error("the store's history has an edit of nothing");
}

Editor::Editor(const Database& database, std::int64_t change)
    : change_(change),
      select_(database,
              fmt::format("SELECT value, prefer, note, exact FROM entries WHERE {}", key_is)),
      replace_(
          database,
          "INSERT OR REPLACE INTO entries (word, kind, pos, variant, value, prefer, note, exact) "
          "VALUES (?, ?, ?, ?, ?, ?, ?, ?)"),
      erase_(database, fmt::format("DELETE FROM entries WHERE {}", key_is)),
      record_(
          database,
          "INSERT INTO edits VALUES (?, ?, ?, ?, ?, nullif(?6, ''), iif(?6 = '', NULL, ?7), iif(?6 "
          "= '', NULL, ?8), nullif(?9, ''), iif(?9 = '', NULL, ?10), iif(?9 = '', NULL, ?11), ?12, "
          "?13)") {}

std::optional<Entry> Editor::find(const Entry& key) {
  if (!select_.with(key.word, entry_kind_names[key.kind], key.pos, variant_names[key.variant])
           .step())
    return std::nullopt;
  Entry found{key.kind,
              key.word,
              std::string(select_.text(0)),
              key.pos,
              key.variant,
              select_.number(1) != 0,
              std::string(select_.text(2)),
              false,
              select_.number(3) != 0};
  select_.with();
  return found;
}

void Editor::put(const Entry& entry) {
  const Edit edit{find(entry), entry};
  if (edit.before == edit.after) return;
  replace_
      .with(entry.word, entry_kind_names[entry.kind], entry.pos, variant_names[entry.variant],
            entry.value, std::int64_t{entry.prefer}, entry.note, std::int64_t{entry.is_exact})
      .step();
  record(edit);
}

void Editor::remove(const Entry& key) {
  const Edit edit{find(key), std::nullopt};
  if (!edit.before) return;
  erase_.with(key.word, entry_kind_names[key.kind], key.pos, variant_names[key.variant]).step();
  record(edit);
}

void Editor::record(const Edit& edit) {
  const Entry& key = edit.entry();
  const Entry before = edit.before.value_or(Entry{});
  const Entry after = edit.after.value_or(Entry{});
  record_
      .with(change_, key.word, entry_kind_names[key.kind], key.pos, variant_names[key.variant],
            before.value, std::int64_t{before.prefer}, before.note, after.value,
            std::int64_t{after.prefer}, after.note, std::int64_t{before.is_exact},
            std::int64_t{after.is_exact})
      .step();
  ++edit_count_;
}

void Store::read(const std::function<void(const Database&)>& job) const {
  if (!location_.exists()) {
    if (!location_.is_named) return;
    throw Error({location_.path},
                "the store does not exist; check its name, or make it with akshara exceptions add");
  }
  const Database database(location_.path, false);
  const Transaction transaction(database, Transaction::Access::read);
  if (store_version(database, store_migrations().size()) == 0) return;
  // In a large store a reader checks only the pages that it reads, to keep `generate` quick.
  if (!is_large(database)) check_pages(database);
  job(database);
}

void Store::check_integrity() const { read(check_pages); }

std::vector<Entry> Store::entries() const {
  std::vector<Entry> all;
  read([&](const Database& database) {
    Statement rows(database, fmt::format("SELECT word, kind, pos, variant, value, prefer, note, {} "
                                         "FROM entries ORDER BY 1, 2, 3, 4",
                                         column_since(database, 2, "exact")));
    while (rows.step()) all.push_back(read_entry(database, rows, 4));
  });
  return all;
}

std::vector<Change> Store::history(std::size_t most_changes, std::size_t most_edits,
                                   const std::string& word) const {
  std::vector<Change> changes;
  read([&](const Database& database) {
    changes = read_changes(database, 0, most_changes, most_edits, word);
  });
  return changes;
}

std::int64_t Store::revision(const std::string& word) const {
  std::int64_t latest = 0;
  read([&](const Database& database) {
    latest = word.empty() ? database.number("SELECT coalesce(max(id), 0) FROM changes")
                          : revision_of(database, word);
  });
  return latest;
}

Store Store::expecting(std::string word, std::int64_t revision) const {
  Store guarded = *this;
  guarded.expected_word_ = std::move(word);
  guarded.expected_revision_ = revision;
  return guarded;
}

std::int64_t Store::change(const std::string& action, const std::string& author,
                           const std::string& note,
                           const std::function<void(Editor&)>& edit) const {
  OpenChange open(location_.path, action, author, note);
  if (!expected_word_.empty() && revision_of(open.database, expected_word_) > expected_revision_) {
    throw StaleEdit(quote(expected_word_) +
                    " was changed elsewhere after you opened it, so nothing was saved; look at it "
                    "again, and then repeat your edit");
  }
  Editor editor(open.database, open.id);
  edit(editor);
  if (editor.edit_count() == 0) return 0;
  open.transaction.commit();
  return open.id;
}

Change Store::undo(std::int64_t id, const std::string& author, const std::string& note) const {
  const auto refuse = [&](const std::string& cause) { return Error({location_.path}, cause); };
  if (history(1, 0).empty()) throw refuse("there is nothing to undo");
  OpenChange open(location_.path, "undo", author, note);
  if (id == 0) {
    // A change stands if it was undone an even number of times over: undone, redone, and so on.
    Statement latest(
        open.database,
        "WITH RECURSIVE chain (first, last, undone) AS (SELECT id, id, 0 FROM changes WHERE action "
        "<> 'undo' "
        "UNION ALL SELECT first, id, 1 - undone FROM chain JOIN changes ON undoes = last) "
        "SELECT max(last) FROM chain WHERE undone = 0 AND last NOT IN (SELECT undoes FROM changes "
        "WHERE undoes IS NOT NULL)");
    id = latest.step() ? latest.number(0) : 0;
    if (id == 0) throw refuse("there is nothing left to undo");
  }
  std::vector<Change> found = read_changes(open.database, id, 1, SIZE_MAX, {});
  if (found.empty())
    throw refuse(fmt::format("there is no change {}; akshara exceptions history lists them", id));
  if (found[0].undone_by != 0)
    throw refuse(fmt::format("change {} was already undone by change {}", id, found[0].undone_by));
  Editor editor(open.database, open.id);
  for (const Edit& edit : found[0].edits) {
    if (editor.find(edit.entry()) != edit.after) {
      throw refuse(
          fmt::format("the entry for {} has changed since change {}; undo the later change first",
                      quote(edit.entry().word), id));
    }
    if (edit.before) {
      editor.put(*edit.before);
    } else {
      editor.remove(edit.entry());
    }
  }
  Statement(open.database, "UPDATE changes SET undoes = ? WHERE id = ?").with(id, open.id).step();
  open.transaction.commit();

  return std::move(found[0]);
}

}  // namespace akshara
