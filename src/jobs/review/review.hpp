#pragma once

#include <optional>
#include <string>
#include <vector>

#include "engine/pronouncer.hpp"
#include "jobs/headwords/headword_list.hpp"
#include "store/store.hpp"

namespace akshara {

/// A word that is less sure than this is worth a look.
inline constexpr float sure_enough = 0.9F;

struct Doubt {
  /// One word; those of a phrase are reviewed one by one.
  std::string word;
  std::string_view pos;
  float confidence = 1;
  /// The words that it is said as, if it is a Latin word or a number.
  std::string alias;

  /// With no + marks.
  std::string spelling() const {
    return contains(word, '+') && alias.empty() ? repair(replace_all(word, "+", "")) : word;
  }
};

/// The list's distinct words, the least certain first.
std::vector<Doubt> rank_by_doubt(const HeadwordList& list, const Pronouncer& pronouncer);

/// For one word, as it is typed. Throws if it cannot be read.
Doubt doubt_about(const Pronouncer& pronouncer, const std::string& typed, std::string_view pos);
std::string present_ipa(const Pronouncer& pronouncer, const Doubt& doubt);
/// Whether it was made for these sounds. Stress and syllable breaks do not count.
bool holds_for(const Review& review, const std::string& ipa);
/// An accepted word is open again once its reading has changed.
Review review_of(const Pronouncer& pronouncer, const Doubt& doubt, const Reviews& reviews);

struct Candidate {
  Pronunciation sound;
  std::string respelling;
  float chance = 1;
  /// The entry that makes the word sound so.
  Entry entry;
};

/// The present formal reading and then up to `runners_up` others. Nothing if an entry gives the
/// word whole.
std::vector<Candidate> candidates_for(const Pronouncer& pronouncer, const Headword& headword,
                                      std::string_view pos, std::size_t runners_up);
/// The same for a word under review, which always has its present reading.
std::vector<Candidate> candidates_for(const Pronouncer& pronouncer, const Doubt& doubt,
                                      std::size_t runners_up);

}  // namespace akshara
