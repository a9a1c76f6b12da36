#pragma once

#include <array>
#include <string>
#include <string_view>

#include "phonology/segment.hpp"
#include "base/appender.hpp"

namespace akshara {

/// A way of writing pronunciations down.
struct Notation {
  /// Each phone's oral and nasal spelling.
  std::vector<std::array<Snippet, 2>> spellings;
  Snippet primary;
  Snippet secondary;
  Snippet syllable_break{"."};
  Snippet word_break{" "};

  std::string_view phone(const Segment& segment) const {
    return spellings[index(segment.phone)][segment.nasal ? 1 : 0].view();
  }
  std::vector<std::string_view> phones_of(const Pronunciation& pronunciation,
                                          std::size_t syllable) const;
  void append(Appender& text, const Pronunciation& pronunciation) const;
  std::string operator()(const Pronunciation& pronunciation) const;
};

const Notation& ipa();
const Notation& x_sampa();

/// A label for each syllable, with feet in brackets: "(s w) x".
void append_prosody(Appender& text, const Pronunciation& pronunciation);
std::string prosody(const Pronunciation& pronunciation);

/// A letter for each syllable: "L H S".
void append_weights(Appender& out, const Pronunciation& pronunciation);
std::string weights(const Pronunciation& pronunciation);

constexpr char letter_of(Weight weight) { return "LHS"[static_cast<std::size_t>(weight)]; }
constexpr char letter_of(Label label) { return "wswx"[static_cast<std::size_t>(label)]; }

}  // namespace akshara
