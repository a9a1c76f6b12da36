#include "engine/entries/exceptions.hpp"

#include <algorithm>

#include "base/data_table.hpp"
#include "morphology/suffixes.hpp"
#include "script/repair.hpp"

namespace akshara {
namespace {

/// A hash that is quicker on a few letters than std::hash.
std::size_t bloom_bit(std::u32string_view letters) {
  std::size_t hash = 0;
  for (const char32_t letter : letters) hash = hash * 131 + letter;
  return hash % Exceptions::bloom_bits;
}

/// A whole pronunciation is carried over only where the dictionary form is beyond doubt, so that
/// the entry for यह leaves यही alone.
bool serves(const Entry& entry, const Suffix& suffix, const DictionaryEnding& ending) {
  using enum DictionaryEnding::Of;
  const bool is_verb = contains(named_words("verb-tags"), entry.pos);
  if (entry.is_exact || (ending.of == verb_stem && !is_verb) ||
      (ending.of == infinitive && !is_verb && !entry.pos.empty()))
    return false;
  if (entry.kind == EntryKind::alias || entry.kind == EntryKind::pos_stress) return false;
  if (entry.kind != EntryKind::pronunciation) return true;
  return suffix.kind == SuffixKind::noun ||
         (suffix.kind == SuffixKind::verb && ending.of == infinitive);
}

/// An entry for the word itself that guides the rules would do nothing beside a stem's whole sound.
bool is_outranked(const Entry& of_stem, const EntryMatches& matches) {
  if (of_stem.kind != EntryKind::pronunciation || of_stem.variant != Variant::formal) return false;
  return std::ranges::any_of(matches, [&](const EntryMatch& match) {
    const Entry& own = *match.entry;
    const bool guides_rules = own.kind == EntryKind::bindu || own.kind == EntryKind::compound ||
                              own.kind == EntryKind::output_to_output;
    return !match.inflected && guides_rules && (own.pos.empty() || own.pos == of_stem.pos) &&
           (of_stem.built_in || !own.built_in);
  });
}

}  // namespace

void Exceptions::add(Entry entry) {
  const std::u32string letters = repaired_letters(entry.word);
  WordEntries& entries = words_[letters];
  entries.remove_if([&](const Entry& earlier) { return entry.supersedes(earlier); });
  if (entry.is_off()) return;
  for (std::size_t length = 1; length <= letters.size(); ++length)
    beginnings_.set(bloom_bit(std::u32string_view(letters).substr(0, length)));
  if (entry.kind == EntryKind::alias) abbreviations_.push_back(repair(entry.word));
  entries.push_front(std::move(entry));
}

bool Exceptions::may_begin(std::u32string_view letters) const {
  return beginnings_[bloom_bit(letters)];
}

const Exceptions::WordEntries& Exceptions::entries_of(std::u32string_view letters) const {
  static const WordEntries none;
  const auto found = may_begin(letters) ? words_.find(letters) : words_.end();
  return found == words_.end() ? none : found->second;
}

EntryMatches Exceptions::find(std::u32string_view letters) const {
  EntryMatches matches;
  for (const Entry& entry : entries_of(letters))
    matches.push_back({&entry, letters.size(), {}, false});
  return matches;
}

EntryMatches Exceptions::find_with_stems(std::u32string_view letters) const {
  EntryMatches matches = find(letters);
  add_stems(letters, matches);
  return matches;
}

void Exceptions::add_stems(std::u32string_view letters, EntryMatches& matches) const {
  // A word with a sound of its own owes nothing to a stem.
  for (const EntryMatch& match : matches) {
    if (match.entry->kind == EntryKind::pronunciation && match.entry->variant == Variant::formal &&
        match.entry->pos.empty())
      return;
  }
  suffixes().for_each_match(letters, [&](std::size_t length, const Suffix& suffix) {
    const std::u32string_view stem = letters.substr(0, letters.size() - length);
    if (stem.size() < 2 || !may_begin(stem)) return;
    std::u32string form(stem);
    for (const DictionaryEnding& ending : suffix.dictionary_endings) {
      form.replace(stem.size(), form.size(), ending.letters);
      if (form == letters) continue;
      for (const Entry& entry : entries_of(form)) {
        if (serves(entry, suffix, ending) && !is_outranked(entry, matches))
          matches.push_back({&entry, stem.size(), ending.letters, true});
      }
    }
  });
}

}  // namespace akshara
