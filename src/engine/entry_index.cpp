#include "engine/entry_index.hpp"

#include "text/repair.hpp"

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
  if (!read_plain_word(entry.word, letters_)) letters_ = repaired_letters(entry.word);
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

void EntryIndex::add(const EntryView& entry) {
  Node& node = pack(entry);
  const Key key(node.letters());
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

const Entry& EntryIndex::unpacked(const Node& node) const {
  if (const Entry* entry = node.entry.load(std::memory_order_acquire)) return *entry;
  const std::scoped_lock lock(unpacking_);
  if (!node.entry)
    node.entry.store(&unpacked_.emplace_back(node.view().copy()), std::memory_order_release);
  return *node.entry;
}

}  // namespace akshara
