#include "formats/espeak_voice.hpp"

#include <fmt/core.h>

#include "base/data_table.hpp"
#include "base/strings.hpp"
#include "io/program.hpp"
#include "phonology/notation.hpp"

namespace akshara {
namespace {

void write_length(std::string& wave, std::size_t at) {
  const std::size_t length = wave.size() - at - 4;
  for (std::size_t byte = 0; byte < 4; ++byte)
    wave[at + byte] = static_cast<char>(length >> 8 * byte);
}

}  // namespace

std::string espeak_phonemes(const Pronunciation& sound, std::string_view between_words) {
  static const Notation voice = [] {
    Notation notation;
    notation.spellings.resize(phones().size());
    for (const DataRow& row : data_table("lexicon/services/espeak-ng.tsv"))
      notation.spellings[index(phones().named(row[0]))] = {Symbol(row[1]), Symbol(row[2])};
    return notation;
  }();
  // A bar keeps two phones from being read as one, and % keeps espeak-ng from adding stress.
  constexpr std::array stress_marks{"%", ",", "'"};
  std::string out;
  for (const Segment& segment : sound.segments) {
    if (&segment != sound.segments.data())
      out += segment.boundary == Boundary::word ? between_words : "|";
    if (is_vowel(segment.phone))
      out += stress_marks.at(
          static_cast<std::size_t>(sound.syllables.size() == 1 ? Stress::primary : segment.stress));
    out += voice.phone(segment);
  }
  return out;
}

std::string speak_aloud(std::span<const Pronunciation> phrases) {
  constexpr std::size_t header_size = 44;
  // espeak-ng cuts a longer clause in the middle of its brackets, and reads the rest as letters.
  constexpr std::size_t most_clause_bytes = 400;
  std::string text;
  for (const Pronunciation& phrase : phrases) {
    std::size_t clause = 0;
    const std::string phonemes = espeak_phonemes(phrase, " ");
    for (const std::string_view word : split_words(phonemes)) {
      if (clause + word.size() > most_clause_bytes) {
        text += ", ";
        clause = 0;
      }
      text += fmt::format("[[{}]] ", word);
      clause += word.size() + 5;
    }
    text += ", ";
  }
  std::string wave = output_of({"espeak-ng", "-v", "hi", "-s", "130", "--stdout", text});
  if (wave.size() <= header_size)
    throw Error(
        "sound needs the program espeak-ng; install it, on Debian with sudo apt install espeak-ng, "
        "and try again");
  // On a pipe, espeak-ng cannot go back to fill in the lengths.
  write_length(wave, 4);
  write_length(wave, header_size - 4);
  return wave;
}

}  // namespace akshara
