#include "similar/spelling_groups.hpp"

#include <set>

#include "similar/spellings.hpp"

namespace akshara {

SpellingGroups::SpellingGroups(const WordList& list, const Transcriber& hindi)
    : list_(list), hindi_(hindi) {
  for (std::size_t at = 0; at < list.items.size(); ++at)
    by_key_[spelling_key(list.items[at].spelling)].push_back(at);
  for (auto& [key, group] : by_key_) {
    std::ranges::stable_sort(group, {}, [&](std::size_t at) {
      return std::pair(nonstandard_marks(list.items[at].spelling), ~list.items[at].count);
    });
  }
}

SpellingGroups::Group SpellingGroups::others(const std::string& spelling) const {
  Group found;
  const auto group = by_key_.find(spelling_key(spelling));
  if (group == by_key_.end()) return found;
  const std::vector<std::string> own = variant_spellings(spelling, hindi_);
  for (const std::size_t at : group->second) {
    const std::string& other = list_.items[at].spelling;
    if (other != spelling &&
        (contains(own, other) || contains(variant_spellings(other, hindi_), spelling)))
      found.push_back(at);
  }
  return found;
}

std::vector<SpellingGroups::Group> SpellingGroups::all() const {
  std::vector<Group> groups;
  for (const auto& [key, candidates] : by_key_) {
    std::set<std::size_t> taken;
    for (const std::size_t standard : candidates) {
      if (candidates.size() < 2 || !taken.insert(standard).second) continue;
      Group group{standard};
      std::ranges::copy_if(others(list_.items[standard].spelling), std::back_inserter(group),
                           [&](std::size_t at) { return taken.insert(at).second; });
      if (group.size() > 1) groups.push_back(std::move(group));
    }
  }
  return groups;
}

}  // namespace akshara
