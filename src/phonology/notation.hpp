#pragma once

#include <array>
#include <cstring>
#include <string>
#include <string_view>
#include <vector>

#include "phonology/segment.hpp"

namespace akshara {

/// How one phone or mark is written. Its size is fixed, so that copying it takes no loop or call.
class Symbol {
 public:
  static constexpr std::size_t most_bytes = 31;

  Symbol() = default;
  /// Throws if the text is longer.
  explicit Symbol(std::string_view text);

  std::string_view view() const { return {bytes_.data(), size_}; }
  bool operator==(const Symbol&) const = default;

  /// `out` needs room for most_bytes. Returns the end of the symbol there.
  char* write(char* out) const {
    std::memcpy(out, bytes_.data(), most_bytes);
    return out + size_;
  }

 private:
  std::array<char, most_bytes> bytes_{};
  std::uint8_t size_ = 0;
};

/// A way of writing pronunciations down.
struct Notation {
  /// Each phone's oral and nasal spelling.
  std::vector<std::array<Symbol, 2>> spellings;
  Symbol primary;
  Symbol secondary;
  Symbol syllable_break{"."};
  Symbol word_break{" "};

  std::string_view phone(const Segment& segment) const {
    return spellings[index(segment.phone)][segment.nasal ? 1 : 0].view();
  }
  std::vector<std::string_view> phones_of(const Pronunciation& pronunciation,
                                          std::size_t syllable) const;
  void append(std::string& out, const Pronunciation& pronunciation) const;
  std::string operator()(const Pronunciation& pronunciation) const;
};

const Notation& ipa();
const Notation& x_sampa();

/// A label for each syllable, with feet in brackets: "(s w) x".
std::string prosody(const Pronunciation& pronunciation);

/// A letter for each syllable: "L H S".
std::string weights(const Pronunciation& pronunciation);

constexpr char letter_of(Weight weight) { return "LHS"[static_cast<std::size_t>(weight)]; }
constexpr char letter_of(Label label) { return "wswx"[static_cast<std::size_t>(label)]; }

}  // namespace akshara
