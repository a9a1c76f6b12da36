#include "jobs/verbalizing.hpp"

#include "base/unicode.hpp"
#include "engine/entries/entry_value.hpp"
#include "engine/word_pronouncer.hpp"

namespace akshara {
namespace {

/// Returns whether an entry gives the letters whole.
bool look_up_listing(const Exceptions& exceptions, std::u32string_view letters, Listing& listing) {
  listing.may_go_on = listing.may_go_on || exceptions.may_begin(letters);
  const EntryMatches matches = exceptions.find(letters);
  if (const EntryMatch* alias = choose_entry(matches, EntryKind::alias, {})) {
    listing.words = alias->entry->value;
    return true;
  }
  const EntryMatch* sound = choose_entry(matches, EntryKind::pronunciation, {});
  if (sound && is_respelling(sound->entry->value) && !has_brahmi(sound->entry->word)) {
    listing.words = sound->entry->value;
    for (const char* mark : {"=", "+"}) listing.words = replace_all(listing.words, mark, "");
  }
  listing.has_pronunciation = sound != nullptr;
  return sound != nullptr;
}

}  // namespace

VerbalizeOptions verbalize_options(const Transcriber& transcriber, LatinMode latin) {
  const Exceptions* exceptions = transcriber.exceptions();
  if (!exceptions) return {.latin = latin};
  const auto look_up = [exceptions](std::u32string_view typed) {
    Listing listing;
    const std::u32string letters = repaired_letters(to_utf8(typed));
    if (look_up_listing(*exceptions, letters, listing)) return listing;
    // An entry with dots serves ॰ too, and one in small letters serves capitals.
    std::u32string other = letters;
    for (char32_t& character : other) {
      if (character == letter::abbreviation) character = U'.';
      if (is_ascii_letter(character)) character |= 0x20U;
    }
    if (other != letters) look_up_listing(*exceptions, other, listing);
    // This spelling is no headword, so only the entry's words can serve it.
    listing.has_pronunciation = false;
    return listing;
  };
  return {look_up, latin};
}

std::optional<Expansion> read_as_words(std::string_view typed, const VerbalizeOptions& options) {
  const std::u32string letters = to_utf32(typed);
  const std::vector<Expansion> parts = find_expansions(letters, options);
  const auto spelling_of = [&](std::span<const Expansion> expansions) {
    Headword words;
    return words.read(read_out(letters, expansions)) ? "" : words.spelling();
  };
  Expansion whole{0, letters.size(), spelling_of(parts), Expansion::Kind::replaced};
  // A Latin letter inside a Hindi word is a slip of the keyboard.
  const auto is_slip = [&](const Expansion& part) {
    const auto is_hindi = [&](std::size_t at) {
      return at < letters.size() && letter_kind(letters[at]) != LetterKind::other;
    };
    return part.kind == Expansion::Kind::latin && part.end == part.begin + 1 &&
           (is_hindi(part.begin - 1) || is_hindi(part.end));
  };
  if (parts.empty() || whole.words.empty() || std::ranges::any_of(parts, is_slip))
    return std::nullopt;
  const auto doubted = std::ranges::min_element(parts, {}, &Expansion::confidence);
  whole.kind = doubted->kind;
  whole.reason = doubted->reason;
  for (const Expansion& part : parts) whole.confidence *= part.confidence;
  for (const latin::Guess& other : doubted->runners_up) {
    std::vector<Expansion> changed = parts;
    changed[doubted - parts.begin()].words = other.words;
    whole.runners_up.push_back(
        {spelling_of(changed), other.chance * whole.confidence / doubted->confidence});
  }
  return whole;
}

std::string alias_in_hindi(const std::string& alias) {
  // "off" cancels a built-in alias.
  if (Headword hindi; alias == "off" || !hindi.read(alias)) return alias;
  const std::optional<Expansion> said = read_as_words(alias, {.latin = LatinMode::say});
  return said ? said->words : alias;
}

}  // namespace akshara
