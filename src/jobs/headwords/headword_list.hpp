#pragma once

#include <cstdint>
#include <deque>
#include <memory_resource>
#include <string_view>
#include <vector>

#include "base/error.hpp"
#include "engine/transcriber.hpp"
#include "input/headword_rows.hpp"
#include "jobs/headwords/spelling_index.hpp"
#include "jobs/verbalizing.hpp"

namespace akshara {

/// Told now and then how many words are done, and of how many, or 0 while they are being read.
using Progress = std::function<void(std::size_t done, std::size_t total)>;

/// The distinct headwords of a run, in input order. Rows that repair to the same spelling, with
/// the same part of speech, are one headword.
class HeadwordList {
 public:
  /// What few items have. It stands apart, since page faults are much of the time of reading.
  struct Details {
    std::string_view spelling;
    std::string_view pos;
    std::string_view alias;
    /// The chance that the alias is right.
    float confidence = 1;
    /// The other ways in which the item was typed.
    std::vector<std::string_view> also_typed;
  };

  /// Its texts last as long as the list.
  struct Item {
    /// As first typed, with any + marks.
    std::string_view typed;
    Details* details = nullptr;
    std::size_t count = 0;
    std::uint32_t line = 0;
    std::uint32_t file : 30 = 0;
    /// An earlier item has this spelling, with another part of speech.
    bool repeats_spelling : 1 = false;
    /// An entry gives it an alias, as add_alias_words() finds.
    bool is_abbreviation : 1 = false;

    /// Repaired NFC.
    std::string_view spelling() const { return details ? details->spelling : typed; }
    std::string_view pos() const { return details ? details->pos : std::string_view(); }
    /// For a number or a Latin word: its words.
    std::string_view alias() const { return details ? details->alias : std::string_view(); }
  };

  HeadwordList(const Transcriber& transcriber, Reporter report, Progress progress = {});
  HeadwordList(const HeadwordList&) = delete;
  HeadwordList& operator=(const HeadwordList&) = delete;
  ~HeadwordList() = default;

  /// Reports and counts a row that cannot be read.
  void add(const std::string& file, const HeadwordRow& row);

  /// Drops the items that occur fewer than `least` times, and all but the `top` commonest unless
  /// that is 0.
  void keep_commonest(std::size_t least, std::size_t top);

  /// An alias resolves through the lexicon's phonemes, so its words need lexemes too.
  void add_alias_words();

  /// Some of what was skipped since the last call, to guess its font by.
  std::string take_unread_text() { return std::exchange(unread_, {}); }

  /// Leaves `headword` as the words that are spoken.
  Senses pronounce(const Item& item, std::string_view pos, Headword& headword) const;

  const Transcriber& transcriber() const { return transcriber_; }
  const VerbalizeOptions& verbalizing() const { return verbalizing_; }
  void set_latin(LatinMode mode) { verbalizing_.latin = mode; }
  const Progress& progress() const { return progress_; }
  std::size_t too_rare() const { return too_rare_; }
  std::size_t alias_words() const { return alias_words_; }
  const std::deque<Item>& items() const { return items_; }
  std::size_t skipped() const { return skipped_; }
  std::size_t repeats() const { return repeats_; }
  std::size_t repaired() const { return repaired_; }

  /// Whether the list has this repaired spelling with this part of speech.
  bool has(std::string_view spelling, std::string_view pos) const;

  bool has_spelling(std::string_view spelling) const;
  Place place(const Item& item) const { return {files_[item.file], item.line, 1}; }

  /// Each way in which the item was typed, without + marks, and then its repaired spelling if that
  /// is not among them. Returns how many were typed.
  static std::size_t graphemes(const Item& item, std::vector<std::string>& out);

 private:
  struct Read {
    std::string_view spelling;
    std::string_view pos;
    std::string_view alias;
    float confidence = 1;
  };

  using Key = SpellingIndex::Key;

  /// The places of the items with a spelling, in order.
  SpellingIndex::Places places_of(const Key& key) const;
  Details& details_of(Item& item);
  std::string_view keep(std::string_view text);
  std::optional<Refusal> read(const HeadwordRow& row, std::string_view pos, Expansion& alias);
  void add_read(const std::string& file, const HeadwordRow& row, const Read& read);
  void append(const Item& added, const Key& key);
  void note_unread(std::string_view text);
  void mark_abbreviations();
  void merge(Item& item, std::string_view typed);

  const Transcriber& transcriber_;
  VerbalizeOptions verbalizing_;
  Reporter report_;
  Progress progress_;
  std::string unread_;
  Headword headword_;
  std::u32string plain_letters_;
  std::vector<std::string_view> repairs_;
  std::pmr::monotonic_buffer_resource arena_;
  std::deque<Item> items_;
  std::vector<std::string> files_;
  std::deque<Details> details_;
  SpellingIndex index_;
  std::size_t skipped_ = 0;
  std::size_t repeats_ = 0;
  std::size_t repaired_ = 0;
  std::size_t too_rare_ = 0;
  std::size_t alias_words_ = 0;
};

}  // namespace akshara
