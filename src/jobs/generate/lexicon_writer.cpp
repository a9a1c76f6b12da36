#include "jobs/generate/lexicon_writer.hpp"

#include <map>
#include <set>

#include "jobs/generate/further_spellings.hpp"
#include "base/ordered_batches.hpp"
#include "base/unicode.hpp"

namespace akshara {
namespace {

using PhraseTokens = std::map<std::string_view, std::string>;

/// A phrase is run together, and made longer while that spells a headword or another's token.
PhraseTokens choose_phrase_tokens(const HeadwordList& list) {
  PhraseTokens tokens;
  std::set<std::string> taken;
  for (const HeadwordList::Item& item : list.items()) {
    if (!contains(item.spelling(), ' ') || !item.alias().empty() || item.repeats_spelling) continue;
    std::string token = replace_all(std::string(item.spelling()), " ", "");
    while (list.has_spelling(token) || !taken.insert(token).second) token += "ऽ";
    tokens.emplace(item.spelling(), std::move(token));
  }
  return tokens;
}

std::size_t count_distinct(std::vector<const PackedEntry*>& entries) {
  std::ranges::sort(entries);
  return entries.size() - std::ranges::unique(entries).size();
}

struct Job {
  const HeadwordList& list;
  const HeadStart* head_start;

  const Style& style;
  const Reporter& report;
  PhraseTokens phrase_tokens;
  std::optional<FurtherSpellings> spellings;
  Documents documents;
  WriteTotals totals;
  /// With repeats: the store's, and then the built-in ones.
  std::array<std::vector<const PackedEntry*>, 2> applied;
};

class Worker {
 public:
  explicit Worker(Job& job) : job_(job), formatter_(make_formatter(job.style)) {
    text_.reserve(std::size_t{128} << 10U);
  }

  void run(std::size_t begin, std::size_t end) {
    std::array<std::string_view, 128> spellings;
    for (std::size_t at = begin; at < end; at += spellings.size()) {
      const auto items =
          std::span(job_.list.items()).subspan(at, std::min(spellings.size(), end - at));
      // The list was read long ago and has left the cache, so its parts are fetched together.
      std::ranges::transform(items, spellings.begin(), &HeadwordList::Item::spelling);
      for (const HeadwordList::Item& item : items) __builtin_prefetch(item.typed.begin());
      job_.list.transcriber().expect(std::span(spellings).first(items.size()));
      for (std::size_t offset = 0; offset < items.size(); ++offset) {
        if (!take_from_head_start(at + offset)) write(items[offset]);
      }
    }
    done_ = end;
  }

  void deliver() {
    for (const Message& message : messages_) job_.report(message);
    job_.documents.write(text_, ends_);
    if (job_.list.progress()) job_.list.progress()(done_, job_.list.items().size());
    job_.totals.entries += totals_.entries;
    job_.totals.skipped += messages_.size();
    job_.totals.unreachable_readings += totals_.unreachable_readings;
    for (std::size_t source = 0; source < applied_.size(); ++source) {
      std::ranges::copy(applied_.at(source), std::back_inserter(job_.applied.at(source)));
      applied_.at(source).clear();
    }
    text_.clear();
    ends_.clear();
    messages_.clear();
    totals_ = {};
  }

 private:
  void note_applied(std::span<const PackedEntry* const> entries) {
    for (const PackedEntry* entry : entries) applied_.at(entry->built_in ? 1 : 0).push_back(entry);
  }

  bool take_from_head_start(std::size_t at) {
    const HeadStart::Written* const written = job_.head_start ? job_.head_start->find(at) : nullptr;
    if (!written) return false;
    text_ += written->text;
    ends_.push_back(text_.size());
    totals_.entries += written->entries;
    note_applied(written->applied);
    return true;
  }

  void write(const HeadwordList::Item& item) {
    const bool is_service = pls::is_service(job_.style.profile);
    // Kaldi has no roles either, but takes every reading, so a word's first row gives them all.
    const bool is_kaldi = job_.style.format == Format::kaldi;
    if (item.repeats_spelling && (is_service || is_kaldi)) {
      totals_.unreachable_readings += is_service ? 1 : 0;
      return;
    }

    const std::size_t typed = job_.list.graphemes(item, graphemes_);
    if (job_.spellings) job_.spellings->add(item, graphemes_);
    Senses senses = job_.list.pronounce(item, is_kaldi ? "" : item.pos(), headword_);
    // A role that has a row of its own is written there.
    const auto has_own_row = [&](const Sense& sense) {
      return !is_kaldi && job_.list.has(item.spelling(), sense.role);
    };

    if (senses.size() > 1)
      senses.erase(std::remove_if(senses.begin() + 1, senses.end(), has_own_row), senses.end());
    if (is_service) totals_.unreachable_readings += senses.size() - 1;
    for (const Sense& sense : senses) note_applied(sense.entries);
    const auto token = job_.phrase_tokens.find(item.spelling());
    const Record record{graphemes_, typed, senses,
                        token == job_.phrase_tokens.end() ? std::string_view() : token->second};
    try {
      totals_.entries += formatter_->append(text_, record);
      ends_.push_back(text_.size());
    } catch (const Error& error) {
      messages_.emplace_back(Severity::error, job_.list.place(item),
                             "skipped " + quote(item.typed) + ": " + error.cause());
    }
  }

  Job& job_;
  std::unique_ptr<Formatter> formatter_;
  Headword headword_;
  std::vector<std::string> graphemes_;
  std::string text_;
  std::vector<std::size_t> ends_;
  std::vector<Message> messages_;
  decltype(Job::applied) applied_;
  WriteTotals totals_;
  std::size_t done_ = 0;
};

}  // namespace

WriteTotals write_lexicon(const HeadwordList& list, const Style& style, std::size_t jobs,
                          const Documents::Writer& writer, const Reporter& report,
                          const HeadStart* head_start) {
  Job job{list,
          head_start,
          style,
          report,
          style.profile == pls::Profile::azure ? choose_phrase_tokens(list) : PhraseTokens(),
          style.with_spellings ? std::optional<FurtherSpellings>(list) : std::nullopt,
          Documents(*make_formatter(style), style.profile, writer),
          {}};
  run_ordered_batches(list.items().size(), jobs == 0 ? default_jobs() : jobs,
                      [&] { return Worker(job); });
  job.documents.finish();
  job.totals.store_entries_applied = count_distinct(job.applied[0]);
  job.totals.built_in_entries_applied = count_distinct(job.applied[1]);
  return job.totals;
}

}  // namespace akshara
