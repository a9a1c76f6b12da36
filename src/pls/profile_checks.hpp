#pragma once

#include <tsl/robin_map.h>

#include "base/trie.hpp"
#include "pls/markup.hpp"
#include "pls/profile.hpp"

namespace akshara::pls {

/// What a processor or service asks beyond the standard.
class ProfileChecks {
 public:
  ProfileChecks(const Profile& profile, const std::string& phone_map, Findings& findings);

  void check(const Header& header);
  void check(Tag tag, const XmlElement& element);
  void check(const Lexeme& lexeme);
  void check(const XmlTotals& totals);

 private:
  /// A rule's name for programs, such as "polly-size".
  std::string rule(std::string_view topic) const;
  void check_attribute(Tag tag, const XmlAttribute& attribute, Position position);
  void check_foreign(Tag tag, const XmlAttribute& attribute, Position position);
  void check_alphabet(std::string_view alphabet, Position position);
  void check_phoneme_lexeme(const Lexeme& lexeme);
  void check_counts(const Lexeme& lexeme);
  std::string advise_on_phone(std::string_view alphabet, std::u32string_view text,
                              std::size_t fault) const;
  void check_ipa_form(const Spoken& spoken);
  void check_phones(const Spoken& spoken);

  const Profile& profile_;
  Findings& findings_;
  bool has_own_map_;
  bool checks_phones_ = false;
  bool cites_draft_schema_ = false;
  bool has_lexeme_ = false;
  /// The service's spelling of phones that it lacks.
  Trie<std::string> nearest_;
  Trie<char> ipa_phones_;
  Trie<char> x_sampa_phones_;
  tsl::robin_map<std::size_t, std::size_t> grapheme_lines_;
};

}  // namespace akshara::pls
