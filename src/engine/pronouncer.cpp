#include "engine/pronouncer.hpp"

#include <fmt/core.h>

#include <bitset>

#include "base/error.hpp"
#include "engine/entries/entry_value.hpp"
#include "engine/word_pronouncer.hpp"
#include "phonology/notation.hpp"

namespace akshara {

bool Pronouncer::is_listed(const Headword& headword, std::string_view pos) const {
  const EntryMatches matches = exceptions_.find(headword.letters());
  return choose_entry(matches, EntryKind::alias, pos) ||
         choose_entry(matches, EntryKind::pronunciation, pos);
}

std::string_view Pronouncer::alias_of(std::u32string_view letters, std::string_view pos) const {
  const EntryMatches matches = exceptions_.find(letters);
  const EntryMatch* match = choose_entry(matches, EntryKind::alias, pos);
  return match ? match->entry->value : std::string_view();
}

std::optional<Refusal> Pronouncer::read(Headword& headword, std::string_view typed,
                                        std::string_view pos,
                                        std::vector<std::string_view>* repairs) const {
  auto refusal = headword.read(typed, repairs);
  if (refusal && !contains(typed, '+') && is_listed(headword, pos)) refusal.reset();
  return refusal;
}

std::vector<Hypothesis> Pronouncer::hypotheses(const Headword& headword, std::string_view pos,
                                               std::size_t runners_up) const {
  if (!headword.is_one_word() || is_listed(headword, pos)) return {};
  WordPronouncer::UsedEntries used;
  return WordPronouncer(method_, exceptions_, {}, pos, used, nullptr)
      .settle(headword, headword.word(0), runners_up);
}

void Pronouncer::add_alternatives(const Headword& headword, Sense& sense) const {
  constexpr float least_chance = 0.1F;
  constexpr std::array in_turn{Variant::formal, Variant::informal, Variant::broadcast};
  const auto* const first = std::ranges::find_first_of(in_turn, options_.variants);
  if (first == in_turn.end() || is_listed(headword, sense.role)) return;
  const Variant variant = *first;
  WordPronouncer::UsedEntries used;
  WordPronouncer pronouncer(method_, exceptions_, {&variant, 1}, sense.role, used, nullptr);
  for (std::size_t number = 0; number < headword.word_count(); ++number) {
    const Word word = headword.word(number);
    const std::vector<Hypothesis> all = pronouncer.settle(headword, word, 3);
    for (std::size_t at = 1; at < all.size() && all[at].chance >= least_chance; ++at) {
      Sounds sounds = pronouncer.speak_with(headword, word, all[at].underlying);
      Pronunciation& sound = sounds[sounds.holder_of(variant)];
      if (!sense.has(sound)) sense.readings.push_back({variant, std::move(sound)});
    }
  }
}

Senses Pronouncer::pronounce(const Headword& headword, std::string_view pos, Trace* trace) const {
  Senses senses;
  const EntryMatches own = exceptions_.find(headword.letters());
  const auto add_sense = [&](std::string_view role) {
    senses.emplace_back().role = role;
    pronounce_sense(headword, own, senses.back(), trace);
  };
  add_sense(pos);
  if (!pos.empty() || own.empty()) return senses;
  std::vector<std::string_view> roles;
  for (const EntryMatch& match : own) {
    const std::string_view role = match.entry->pos;
    if (!role.empty() && !contains(roles, role) &&
        (headword.word_count() > 0 || is_listed(headword, role)))
      roles.push_back(role);
  }
  std::ranges::sort(roles);
  for (const std::string_view role : roles) {
    if (trace) trace->add("homograph", headword.spelling(), fmt::format("as {}", role));
    add_sense(role);
  }
  return senses;
}

namespace {

Sounds speak_sense(WordPronouncer& pronouncer, const Headword& headword, const EntryMatches& own,
                   Sense& sense, Trace* trace) {
  try {
    const EntryMatch* alias = choose_entry(own, EntryKind::alias, sense.role);
    if (!alias) return pronouncer.speak(headword, own);
    sense.alias = alias->entry->value;
    sense.entries.push_back(alias->entry);
    if (trace) trace->add("alias", sense.alias, describe(*alias->entry));
    return pronouncer.speak_alias(sense.alias);
  } catch (const Error& error) {
    // Values are parsed when used, so one that another program put in the store fails only here.
    if (sense.entries.empty()) throw;
    throw Error(
        fmt::format("the {} cannot be used: {}; akshara exceptions check finds such entries",
                    describe(*sense.entries.back()), error.cause()));
  }
}

}  // namespace

void Pronouncer::pronounce_sense(const Headword& headword, const EntryMatches& own, Sense& sense,
                                 Trace* trace) const {
  WordPronouncer pronouncer(method_, exceptions_, options_.variants, sense.role, sense.entries,
                            trace);
  Sounds sounds = speak_sense(pronouncer, headword, own, sense, trace);
  std::array<Variant, variant_names.all.size()> ordered{};
  const std::span<Variant> order = std::span(ordered).first(options_.variants.size());
  for (std::size_t at = 0; at < order.size(); ++at) ordered.at(at) = options_.variants[at];
  for (const Entry* entry : sense.entries) {
    const auto preferred = std::ranges::find(order, entry->variant);
    if (!entry->prefer || !options_.entries_may_prefer || preferred == order.end()) continue;
    std::rotate(order.begin(), preferred, preferred + 1);
  }
  // All are found first, since moving a sound out of its place leaves that empty.
  const std::array holders{Variant::formal, sounds.holder_of(Variant::informal),
                           sounds.holder_of(Variant::frozen), sounds.holder_of(Variant::broadcast)};
  std::bitset<holders.size()> taken;
  for (const Variant variant : order) {
    const Variant holder = holders[static_cast<std::size_t>(variant)];
    if (taken[static_cast<std::size_t>(holder)] || sense.has(sounds[holder])) continue;
    taken[static_cast<std::size_t>(holder)] = true;
    Pronunciation& sound = sounds[holder];
    if (trace)
      trace->add(variant_names[variant], ipa()(sound), sense.readings.empty() ? "preferred" : "");
    sense.readings.emplace_back(variant, std::move(sound));
  }
  sense.confidence = pronouncer.confidence();
  if (options_.with_alternatives) add_alternatives(headword, sense);
}

}  // namespace akshara
