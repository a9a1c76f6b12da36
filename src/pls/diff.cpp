#include "pls/diff.hpp"

#include <set>

#include "base/strings.hpp"
#include "phonology/x_sampa.hpp"

namespace akshara::pls {
namespace {

struct Said {
  std::string role;
  std::string pronunciations;
};

std::string describe(const std::vector<Candidate>& candidates) {
  const auto show = [&](const Candidate& candidate) {
    const Spoken& spoken = *candidate.spoken;
    if (spoken.is_alias) return "alias " + spoken.text;
    return spoken.alphabet != "ipa" ? spoken.alphabet + " " + spoken.text : spoken.text;
  };
  const std::string first = show(choose(candidates));
  std::set<std::string> others;
  for (const Candidate& candidate : candidates) others.insert(show(candidate));
  others.erase(first);
  return others.empty() ? first : first + " | " + join(others, " | ");
}

std::string comparable(const std::string& description) {
  return description.starts_with("alias ") ? description : comparable_ipa(description);
}

/// Keyed by the roles' full names.
std::map<std::string, Said> by_role(const Lexicon& lexicon, const std::string& grapheme) {
  const std::vector<Candidate> all = lexicon.candidates(grapheme);
  std::map<std::string, std::vector<Candidate>> groups;
  for (const Candidate& candidate : all) {
    std::set<std::string> names;
    for (const Role& role : candidate.lexeme->roles) names.insert(role.uri + " " + role.local);
    groups[join(names, " ")].push_back(candidate);
  }
  // With no role asked for, a lexeme of any role can win.
  if (groups.contains("") && !choose(all).lexeme->roles.empty())
    groups[""].insert(groups[""].begin(), choose(all));
  std::map<std::string, Said> said;
  for (const auto& [key, group] : groups)
    said[key] = {key.empty() ? "" : group.front().lexeme->role, describe(group)};
  return said;
}

}  // namespace

std::vector<Change> diff(const Lexicon& before, const Lexicon& after) {
  std::set<std::string> graphemes;
  for (const Lexicon* lexicon : {&before, &after}) {
    for (const auto& entry : lexicon->index()) graphemes.insert(entry.first);
  }
  std::vector<Change> changes;
  for (const std::string& grapheme : graphemes) {
    std::map<std::string, Said> old_said = by_role(before, grapheme);
    std::map<std::string, Said> new_said = by_role(after, grapheme);
    for (const auto& [key, said] : old_said) new_said.try_emplace(key, Said{said.role, {}});
    for (const auto& [key, said] : new_said) {
      const std::string& old_text = old_said[key].pronunciations;
      if (comparable(old_text) != comparable(said.pronunciations))
        changes.push_back({grapheme, said.role, old_text, said.pronunciations});
    }
  }
  return changes;
}

}  // namespace akshara::pls
