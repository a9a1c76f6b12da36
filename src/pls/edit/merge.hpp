#pragma once

#include <cstdint>
#include <map>
#include <set>

#include "pls/edit/document.hpp"

namespace akshara::pls {

/// What becomes of a word that two files say differently in one role.
enum class OnConflict : std::uint8_t { stop, keep, replace, both };
inline constexpr Names<OnConflict, 4> on_conflict_names{{"stop", "keep", "replace", "both"}};

/// Adds lexicons to a first one, whose layout stays. It throws on one of another language.
class Merger {
 public:
  struct Totals {
    std::size_t added = 0;
    std::size_t repeats = 0;
    std::size_t conflicts = 0;
  };

  Merger(InputFile first, Reporter report);

  /// Reports each conflict: as an error under OnConflict::stop, and else as a note.
  void add(InputFile file, OnConflict policy);
  /// Adds only the words that it lacks in every role, and none of `unwanted`. Another spelling of
  /// a word that it has gets that word's readings.
  void add_missing(InputFile file, const std::set<std::string>& unwanted);

  /// In any role, and in any canonically equal spelling.
  bool has_word(std::string_view word) const { return first_with(word) != nullptr; }

  /// The first file's own bytes if nothing has changed.
  std::string bytes() const;
  const Totals& totals() const { return totals_; }

 private:
  struct Placed {
    pugi::xml_node lexeme;
    Place place;
  };
  /// A grapheme in NFC, and the full name of one role or "".
  using Key = std::pair<std::string, std::string>;
  using Index = std::map<Key, std::vector<Placed>>;
  /// What a lexeme is to give up: some roles of some words.
  struct Loss {
    Placed loser;
    std::map<std::string, std::set<std::string>> roles;
  };

  std::vector<Placed> append_children(const Document& other);
  pugi::xml_node append_copy(const Document& other, pugi::xml_node node, pugi::xml_node parent,
                             pugi::xml_node next);
  void append_metadata(const Document& other, pugi::xml_node metadata);
  std::vector<pugi::xml_node> readings_of(const std::vector<Placed>& lexemes) const;
  bool is_repeat(const std::vector<Placed>& earlier, const std::vector<Placed>& later) const;
  Index index_of(const std::vector<Placed>& lexemes) const;
  const Placed* first_with(std::string_view word) const;
  std::vector<pugi::xml_node> graphemes_of(pugi::xml_node lexeme, const std::string& word) const;
  void report_conflict(const std::string& word, const std::vector<Placed>& earlier,
                       const std::vector<Placed>& later, OnConflict policy) const;
  void share_spellings(const std::string& word, const std::vector<Placed>& from,
                       const std::vector<Placed>& kept);
  void apply(const Loss& loss, bool is_added);
  void narrow(const Placed& placed, const std::string& word, const std::set<std::string>& lost);
  void make_id_unique(const Placed& placed);
  void finish(const std::vector<Placed>& added);

  Document merged_;
  Reporter report_;
  std::string unchanged_;
  Index index_;
  /// Comments, meta and metadata that are there already.
  std::set<std::string> notes_;
  std::unordered_set<std::string> ids_;
  std::set<pugi::xml_node> emptied_;
  Totals totals_;
};

}  // namespace akshara::pls
