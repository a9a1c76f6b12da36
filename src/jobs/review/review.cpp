#include "jobs/review/review.hpp"

#include <set>

#include "base/ordered_batches.hpp"
#include "engine/entries/listed_sound.hpp"
#include "engine/entries/respelling.hpp"

namespace akshara {
namespace {

class Ranker {
 public:
  Ranker(const HeadwordList& list, const Pronouncer& pronouncer, std::vector<Doubt>& all,
         std::set<std::string>& parts)
      : list_(list), pronouncer_(pronouncer), all_(all), parts_(parts) {}

  void run(std::size_t begin, std::size_t end) {
    for (std::size_t place = begin; place < end; ++place) {
      const HeadwordList::Item& item = list_.items()[place];
      // The words of an alias are in the list themselves.
      if (!item.alias().empty() || item.is_abbreviation) continue;
      const Senses senses = list_.pronounce(item, item.pos(), headword_);
      if (headword_.is_one_word() || senses.front().confidence == 1) {
        words_.push_back(
            {std::string(headword_.marked_boundaries().empty() ? item.spelling() : item.typed),
             item.pos(), senses.front().confidence});
        continue;
      }
      for (std::size_t at = 0; at < headword_.word_count(); ++at) {
        std::string word = repaired_spelling(headword_.word(at).letters);
        if (list_.has_spelling(word)) continue;
        const float confidence =
            pronouncer_.pronounce(pronouncer_.parse(word), {}, nullptr).front().confidence;
        phrase_words_.push_back({std::move(word), {}, confidence});
      }
    }
  }

  void deliver() {
    std::ranges::move(words_, std::back_inserter(all_));
    std::ranges::copy_if(phrase_words_, std::back_inserter(all_),
                         [&](const Doubt& doubt) { return parts_.insert(doubt.word).second; });
    words_.clear();
    phrase_words_.clear();
  }

 private:
  const HeadwordList& list_;
  const Pronouncer& pronouncer_;
  std::vector<Doubt>& all_;
  std::set<std::string>& parts_;
  Headword headword_;
  std::vector<Doubt> words_;
  std::vector<Doubt> phrase_words_;
};

}  // namespace

std::vector<Doubt> rank_by_doubt(const HeadwordList& list, const Pronouncer& pronouncer) {
  std::vector<Doubt> all;
  std::set<std::string> parts;
  run_ordered_batches(list.items().size(), default_jobs(),
                      [&] { return Ranker(list, pronouncer, all, parts); });
  std::ranges::stable_sort(all, {}, &Doubt::confidence);
  return all;
}

Review review_of(const Doubt& doubt, const Reviews& reviews) {
  if (reviews.empty()) return {};
  const auto found = reviews.find({doubt.spelling(), std::string(doubt.pos)});
  return found == reviews.end() ? Review() : found->second;
}

std::vector<Candidate> candidates_for(const Pronouncer& pronouncer, const Headword& headword,
                                      std::string_view pos, std::size_t runners_up) {
  const std::vector<Hypothesis> hypotheses = pronouncer.hypotheses(headword, pos, runners_up);
  std::vector<Candidate> candidates;
  for (const Hypothesis& hypothesis : hypotheses) {
    const Word word = headword.word(0);
    Candidate candidate{
        speak({word, hypothesis.underlying, {}, false, hypothesis.accent}),
        respell(word, hypothesis.underlying), hypothesis.chance,
        entry_for_choices(word, hypotheses.front().underlying, hypothesis.underlying)};
    // A respelling has no compound stress, and the curator must see what the entry will give.
    if (!candidates.empty() && candidate.entry.kind == EntryKind::pronunciation) {
      candidate.sound = listed_sound(candidate.entry);
      if (hypothesis.accent != Accent::regular) assign_stress(candidate.sound, hypothesis.accent);
    }
    candidates.push_back(std::move(candidate));
  }
  return candidates;
}

}  // namespace akshara
