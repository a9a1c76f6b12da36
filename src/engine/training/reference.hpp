#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/error.hpp"
#include "phonology/segment.hpp"

namespace akshara {

/// A word of a pronunciation list, to train on or to measure against.
struct Reference {
  std::string word;
  /// Any of these is right. For Hindi, each is IPA or a respelling.
  std::vector<std::string> pronunciations;
  /// The word with + between its morphemes, if the list says.
  std::string parts;
  Place place;
};

/// Each way to say a Hindi reference, with every weak schwa (ᵊ) kept or dropped. Throws an Error
/// if it has a phone that is not Hindi.
std::vector<Pronunciation> readings_of(const Reference& reference);

/// The sounds without what differs only in notation or by automatic rule, so that two ways of
/// writing one pronunciation compare equal.
Segments comparable(Segments sounds);
bool same_sounds(const Segments& a, const Segments& b);

}  // namespace akshara
