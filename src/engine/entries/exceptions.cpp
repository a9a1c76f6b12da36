#include "engine/entries/exceptions.hpp"

#include "engine/entries/entry_index.hpp"
#include "morphology/suffixes.hpp"
#include "script/repair.hpp"

namespace akshara {
namespace {

/// A whole pronunciation is carried over only where the dictionary form is beyond doubt, so that
/// the entry for यह leaves यही alone.
bool serves(const PackedEntry& entry, const Suffix& suffix, std::u32string_view ending) {
  if (entry.kind == EntryKind::alias || entry.kind == EntryKind::pos_stress) return false;
  if (entry.kind != EntryKind::pronunciation) return true;
  return suffix.kind == SuffixKind::noun || (suffix.kind == SuffixKind::verb && ending.size() > 1);
}

/// An entry for the word itself that guides the rules would do nothing beside a stem's whole sound.
bool is_outranked(const PackedEntry& of_stem, const EntryMatches& matches) {
  if (of_stem.kind != EntryKind::pronunciation || of_stem.variant != Variant::formal) return false;
  return std::ranges::any_of(matches, [&](const EntryMatch& match) {
    const PackedEntry& own = *match.entry;
    const bool guides_rules = own.kind == EntryKind::bindu || own.kind == EntryKind::compound ||
                              own.kind == EntryKind::output_to_output;
    return !match.inflected && guides_rules && (own.pos().empty() || own.pos() == of_stem.pos()) &&
           (of_stem.built_in || !own.built_in);
  });
}

}  // namespace

Exceptions::Exceptions() : index_(std::make_unique<EntryIndex>()) {}
Exceptions::Exceptions(Exceptions&&) noexcept = default;
Exceptions& Exceptions::operator=(Exceptions&&) noexcept = default;
Exceptions::~Exceptions() = default;

void Exceptions::add(const EntryView& entry) { index_->add(entry); }
void Exceptions::add(std::span<EntryBatch> batches) { index_->add(batches); }

EntryMatches Exceptions::find(std::u32string_view letters) const {
  EntryMatches matches;
  index_->for_each(EntryKey(letters), [&](const PackedEntry& entry) {
    matches.push_back({&entry, letters.size(), {}, false});
  });
  return matches;
}

void Exceptions::expect(std::span<const std::string_view> words) const { index_->expect(words); }

std::vector<std::string> Exceptions::abbreviations() const {
  std::vector<std::string> words;
  for (const PackedEntry* alias : index_->aliases()) words.push_back(repair(alias->word()));
  return words;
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
        match.entry->pos().empty())
      return;
  }
  suffixes().for_each_match(letters, [&](std::size_t length, const Suffix& suffix) {
    const std::size_t stem_length = letters.size() - length;
    if (stem_length < 2 || !index_->may_start(letters.substr(0, stem_length))) return;
    const EntryKey stem(letters.substr(0, stem_length));
    for (const std::u32string& ending : suffix.dictionary_endings) {
      index_->for_each(stem.with_ending(ending), [&](const PackedEntry& entry) {
        if (ending != letters.substr(stem_length) && serves(entry, suffix, ending) &&
            !is_outranked(entry, matches))
          matches.push_back({&entry, stem_length, ending, true});
      });
    }
  });
}

}  // namespace akshara
