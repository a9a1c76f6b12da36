#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/error.hpp"
#include "script/brahmi.hpp"
#include "script/repair.hpp"

namespace akshara {

inline constexpr std::size_t max_headword_characters = 256;

enum class Nucleus : std::uint8_t { inherent, sign, independent, none };

/// Consonants joined by viramas, then a vowel, then its marks. Offsets are into the word's letters.
struct Akshara {
  std::uint16_t begin = 0;
  std::uint16_t vowel = 0;
  std::uint16_t marks = 0;
  std::uint16_t end = 0;
  Nucleus nucleus = Nucleus::inherent;
};

/// A stretch of a headword between spaces, hyphens or the dots of an abbreviation.
struct Word {
  std::u32string_view letters;
  std::span<const Akshara> aksharas;
  /// Where the word starts in the headword's letters.
  std::size_t offset = 0;
  bool follows_hyphen = false;
};

/// Why a text cannot be read, and the character (from 1) at fault.
struct Refusal {
  std::size_t column = 0;
  std::string reason;

  Error about(std::string_view typed) const;
};

/// A word or phrase, repaired and parsed into aksharas. Reuse one to avoid allocation.
class Headword {
 public:
  /// Reads UTF-8 in which + marks a morpheme boundary. After a refusal only letters() is valid.
  std::optional<Refusal> read(std::string_view typed,
                              std::vector<std::string_view>* repairs = nullptr,
                              TextKind kind = TextKind::spelling);

  /// Reads words of another Brahmi script, which are not repaired and have no aksharas.
  std::optional<Refusal> read_in(const Script& script, std::string_view typed);

  /// As read(), but throws an Error that quotes the text.
  static Headword parse(std::string_view typed, std::vector<std::string_view>* repairs = nullptr);

  /// The repaired letters, with nuktas apart and no +.
  std::u32string_view letters() const { return text_.letters; }
  std::string spelling() const { return repaired_spelling(text_.letters); }

  /// The letters that a + was typed before.
  std::span<const std::uint16_t> marked_boundaries() const { return boundaries_; }

  /// One word, with no dot or hyphen beside it.
  bool is_one_word() const {
    return words_.size() == 1 && words_[0].end - words_[0].begin == letters().size();
  }
  std::size_t word_count() const { return words_.size(); }
  Word word(std::size_t index) const;

 private:
  struct Extent {
    std::size_t begin;
    std::size_t end;
    std::size_t first_akshara;
    std::size_t end_akshara;
  };

  std::optional<Refusal> take(std::string_view typed);
  std::optional<Refusal> read_words();
  Refusal refuse(std::size_t at) const;

  TypedText text_;
  std::vector<std::uint16_t> boundaries_;
  std::vector<Akshara> aksharas_;
  std::vector<Extent> words_;
};

/// Whether Headword::read() would take the text as one word and leave its spelling as it is. It
/// is quick, and says no to some such words too. Fills in `letters` if it says yes.
inline bool is_plain_headword(std::string_view typed, std::u32string& letters) {
  return typed.size() <= 3 * max_headword_characters && read_plain_word(typed, letters);
}

/// Adds the aksharas at the start of `letters` and returns the first offset that fits none.
std::size_t parse_aksharas(std::u32string_view letters, std::vector<Akshara>& aksharas);

}  // namespace akshara
