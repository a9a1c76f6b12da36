#include "jobs/headwords/spelling_index.hpp"

#include <absl/container/flat_hash_map.h>

#include <map>

namespace akshara {

struct SpellingIndex::Tables {
  absl::flat_hash_map<std::uint32_t, std::uint32_t> first;
  /// Few hashes have more than one place.
  std::multimap<std::uint32_t, std::uint32_t> later;
};

SpellingIndex::Key::Key(std::string_view text)
    : spelling(text),
      hash(static_cast<std::uint32_t>(
          absl::Hash<absl::string_view>()({text.begin(), text.size()}))) {}

SpellingIndex::SpellingIndex() : tables_(std::make_unique<Tables>()) {}
SpellingIndex::~SpellingIndex() = default;

bool SpellingIndex::add(const Key& key, std::uint32_t place) {
  if (tables_->first.try_emplace(key.hash, place).second) return false;
  tables_->later.emplace(key.hash, place);
  return true;
}

SpellingIndex::Places SpellingIndex::candidates(const Key& key) const {
  const auto first = tables_->first.find(key.hash);
  if (first == tables_->first.end()) return {};
  Places places{first->second};
  const auto [begin, end] = tables_->later.equal_range(key.hash);
  for (auto later = begin; later != end; ++later) places.push_back(later->second);
  return places;
}

void SpellingIndex::clear() { *tables_ = {}; }

}  // namespace akshara
