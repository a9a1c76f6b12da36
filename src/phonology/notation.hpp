#pragma once

#include <array>
#include <string>
#include <string_view>

#include "phonology/segment.hpp"

namespace akshara {

/// A way of writing pronunciations down.
struct Notation {
  /// Each phone's oral and nasal spelling.
  std::vector<std::array<std::string, 2>> spellings;
  std::string primary;
  std::string secondary;
  std::string syllable_break = ".";
  std::string word_break = " ";

  const std::string& phone(const Segment& segment) const {
    return spellings[index(segment.phone)][segment.nasal ? 1 : 0];
  }
  std::vector<std::string_view> phones_of(const Pronunciation& pronunciation,
                                          std::size_t syllable) const;
  void append(std::string& out, const Pronunciation& pronunciation) const;
  std::string operator()(const Pronunciation& pronunciation) const;
};

const Notation& ipa();
const Notation& x_sampa();

/// A label for each syllable, with feet in brackets: "(s w) x".
void append_prosody(std::string& out, const Pronunciation& pronunciation);
std::string prosody(const Pronunciation& pronunciation);

/// A letter for each syllable: "L H S".
void append_weights(std::string& out, const Pronunciation& pronunciation);
std::string weights(const Pronunciation& pronunciation);

constexpr char letter_of(Weight weight) { return "LHS"[static_cast<std::size_t>(weight)]; }
constexpr char letter_of(Label label) { return "wswx"[static_cast<std::size_t>(label)]; }

}  // namespace akshara
