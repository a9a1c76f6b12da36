#include "engine/pronouncer.hpp"

#include <fmt/core.h>

#include "engine/entry_value.hpp"
#include "engine/word_speaker.hpp"
#include "phonology/notation.hpp"
#include "text/error.hpp"

namespace akshara {

bool Pronouncer::is_listed(const Headword& headword, std::string_view pos) const {
  const EntryMatches matches = exceptions_.find(headword.letters());
  return choose_entry(matches, EntryKind::alias, pos) ||
         choose_entry(matches, EntryKind::pronunciation, pos);
}

Headword Pronouncer::read(std::string_view typed, std::string_view pos,
                          std::vector<std::string_view>* repairs) const {
  Headword headword;
  return headword.read(typed, repairs) && !is_listed(headword, pos) ? Headword::parse(typed)
                                                                    : headword;
}

Senses Pronouncer::pronounce(const Headword& headword, std::string_view pos, Trace* trace) const {
  Senses senses;
  senses.push_back(pronounce_sense(headword, pos, trace));
  if (!pos.empty()) return senses;
  std::vector<std::string_view> roles;
  for (const EntryMatch& match : exceptions_.find(headword.letters())) {
    const std::string_view role = match.entry->pos;
    if (!role.empty() && !contains(roles, role) &&
        (headword.word_count() > 0 || is_listed(headword, role)))
      roles.push_back(role);
  }
  std::ranges::sort(roles);
  for (const std::string_view role : roles) {
    if (trace) trace->add("homograph", headword.spelling(), fmt::format("as {}", role));
    senses.push_back(pronounce_sense(headword, role, trace));
  }
  return senses;
}

Sense Pronouncer::pronounce_sense(const Headword& headword, std::string_view pos,
                                  Trace* trace) const {
  Sense sense;
  sense.role = pos;
  WordSpeaker speaker(method_, exceptions_, options_.variants, pos, sense.entries, trace);
  const EntryMatches own = exceptions_.find(headword.letters());
  Sounds sounds;
  try {
    if (const EntryMatch* match = choose_entry(own, EntryKind::alias, pos)) {
      sense.alias = match->entry->value;
      sense.entries.push_back(match->entry);
      if (trace) trace->add("alias", sense.alias, describe(*match->entry));
      const Headword expansion = Headword::parse(sense.alias);
      sounds = speaker.speak(expansion, exceptions_.find(expansion.letters()));
    } else {
      sounds = speaker.speak(headword, own);
    }
  } catch (const Error& error) {
    // Values are parsed when used, so one that another program put in the store fails only here.
    if (sense.entries.empty()) throw;
    throw Error(
        fmt::format("the {} cannot be used: {}; akshara exceptions check finds such entries",
                    describe(*sense.entries.back()), error.cause()));
  }

  absl::InlinedVector<Variant, 3> order(options_.variants.begin(), options_.variants.end());
  for (const Entry* entry : sense.entries) {
    auto* const preferred = std::ranges::find(order, entry->variant);
    if (!entry->prefer || !options_.entries_may_prefer || preferred == order.end()) continue;
    std::rotate(order.begin(), preferred, preferred + 1);
  }
  for (const Variant variant : order) {
    Pronunciation& sound = sounds[variant];
    const bool is_new = std::ranges::none_of(
        sense.readings, [&](const Reading& reading) { return reading.sound.sounds_like(sound); });
    if (!is_new) continue;
    if (trace)
      trace->add(variant_names[variant], ipa()(sound), sense.readings.empty() ? "preferred" : "");
    sense.readings.push_back({variant, std::move(sound)});
  }
  return sense;
}

}  // namespace akshara
