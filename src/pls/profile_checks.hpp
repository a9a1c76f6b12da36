#pragma once

#include <tsl/robin_map.h>

#include "pls/markup.hpp"
#include "pls/profile.hpp"
#include "base/trie.hpp"

namespace akshara::pls {

/// What a processor or service asks beyond the standard.
class ProfileChecks {
 public:
  ProfileChecks(Profile profile, const std::string& phone_map, Findings& findings);

  void check(const Header& header);
  void check(Tag tag, const XmlElement& element);
  void check(const Lexeme& lexeme);
  void check(const XmlTotals& totals);

 private:
  void check_foreign(Tag tag, const XmlAttribute& attribute, Position position);
  void check_polly_alphabet(std::string_view alphabet, Position position);
  void check_azure(const Lexeme& lexeme);
  void check_phones(const Spoken& spoken);

  Profile profile_;
  Findings& findings_;
  bool has_own_map_;
  bool checks_phones_ = false;
  bool cites_draft_schema_ = false;
  Trie<char> ipa_phones_;
  Trie<char> x_sampa_phones_;
  tsl::robin_map<std::size_t, std::size_t> grapheme_lines_;
};

}  // namespace akshara::pls
