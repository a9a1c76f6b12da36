#include "engine/entry_index.hpp"

#include "text/repair.hpp"
#include "text/unicode.hpp"

namespace akshara {

EntryView EntryIndex::Node::view() const {
  const char* const word = reinterpret_cast<const char*>(letters().end());
  const char* const value = word + sizes[0];
  const char* const pos = value + sizes[1];
  const char* const note = pos + sizes[2];
  return {kind,    {word, value}, {value, pos},     {pos, note},
          variant, prefer,        {note, sizes[3]}, built_in};
}

EntryIndex::Node& EntryIndex::pack(const EntryView& entry) {
  const std::array fields{entry.word, entry.value, entry.pos, entry.note};
  std::size_t bytes = sizeof(Node) + letters_.size() * sizeof(char32_t);
  for (const std::string_view field : fields) bytes += field.size();

  auto* const node = new (arena_.allocate(bytes, alignof(Node)))
      Node{.letter_count = static_cast<std::uint32_t>(letters_.size()),
           .kind = entry.kind,
           .variant = entry.variant,
           .prefer = entry.prefer,
           .built_in = entry.built_in};
  char* next = reinterpret_cast<char*>(
      std::ranges::copy(letters_, reinterpret_cast<char32_t*>(node + 1)).out);
  for (std::size_t at = 0; at < fields.size(); ++at) {
    node->sizes.at(at) = static_cast<std::uint32_t>(fields.at(at).size());
    if (!fields.at(at).empty()) next = std::ranges::copy(fields.at(at), next).out;
  }
  return *node;
}

void EntryIndex::add(EntryView entry) {
  if (read_plain_word(entry.word, letters_)) {
    entry.word = {};
  } else {
    letters_ = repaired_letters(entry.word);
  }
  const Key key(letters_);
  __builtin_prefetch(words_.tags_of(key.hash()));
  __builtin_prefetch(words_.values_of(key.hash()));
  Node& node = pack(entry);
  ++size_;
  Node* first = find(key);
  if (!first) words_.add(key.hash(), first = &node);
  if (entry.kind == EntryKind::alias && !may_have_alias(key)) aliases_.add(key.hash(), key.hash());
  node.earlier = first->latest;
  for (Node** link = &node.earlier; *link;) {
    if (unpacked(node).supersedes(unpacked(**link))) {
      *link = (*link)->earlier;
    } else {
      link = &(*link)->earlier;
    }
  }
  first->latest = entry.value == Entry::off ? node.earlier : &node;
}

void EntryIndex::expect(std::span<const std::string_view> words) const {
  constexpr std::size_t most_that_stay_in_cache = 5000;
  if (size_ <= most_that_stay_in_cache) return;
  std::vector<std::uint32_t> hashes;
  hashes.reserve(words.size());
  std::u32string letters;
  for (const std::string_view word : words) {
    if (!read_plain_word(word, letters)) continue;
    const std::uint32_t hash = hashes.emplace_back(Key(letters).hash());
    __builtin_prefetch(words_.tags_of(hash));
  }
  const auto is_absent = [&](std::uint32_t hash) {
    return !words_.find(hash, [](const Node* const& /*unread*/) { return true; });
  };
  std::erase_if(hashes, is_absent);
  for (const std::uint32_t hash : hashes) __builtin_prefetch(words_.values_of(hash));
  for (const std::uint32_t hash : hashes) {
    const Node* const node = *words_.find(hash, [](const Node*) { return true; });
    for (const std::size_t line : {0U, 64U, 128U})
      __builtin_prefetch(reinterpret_cast<const char*>(node) + line);
  }
}

const Entry& EntryIndex::unpacked(const Node& node) const {
  if (const Entry* entry = node.entry.load(std::memory_order_acquire)) return *entry;
  Entry entry = node.view().copy();
  if (entry.word.empty()) entry.word = to_utf8(node.letters());
  const std::scoped_lock lock(unpacking_);
  if (!node.entry)
    node.entry.store(&unpacked_.emplace_back(std::move(entry)), std::memory_order_release);
  return *node.entry;
}

}  // namespace akshara
