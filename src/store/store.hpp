#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "engine/entries/entry.hpp"
#include "store/database.hpp"

namespace akshara {

/// The store named by --store, else by $AKSHARA_STORE, else akshara.db.
struct StoreLocation {
  explicit StoreLocation(const std::string& option);

  bool exists() const;

  std::string path;
  bool is_named = true;
};

/// What happened to one entry. Either side is empty where there was none.
struct Edit {
  std::optional<Entry> before;
  std::optional<Entry> after;

  const Entry& entry() const;
};

struct Change {
  std::int64_t id = 0;
  std::string time;
  std::string author;
  std::string action;
  std::string note;
  /// The change that this one undoes, and the one that undid it; 0 for none.
  std::int64_t undoes = 0;
  std::int64_t undone_by = 0;
  std::size_t edit_count = 0;
  /// Perhaps only the first few.
  std::vector<Edit> edits;
};

enum class Verdict : std::uint8_t { open, accepted, skipped };
inline constexpr Names<Verdict, 3> verdict_names{{"open", "accepted", "skipped"}};

struct Review {
  Verdict verdict = Verdict::open;
  std::int64_t turn = 0;
  /// The user's login name if empty.
  std::string author;
  /// The IPA that was accepted; empty for any.
  std::string reading;
};

struct WordReview {
  std::string word;
  std::string pos;
  Review review;
};

/// By word and part of speech.
using Reviews = std::map<std::pair<std::string, std::string>, Review>;

/// Thrown for a change that was asked for without knowing of a later one.
class StaleEdit : public Error {
 public:
  using Error::Error;
};

/// The entries inside a change that is being made. Each key may be edited once.
class Editor {
 public:
  Editor(const Database& database, std::int64_t change);

  std::optional<Entry> find(const Entry& key);
  /// The entry must have been checked.
  void put(const Entry& entry);
  void remove(const Entry& key);

  std::size_t edit_count() const { return edit_count_; }

 private:
  void record(const Edit& edit);

  std::int64_t change_;
  Statement select_;
  Statement replace_;
  Statement erase_;
  Statement record_;
  std::size_t edit_count_ = 0;
};

std::string login_name();

/// Curated entries and their history. Each call is one transaction: once it returns, its work
/// is on disk, and if it throws or is cut short, nothing has changed.
class Store {
 public:
  explicit Store(StoreLocation location) : location_(std::move(location)) {}

  const StoreLocation& location() const { return location_; }

  /// In key order. A missing store has no entries, but is an error if it was named. Reading
  /// never creates or migrates one.
  std::vector<Entry> entries() const;

  /// Reads every page, and throws if one is damaged.
  void check_integrity() const;

  /// The newest first. With a `word`, only the changes and edits that touch it.
  std::vector<Change> history(std::size_t most_changes, std::size_t most_edits,
                              const std::string& word = {}) const;

  /// Runs `edit` as one change by `author`, or by the user. Returns its number, or 0 if it edited
  /// nothing, which leaves no trace.
  std::int64_t change(const std::string& action, const std::string& author, const std::string& note,
                      const std::function<void(Editor&)>& edit) const;

  /// Reverses a change, or with 0 the latest that stands, and returns it. Throws if one of its
  /// entries has changed since.
  Change undo(std::int64_t id, const std::string& author, const std::string& note) const;

  /// The number of the latest change, or of the latest to a word; 0 for none.
  std::int64_t revision(const std::string& word = {}) const;

  /// The same store, whose change() throws StaleEdit if the word changed after this revision.
  Store expecting(std::string word, std::int64_t revision) const;

  Reviews reviews() const;
  void review(const std::vector<WordReview>& words) const;

 private:
  void read(const std::function<void(const Database&)>& job) const;

  StoreLocation location_;
  std::string expected_word_;
  std::int64_t expected_revision_ = 0;
};

}  // namespace akshara
