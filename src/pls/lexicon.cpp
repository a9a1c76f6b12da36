#include "pls/lexicon.hpp"

#include "pls/reader.hpp"

namespace akshara::pls {

Lexicon::Lexicon(InputFile file, const Reporter& report) : name_(file.name()) {
  const auto take = [&](const Lexeme& lexeme) {
    if (lexeme.spoken.empty()) return;
    for (const std::string& grapheme : lexeme.graphemes) {
      std::vector<std::size_t>& holders = index_[grapheme];
      if (holders.empty() || holders.back() != lexemes_.size()) holders.push_back(lexemes_.size());
    }
    lexemes_.push_back(lexeme);
  };
  header_ = read_lexicon(std::move(file), take, report);
}

bool Lexicon::has_role(const Lexeme& lexeme, std::string_view role) const {
  const std::size_t colon = role.find(':');
  if (colon == std::string_view::npos)
    return std::ranges::find(lexeme.roles, role, &Role::local) != lexeme.roles.end();
  for (const auto& [prefix, uri] : header_.namespaces) {
    if (prefix == role.substr(0, colon))
      return contains(lexeme.roles, Role{uri, std::string(role.substr(colon + 1))});
  }
  return contains(split_words(lexeme.role), role);
}

std::vector<Candidate> Lexicon::candidates(std::string_view grapheme, std::string_view role) const {
  std::vector<Candidate> found;
  const auto holders = index_.find(grapheme);
  if (holders == index_.end()) return found;
  const auto gather = [&](auto counts) {
    for (const std::size_t at : holders->second) {
      if (!counts(lexemes_[at])) continue;
      for (const Spoken& spoken : lexemes_[at].spoken) found.push_back({&lexemes_[at], &spoken});
    }
  };
  gather([&](const Lexeme& lexeme) { return role.empty() || has_role(lexeme, role); });
  if (found.empty()) gather([](const Lexeme& lexeme) { return lexeme.roles.empty(); });
  return found;
}

Candidate choose(const std::vector<Candidate>& candidates) {
  const auto preferred = std::ranges::find_if(
      candidates, [](const Candidate& candidate) { return candidate.spoken->prefer; });
  return preferred == candidates.end() ? candidates.front() : *preferred;
}

}  // namespace akshara::pls
