#pragma once

#include <optional>

#include "engine/entries/exceptions.hpp"
#include "engine/rules/method.hpp"

namespace akshara {

/// What a pronunciation entry says. The rules alone settle what a respelling leaves open, so that
/// no engine or model changes its meaning.
Pronunciation listed_sound(const Entry& entry);

/// A listed stem with the ending that the rules gave the inflected word; nothing if the listed
/// sound does not end as its spelling does.
std::optional<Pronunciation> inflect(const Pronunciation& listed, const EntryMatch& match,
                                     const Pronunciation& by_rule);

}  // namespace akshara
