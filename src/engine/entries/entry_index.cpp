#include "engine/entries/entry_index.hpp"

#include "script/repair.hpp"

namespace akshara {
namespace {

constexpr std::size_t most_that_stay_in_cache = 5000;

}  // namespace

void EntryIndex::add(std::span<EntryBatch> batches) {
  std::size_t count = words_.size();
  for (const EntryBatch& batch : batches) count += batch.items().size();
  words_.reserve(count);
  const bool are_many = count > most_that_stay_in_cache;
  if (are_many) starts_.set();
  for (EntryBatch& batch : batches) {
    const auto& items = batches_.emplace_back(std::move(batch)).items();
    auto ahead = items.size() > 16 ? items.begin() + 16 : items.end();
    for (const EntryBatch::Item& item : items) {
      if (ahead != items.end()) {
        __builtin_prefetch(words_.tags_of(ahead->hash));
        __builtin_prefetch(words_.values_of(ahead->hash));
        ++ahead;
      }
      if (!are_many) note_start(item.entry->key());
      link(item);
    }
  }
}

void EntryIndex::note_start(std::string_view key) {
  if (key.size() >= 9) starts_.set(start_number(key[2], key[5], key[8]));
}

void EntryIndex::link(const EntryBatch::Item& item) {
  PackedEntry& entry = *item.entry;
  if (item.is_alias) aliases_.push_back(&entry);
  PackedEntry* const* const first =
      words_.find(item.hash, [&](const PackedEntry* other) { return other->key() == entry.key(); });
  if (!first) {
    words_.add(item.hash, &entry);
    return;
  }
  for_each_in_force(**first, [&](PackedEntry& earlier) {
    earlier.is_void_ = entry.copy().supersedes(earlier.copy());
  });
  entry.earlier_ = std::exchange((*first)->earlier_, &entry);
}

void EntryIndex::expect(std::span<const std::string_view> words) const {
  if (words_.size() <= most_that_stay_in_cache) return;
  std::vector<std::uint32_t> hashes;
  hashes.reserve(words.size());
  std::u32string letters;
  for (const std::string_view word : words) {
    if (!read_plain_word(word, letters)) continue;
    const std::uint32_t hash = hashes.emplace_back(EntryKey(letters).hash());
    __builtin_prefetch(words_.tags_of(hash));
  }
  const auto first_with = [&](std::uint32_t hash) {
    return words_.find(hash, [](const PackedEntry* const& /*unread*/) { return true; });
  };
  std::erase_if(hashes, [&](std::uint32_t hash) { return !first_with(hash); });
  for (const std::uint32_t hash : hashes) __builtin_prefetch(words_.values_of(hash));
  for (const std::uint32_t hash : hashes) {
    for (const std::size_t line : {0U, 64U, 128U})
      __builtin_prefetch(reinterpret_cast<const char*>(*first_with(hash)) + line);
  }
}

}  // namespace akshara
