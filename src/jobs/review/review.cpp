#include "jobs/review/review.hpp"

#include <set>

#include "base/ordered_batches.hpp"
#include "base/unicode.hpp"
#include "engine/entries/entry_value.hpp"
#include "engine/entries/listed_sound.hpp"
#include "engine/entries/respelling.hpp"
#include "formats/respelled.hpp"
#include "jobs/explain.hpp"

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
      if (!item.alias().empty() && item.details->confidence < 1)
        words_.push_back({std::string(item.spelling()), item.pos(), item.details->confidence,
                          std::string(item.alias())});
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

/// As the entry that gives the sense has it, or else made from its sounds.
std::string listed_respelling(const Headword& headword, const Sense& sense) {
  if (!sense.alias.empty()) return sense.alias;
  const std::array spelling{headword.spelling()};
  for (const Entry* entry : sense.entries) {
    if (entry->kind == EntryKind::pronunciation && entry->word == spelling[0] &&
        entry->variant == sense.readings.front().variant && is_respelling(entry->value))
      return replace_all(entry->value, "=", "ऽ");
  }
  const std::string respelt = respelling_of({spelling, 1, {&sense, 1}});
  return respelt.empty() ? spelling[0] : respelt;
}

}  // namespace

std::vector<Doubt> rank_by_doubt(const HeadwordList& list, const Pronouncer& pronouncer) {
  std::vector<Doubt> all;
  std::set<std::string> parts;
  run_ordered_batches(list.items().size(), default_jobs(),
                      [&] { return Ranker(list, pronouncer, all, parts); });
  std::ranges::stable_sort(all, {}, &Doubt::confidence);
  return all;
}

Doubt doubt_about(const Pronouncer& pronouncer, const std::string& typed, std::string_view pos) {
  pos = parse_pos(pos);
  Headword headword;
  const auto refusal = pronouncer.read(headword, typed, pos, nullptr);
  if (!refusal) return {headword.spelling(), pos};
  const Expansion alias = read_as_alias(pronouncer, typed, *refusal, headword);
  return {nfc(typed), pos, alias.confidence, alias.words};
}

std::string present_ipa(const Pronouncer& pronouncer, const Doubt& doubt) {
  const std::string_view pos = doubt.alias.empty() ? doubt.pos : "";
  const Headword headword = pronouncer.parse(doubt.alias.empty() ? doubt.word : doubt.alias, pos);
  return ipa()(pronouncer.pronounce(headword, pos, nullptr).front().readings.front().sound);
}

bool holds_for(const Review& review, const std::string& ipa) {
  const auto sounds = [](const std::string& text) {
    return replace_all(replace_all(replace_all(text, ".", ""), "ˈ", ""), "ˌ", "");
  };
  return review.reading.empty() || sounds(review.reading) == sounds(ipa);
}

Review review_of(const Pronouncer& pronouncer, const Doubt& doubt, const Reviews& reviews) {
  if (reviews.empty()) return {};
  const auto found = reviews.find({doubt.spelling(), std::string(doubt.pos)});
  return found == reviews.end() || !holds_for(found->second, present_ipa(pronouncer, doubt))
             ? Review()
             : found->second;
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

std::vector<Candidate> candidates_for(const Pronouncer& pronouncer, const Doubt& doubt,
                                      std::size_t runners_up) {
  const auto reading_of = [&](const Headword& headword, std::string_view pos) {
    const Sense sense = pronouncer.pronounce(headword, pos, nullptr).front();
    return Candidate{sense.readings.front().sound, listed_respelling(headword, sense),
                     sense.confidence};
  };
  if (doubt.alias.empty()) {
    const Headword headword = pronouncer.parse(doubt.word, doubt.pos);
    std::vector<Candidate> all = candidates_for(pronouncer, headword, doubt.pos, runners_up);
    Candidate present = reading_of(headword, doubt.pos);
    if (all.empty()) return {present};
    present.respelling = all.front().respelling;
    all.front() = present;
    return all;
  }
  std::vector<latin::Guess> guesses{{doubt.alias, doubt.confidence}};
  // Alone, a number may have another likeliest reading than it had in its text.
  if (const auto alone = read_as_words(doubt.word, verbalize_options(pronouncer, LatinMode::say))) {
    guesses.push_back({alone->words, 1 - doubt.confidence});
    std::ranges::copy(alone->runners_up, std::back_inserter(guesses));
  }
  std::vector<Candidate> all;
  for (const latin::Guess& guess : guesses) {
    if (all.size() > runners_up || guess.words.empty() ||
        (!all.empty() && guess.words == doubt.alias))
      continue;
    all.push_back({reading_of(pronouncer.parse(guess.words), {}).sound,
                   guess.words,
                   guess.chance,
                   {EntryKind::alias, doubt.word, guess.words}});
  }
  return all;
}

}  // namespace akshara
