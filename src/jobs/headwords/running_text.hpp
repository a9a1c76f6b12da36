#pragma once

#include <map>
#include <set>

#include "input/prompts/prompt.hpp"
#include "jobs/headwords/headword_list.hpp"
#include "jobs/headwords/prompt_tokens.hpp"

namespace akshara {

/// Adds the words, numbers and abbreviations of prompts to a list.
class RunningText {
 public:
  RunningText(HeadwordList& list, const Reporter& report) : list_(list), report_(report) {}

  void add(const std::string& file, const Prompt& prompt);
  /// Warns of what a lexicon of these words cannot hold.
  void finish() const;

 private:
  struct FirstReading {
    std::string words;
    Place place;
    bool is_reported = false;
  };

  void add_words_of_phrase(const std::string& file, const Token& phrase);
  void check_reading(const std::string& text, const std::string& words, const Place& place);

  HeadwordList& list_;
  const Reporter& report_;
  std::map<std::string, FirstReading> readings_;
  /// Under --latin skip, in order of first appearance.
  std::vector<std::string> latin_words_;
  std::set<std::string> seen_latin_;
  std::size_t latin_count_ = 0;
  std::string first_number_;
};

}  // namespace akshara
