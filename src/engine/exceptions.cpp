#include "engine/exceptions.hpp"

#include "morphology/suffixes.hpp"
#include "text/repair.hpp"
#include "text/unicode.hpp"

namespace akshara {
namespace {

/// A whole pronunciation is carried over only where the dictionary form is beyond doubt, so that
/// the entry for यह leaves यही alone.
bool serves(const Entry& entry, const Suffix& suffix, std::u32string_view ending) {
  if (entry.kind == EntryKind::alias || entry.kind == EntryKind::pos_stress) return false;
  if (entry.kind != EntryKind::pronunciation) return true;
  return suffix.kind == SuffixKind::noun || (suffix.kind == SuffixKind::verb && ending.size() > 1);
}

}  // namespace

void Exceptions::add(Entry entry) {
  std::u32string letters = repaired_letters(entry.word);
  Node& node = nodes_.emplace_back(Node{std::move(entry), std::move(letters), nullptr});
  filter_[by_letters_.hash_function()(node.letters) % filter_bits] = true;
  Node*& head = by_letters_[node.letters];
  node.earlier = head;
  head = &node;
  for (Node** link = &node.earlier; *link;) {
    if (node.entry.supersedes((*link)->entry)) {
      *link = (*link)->earlier;
    } else {
      link = &(*link)->earlier;
    }
  }
  if (node.entry.is_off()) head = node.earlier;
}

const Exceptions::Node* Exceptions::latest(std::u32string_view letters) const {
  const std::size_t hash = by_letters_.hash_function()(letters);
  if (!filter_[hash % filter_bits]) return nullptr;
  const auto found = by_letters_.find(letters, hash);
  return found == by_letters_.end() ? nullptr : found->second;
}

EntryMatches Exceptions::find(std::u32string_view letters) const {
  EntryMatches matches;
  for (const Node* node = latest(letters); node; node = node->earlier) {
    matches.push_back({&node->entry, letters.size(), {}, false});
  }
  return matches;
}

EntryMatches Exceptions::find_with_stems(std::u32string_view letters) const {
  EntryMatches matches = find(letters);
  // A word with a sound of its own owes nothing to a stem.
  const auto is_whole = [](const EntryMatch& match) {
    return match.entry->kind == EntryKind::pronunciation &&
           match.entry->variant == Variant::formal && match.entry->pos.empty();
  };
  if (std::ranges::any_of(matches, is_whole)) return matches;
  thread_local std::u32string form;
  suffixes().for_each_match(letters, [&](std::size_t length, const Suffix& suffix) {
    const std::size_t stem_length = letters.size() - length;
    if (stem_length < 2) return;
    for (const std::u32string& ending : suffix.dictionary_endings) {
      form.assign(letters.substr(0, stem_length)).append(ending);
      if (form == letters) continue;
      for (const Node* node = latest(form); node; node = node->earlier) {
        if (serves(node->entry, suffix, ending))
          matches.push_back({&node->entry, stem_length, ending, true});
      }
    }
  });
  return matches;
}

}  // namespace akshara
