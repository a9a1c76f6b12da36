#include "jobs/generate/further_spellings.hpp"

#include "similar/spellings.hpp"

namespace akshara {

FurtherSpellings::FurtherSpellings(const HeadwordList& list) : list_(list) {
  if (!list.transcriber().supports(Capability::spellings))
    throw Error("--spellings is for Hindi only; leave it out");
  for (const HeadwordList::Item& item : list.items())
    owners_.try_emplace(spelling_key(item.spelling()), item.spelling());
}

void FurtherSpellings::add(const HeadwordList::Item& item,
                           std::vector<std::string>& graphemes) const {
  if (!item.alias().empty()) return;
  const auto add_new = [&](std::string spelling) {
    if (!contains(graphemes, spelling)) graphemes.push_back(std::move(spelling));
  };
  add_new(with_composed_nuktas(std::string(item.spelling())));
  if (owners_.at(spelling_key(item.spelling())) != item.spelling()) return;
  for (const std::string& spelling : variant_spellings(item.spelling(), list_.transcriber())) {
    if (list_.has_spelling(spelling)) continue;
    add_new(spelling);
    add_new(with_composed_nuktas(spelling));
  }
}

}  // namespace akshara
