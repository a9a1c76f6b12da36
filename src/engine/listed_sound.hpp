#pragma once

#include <optional>

#include "engine/exceptions.hpp"
#include "engine/method.hpp"

namespace akshara {

/// What a pronunciation entry says. The method settles what a respelling leaves open.
Pronunciation listed_sound(const Entry& entry, const Method& method);

/// A listed stem with the ending that the rules gave the inflected word; nothing if the listed
/// sound does not end as its spelling does.
std::optional<Pronunciation> inflect(const Pronunciation& listed, const EntryMatch& match,
                                     const Pronunciation& by_rule);

}  // namespace akshara
