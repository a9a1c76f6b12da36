#pragma once

#include <string>
#include <vector>

#include "phonology/segment.hpp"

namespace akshara {

/// A phone as it is shown to someone who reads no IPA.
struct PlainPhone {
  /// With a space before it if it starts a further word.
  std::string latin;
  std::string_view letter;
  std::string_view example;
  bool is_nasal_vowel = false;
};

std::vector<PlainPhone> plain_phones_of(const Pronunciation& sound);
std::string plain_latin_of(const Pronunciation& sound);

}  // namespace akshara
