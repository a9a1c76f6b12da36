#include "jobs/generate/lexicon_writer.hpp"

#include <map>
#include <set>
#include <unordered_set>

#include "base/ordered_batches.hpp"
#include "base/unicode.hpp"
#include "engine/needed.hpp"
#include "formats/keyed_lines.hpp"
#include "formats/respelled.hpp"
#include "jobs/generate/further_spellings.hpp"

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

/// Empty for the list's own order.
std::vector<const HeadwordList::Item*> order_for(const HeadwordList& list, const Style& style) {
  std::vector<const HeadwordList::Item*> order;
  if (style.format != Format::sarvam && style.format != Format::festival) return order;
  for (std::size_t at = 0;
       at < list.items().size() - (style.needs_alias_words() ? 0 : list.alias_words()); ++at)
    order.push_back(&list.items()[at]);
  if (style.format == Format::sarvam) {
    std::ranges::stable_sort(order, std::greater(), &HeadwordList::Item::count);
  } else {
    // Festival takes a homograph's last entry, which must be the one with no role.
    std::ranges::stable_partition(order, [&](const HeadwordList::Item* item) {
      return !item->pos().empty() && list.has(item->spelling(), "");
    });
  }
  return order;
}

struct Job {
  const HeadwordList& list;

  const Style& style;
  const Reporter& report;
  PhraseTokens phrase_tokens;
  std::optional<FurtherSpellings> spellings;
  Documents documents;
  WriteTotals totals;
  std::unordered_set<const Entry*> applied;
  std::vector<const HeadwordList::Item*> order = order_for(list, style);
  KeyedLines keyed{style.format, report};
};

class Worker {
 public:
  explicit Worker(Job& job) : job_(job), formatter_(make_formatter(job.style)) {}

  void run(std::size_t begin, std::size_t end) {
    for (std::size_t at = begin; at < end; ++at)
      write(job_.order.empty() ? job_.list.items()[at] : *job_.order[at]);
    done_ = end;
  }

  void deliver() {
    for (const Message& message : messages_) job_.report(message);
    if (!is_keyed_) job_.documents.write(text_, ends_, links_);
    for (std::size_t at = 0, begin = 0; at < keyed_items_.size(); begin = ends_[at++]) {
      job_.keyed.add(std::string_view(text_).substr(begin, ends_[at] - begin),
                     keyed_items_[at]->typed, job_.list.place(*keyed_items_[at]));
    }
    if (job_.list.progress()) job_.list.progress()(done_, job_.list.items().size());
    job_.totals.entries += totals_.entries;
    job_.totals.skipped += totals_.skipped;
    job_.totals.unreachable_readings += totals_.unreachable_readings;
    job_.applied.insert(applied_.begin(), applied_.end());
    job_.totals.unneeded += totals_.unneeded;
    links_.clear();
    keyed_items_.clear();
    applied_.clear();
    text_.clear();
    ends_.clear();
    messages_.clear();
    totals_ = {};
  }

 private:
  void write(const HeadwordList::Item& item) {
    const bool is_service = job_.style.has_no_roles();
    // Kaldi has no roles either, but takes every reading, so a word's first row gives them all.
    const bool is_kaldi = job_.style.format == Format::kaldi;
    if (item.repeats_spelling && (is_service || is_kaldi)) {
      totals_.unreachable_readings += is_service ? 1 : 0;
      return;
    }

    const std::size_t typed = HeadwordList::graphemes(item, graphemes_);
    if (job_.spellings) job_.spellings->add(item, graphemes_);
    Senses senses = job_.list.pronounce(item, is_kaldi ? "" : item.pos(), headword_);
    // A role that has a row of its own is written there.
    const auto has_own_row = [&](const Sense& sense) {
      return !is_kaldi && job_.list.has(item.spelling(), sense.role);
    };

    if (senses.size() > 1)
      senses.erase(std::remove_if(senses.begin() + 1, senses.end(), has_own_row), senses.end());
    const auto has_need = [&](const Sense& sense) { return is_needed(headword_, sense); };
    if (job_.style.needed_only &&
        std::none_of(senses.begin(), is_service ? senses.begin() + 1 : senses.end(), has_need) &&
        nfc(graphemes_.front()) == item.spelling()) {
      ++totals_.unneeded;
      return;
    }
    if (is_service) totals_.unreachable_readings += senses.size() - 1;
    for (const Sense& sense : senses)
      std::ranges::copy(sense.entries, std::back_inserter(applied_));
    const auto token = job_.phrase_tokens.find(item.spelling());
    const Record record{graphemes_, typed, senses,
                        token == job_.phrase_tokens.end() ? std::string_view() : token->second};
    try {
      totals_.entries += formatter_->append(text_, record);
      ends_.push_back(text_.size());
      if (std::string loss = job_.style.respells() ? warning_of_lost_schwa(record) : "";
          !loss.empty())
        messages_.emplace_back(Severity::warning, job_.list.place(item), std::move(loss));
      if (is_keyed_) keyed_items_.push_back(&item);
      if (job_.documents.may_split()) links_.push_back({graphemes_, senses.front().alias});
    } catch (const Error& error) {
      ++totals_.skipped;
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
  std::vector<Documents::Links> links_;
  bool is_keyed_ = KeyedLines::serves(job_.style.format);
  std::vector<const HeadwordList::Item*> keyed_items_;
  std::vector<Message> messages_;
  std::vector<const Entry*> applied_;
  WriteTotals totals_;
  std::size_t done_ = 0;
};

}  // namespace

WriteTotals write_lexicon(const HeadwordList& list, const Style& style, std::size_t jobs,
                          const Documents::Writer& writer, const Reporter& report) {
  Job job{list,
          style,
          report,
          style.service.has(pls::ServiceRule::single_words) ? choose_phrase_tokens(list)
                                                            : PhraseTokens(),
          style.with_spellings ? std::optional<FurtherSpellings>(list) : std::nullopt,
          Documents(*make_formatter(style), style.service, writer),
          {}};
  job.totals.words = list.items().size() - (style.needs_alias_words() ? 0 : list.alias_words());
  run_ordered_batches(job.totals.words, jobs == 0 ? default_jobs() : jobs,
                      [&] { return Worker(job); });
  if (KeyedLines::serves(style.format)) {
    job.documents.write(job.keyed.text(), {}, {});
    job.totals.entries = job.keyed.size();
  }
  job.documents.finish();
  job.totals.past_limit = job.documents.left_out();
  job.totals.entries -= job.totals.past_limit;
  for (const Entry* entry : job.applied)
    ++(entry->built_in ? job.totals.built_in_entries_applied : job.totals.store_entries_applied);
  return job.totals;
}

}  // namespace akshara
