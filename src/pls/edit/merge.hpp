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
  /// Adds only the words that it lacks in every role.
  void add_missing(InputFile file);

  /// The first file's own bytes if nothing has changed.
  std::string bytes() const;
  const Totals& totals() const { return totals_; }

 private:
  struct Placed {
    pugi::xml_node lexeme;
    Place place;
  };
  /// By grapheme, and by the full names of the roles.
  using Index = std::map<std::pair<std::string, std::string>, std::vector<Placed>>;

  std::vector<Placed> append_children(const Document& other);
  pugi::xml_node append_copy(const Document& other, pugi::xml_node node, pugi::xml_node parent,
                             pugi::xml_node next);
  void append_metadata(const Document& other, pugi::xml_node metadata);
  Index index_of(const std::vector<Placed>& lexemes) const;
  std::vector<std::string> readings_of(const std::vector<Placed>& lexemes) const;
  void drop(const std::string& grapheme, const std::vector<Placed>& from,
            const std::vector<Placed>& kept);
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
