#include "jobs/curation/import.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <tuple>

#include "base/unicode.hpp"
#include "engine/entries/entry_value.hpp"
#include "engine/entries/listed_sound.hpp"
#include "io/xml/xml_source.hpp"
#include "jobs/curation/lexicon_entries.hpp"
#include "jobs/frontend.hpp"
#include "jobs/review/review.hpp"
#include "phonology/notation.hpp"

namespace akshara {
namespace {

auto key_of(const PlacedEntry& row) {
  return std::tie(row.entry.word, row.entry.kind, row.entry.pos, row.entry.variant);
}

std::string difference(const Entry& entry, const Entry& other) {
  if (entry.value != other.value) return quote(entry.value);
  if (entry.prefer != other.prefer) return entry.prefer ? "it preferred" : "it not preferred";
  if (entry.is_exact != other.is_exact) return entry.is_exact ? "it exact" : "it not exact";
  return entry.note.empty() ? "no note" : "the note " + quote(entry.note);
}

/// Sorted by key, with one row for each.
std::vector<PlacedEntry> read_rows(const ImportOptions& options, std::vector<PlacedReview>& reviews,
                                   ImportSummary& summary, const Reporter& report) {
  const Reporter counting = [&](const Message& message) {
    summary.bad_rows += message.severity == Severity::error ? 1 : 0;
    report(message);
  };
  std::vector<PlacedEntry> rows;
  for (const std::string& path : options.inputs) {
    InputFile file = options.open(path);
    std::vector<PlacedEntry> more =
        looks_like_xml(file) ? read_lexicon_entries(std::move(file), counting)
                             : read_entry_table(std::move(file), options.text, counting, &reviews);
    std::ranges::move(more, std::back_inserter(rows));
  }
  std::ranges::stable_sort(rows, {}, key_of);
  std::vector<PlacedEntry> distinct;
  for (PlacedEntry& row : rows) {
    if (distinct.empty() || !distinct.back().entry.same_key(row.entry)) {
      distinct.push_back(std::move(row));
    } else if (const PlacedEntry& first = distinct.back(); first.entry == row.entry) {
      ++summary.unchanged;
    } else {
      counting(
          {Severity::error, row.place,
           fmt::format("conflict: this row has {} for {}, but {}:{} has {}; remove one",
                       difference(row.entry, first.entry), quote(row.entry.word), first.place.file,
                       first.place.line, difference(first.entry, row.entry))});
    }
  }
  return distinct;
}

/// Whether a row gives in IPA, as a lexicon made from the store does, the sound of a respelling.
bool spells_out(const Entry& row, const Entry& stored) {
  if (row.kind != EntryKind::pronunciation || row.is_off() || is_respelling(row.value) ||
      !is_respelling(stored.value))
    return false;
  try {
    return ipa()(listed_sound(row)) == ipa()(listed_sound(stored));
  } catch (const Error&) {
    // Another program may have stored a respelling that has no sound.
    return false;
  }
}

/// The entries to put, given a way to find what the store has.
template <class Find>
std::vector<const Entry*> plan(std::vector<PlacedEntry>& rows, OnConflict policy, Find find,
                               ImportSummary& summary, const Reporter& report) {
  constexpr Names<OnConflict, 3> outcomes{
      {"choose with --on-conflict keep or replace", "the store's stays", "it is replaced"}};
  std::vector<const Entry*> puts;
  for (PlacedEntry& row : rows) {
    const std::optional<Entry> stored = find(row.entry);
    if (stored && spells_out(row.entry, *stored)) row.entry.value = stored->value;
    // A source with no notes, as PLS is, has no quarrel with the store's.
    if (stored && row.entry.note.empty() && stored->value == row.entry.value)
      row.entry.note = stored->note;
    if (stored && row.is_from_lexicon) row.entry.is_exact = stored->is_exact;
    if (stored == row.entry) {
      ++summary.unchanged;
      continue;
    }
    ++(stored ? summary.conflicts : summary.added);
    if (!stored || policy == OnConflict::replace) puts.push_back(&row.entry);
    if (!stored) continue;
    report({policy == OnConflict::fail ? Severity::error : Severity::warning, row.place,
            fmt::format("conflict: this row has {} for {} {}, but the store has {}; {}",
                        difference(row.entry, *stored), entry_kind_names[row.entry.kind],
                        quote(row.entry.word), difference(*stored, row.entry), outcomes[policy])});
  }
  summary.refused = summary.bad_rows > 0 || (summary.conflicts > 0 && policy == OnConflict::fail);
  return summary.refused ? std::vector<const Entry*>() : puts;
}

void import_rows(const Store& store, const ImportOptions& options, std::vector<PlacedEntry>& rows,
                 ImportSummary& summary, const Reporter& report) {
  if (options.dry_run || summary.bad_rows > 0 || rows.empty()) {
    const std::vector<Entry> stored =
        store.location().exists() ? store.entries() : std::vector<Entry>();
    const auto find = [&](const Entry& key) -> std::optional<Entry> {
      for (const Entry& entry : std::ranges::equal_range(stored, key.word, {}, &Entry::word)) {
        if (entry.same_key(key)) return entry;
      }
      return std::nullopt;
    };
    plan(rows, options.on_conflict, find, summary, report);
    return;
  }
  const std::string source = options.inputs == std::vector<std::string>{"-"}
                                 ? "from standard input"
                                 : printable("from " + quote(join(options.inputs, ", ")));
  summary.change = store.change(
      "import", options.author, options.note.empty() ? source : options.note, [&](Editor& editor) {
        const auto find = [&](const Entry& key) { return editor.find(key); };
        for (const Entry* entry : plan(rows, options.on_conflict, find, summary, report))
          editor.put(*entry);
      });
}

/// An acceptance holds for the reading that the reviewer saw, so one of another is left out.
void import_reviews(const Store& store, const ImportOptions& options,
                    std::vector<PlacedReview>& rows, ImportSummary& summary,
                    const Reporter& report) {
  const Frontend frontend({.store = store.location().path, .store_may_be_missing = true});
  const Reviews stored = store.location().exists() ? store.reviews() : Reviews();
  std::vector<WordReview> fresh;
  for (auto& [accepted, place] : rows) {
    std::string now;
    try {
      now =
          present_ipa(frontend.hindi(), doubt_about(frontend.hindi(), accepted.word, accepted.pos));
    } catch (const Error& error) {
      report({Severity::warning, place, "this acceptance is left out: " + error.cause()});
      continue;
    }
    const auto earlier = stored.find({accepted.word, accepted.pos});
    if (!holds_for(accepted.review, now)) {
      ++summary.conflicts;
      report({Severity::warning, place,
              fmt::format("conflict: {} was accepted as {}, but here it is said as {}; the "
                          "acceptance is left out",
                          quote(accepted.word), quote(accepted.review.reading), now)});
    } else if (earlier != stored.end() && earlier->second.verdict == Verdict::accepted &&
               holds_for(earlier->second, now)) {
      ++summary.unchanged;
    } else {
      accepted.review.reading = now;
      if (accepted.review.author.empty()) accepted.review.author = options.author;
      fresh.push_back(std::move(accepted));
    }
  }
  summary.accepted = fresh.size();
  if (!options.dry_run && !fresh.empty()) store.review(fresh);
}

}  // namespace

ImportSummary import_entries(const Store& store, const ImportOptions& options,
                             const Reporter& report) {
  ImportSummary summary;
  std::vector<PlacedReview> reviews;
  std::vector<PlacedEntry> rows = read_rows(options, reviews, summary, report);
  import_rows(store, options, rows, summary, report);
  if (!summary.refused && !reviews.empty())
    import_reviews(store, options, reviews, summary, report);
  return summary;
}

}  // namespace akshara
