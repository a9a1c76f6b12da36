#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "io/input_file.hpp"
#include "pls/lexeme.hpp"

namespace akshara::pls {

/// A pronunciation with the lexeme that holds it.
struct Candidate {
  const Lexeme* lexeme;
  const Spoken* spoken;
};

/// A whole lexicon in memory, indexed by grapheme.
class Lexicon {
 public:
  using Index = std::map<std::string, std::vector<std::size_t>, std::less<>>;

  Lexicon(InputFile file, const Reporter& report);

  const std::string& name() const { return name_; }
  const Header& header() const { return header_; }
  const std::vector<Lexeme>& lexemes() const { return lexemes_; }
  const Index& index() const { return index_; }

  /// The grapheme's pronunciations in document order. With a role, only those of its lexemes
  /// count, or failing any, those of lexemes with no role.
  std::vector<Candidate> candidates(std::string_view grapheme, std::string_view role = {}) const;

  bool has_role(const Lexeme& lexeme, std::string_view role) const;

 private:
  std::string name_;
  Header header_;
  std::vector<Lexeme> lexemes_;
  Index index_;
};

/// A synthesiser's choice among one or more: the first preferred one, else the first.
Candidate choose(const std::vector<Candidate>& candidates);

}  // namespace akshara::pls
