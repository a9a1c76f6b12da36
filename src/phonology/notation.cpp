#include "phonology/notation.hpp"

#include <span>

#include "base/unicode.hpp"

namespace akshara {
namespace {

/// The nasal mark goes on the first letter, before any length mark.
Notation make_notation(std::string_view PhoneInfo::* column, std::string_view nasal_mark,
                       std::string_view primary, std::string_view secondary) {
  Notation notation{{}, Snippet(primary), Snippet(secondary)};
  notation.spellings.resize(phones().size());
  for (std::size_t row = 0; row < phones().size(); ++row) {
    const std::string_view oral = phones()[static_cast<Phone>(row)].*column;
    std::size_t first_letter = 0;
    if (!oral.empty()) next_character(oral, first_letter);
    notation.spellings.at(row) = {Snippet(oral),
                                  Snippet(std::string(oral).insert(first_letter, nasal_mark))};
  }
  return notation;
}

template <class Write>
std::string written_by(Write write) {
  std::string text;
  {
    Appender out(text);
    write(out);
  }
  return text;
}

}  // namespace

const Notation& ipa() {
  static const Notation notation = make_notation(&PhoneInfo::ipa, "\u0303", "ˈ", "ˌ");
  return notation;
}

const Notation& x_sampa() {
  static const Notation notation = make_notation(&PhoneInfo::x_sampa, "~", "\"", "%");
  return notation;
}

std::vector<std::string_view> Notation::phones_of(const Pronunciation& pronunciation,
                                                  std::size_t syllable) const {
  std::vector<std::string_view> out;
  for (std::size_t at = pronunciation.syllables[syllable].begin;
       at < pronunciation.syllables[syllable].end; ++at) {
    out.emplace_back(phone(pronunciation.segments[at]));
  }
  return out;
}

void Notation::append(Appender& text, const Pronunciation& pronunciation) const {
  // Marks are chosen by a table, since no processor can foresee where the stress falls.
  static const Snippet nothing;
  const std::array<const Snippet*, 3> stress_marks{&nothing, &secondary, &primary};
  const std::span<const Segment> segments = pronunciation.segments;
  const std::span<const Syllable> syllables = pronunciation.syllables;
  const std::span<const std::array<Snippet, 2>> letters = spellings;
  Snippets out(text, segments.size() + 2 * syllables.size());
  bool starts_word = true;
  for (const Syllable& syllable : syllables) {
    const bool is_last = &syllable == &syllables.back();
    const bool ends_word = is_last || segments[syllable.end].boundary == Boundary::word;
    // A word of one syllable has no mark.
    const Stress stress =
        starts_word && ends_word ? Stress::none : segments[syllable.nucleus].stress;
    out << *stress_marks[static_cast<std::size_t>(stress)];
    for (const Segment& segment : segments.subspan(syllable.begin, syllable.end - syllable.begin))
      out << letters[index(segment.phone)][segment.nasal ? 1 : 0];
    if (!is_last) out << (ends_word ? word_break : syllable_break);
    starts_word = ends_word;
  }
}

std::string Notation::operator()(const Pronunciation& pronunciation) const {
  return written_by([&](Appender& out) { append(out, pronunciation); });
}

void append_prosody(Appender& text, const Pronunciation& pronunciation) {
  // By label, and then by what follows: more of its foot, something else, or nothing.
  static const auto labels = [] {
    std::array<std::array<Snippet, 3>, 4> all;
    for (const Label label : {Label::weak, Label::strong, Label::trailing, Label::extrametrical}) {
      const std::string open = std::string(label == Label::strong ? "(" : "") + letter_of(label);
      const std::string closed =
          open + (label == Label::strong || label == Label::trailing ? ")" : "");
      all.at(static_cast<std::size_t>(label)) = {Snippet(open + " "), Snippet(closed + " "),
                                                 Snippet(closed)};
    }
    return all;
  }();
  const std::span<const Segment> segments = pronunciation.segments;
  const std::span<const Syllable> syllables = pronunciation.syllables;
  if (syllables.empty()) return;
  Snippets out(text, syllables.size());
  Label label = segments[syllables.front().nucleus].label;
  for (const Syllable& syllable : syllables.subspan(1)) {
    const Label next = segments[syllable.nucleus].label;
    out << labels[static_cast<std::size_t>(label)][next == Label::trailing ? 0 : 1];
    label = next;
  }
  out << labels[static_cast<std::size_t>(label)][2];
}

std::string prosody(const Pronunciation& pronunciation) {
  return written_by([&](Appender& out) { append_prosody(out, pronunciation); });
}

void append_weights(Appender& out, const Pronunciation& pronunciation) {
  const std::span<const Syllable> syllables = pronunciation.syllables;
  for (const Syllable& syllable : syllables) {
    if (&syllable != syllables.data()) out << ' ';
    out << letter_of(syllable.weight);
  }
}

std::string weights(const Pronunciation& pronunciation) {
  return written_by([&](Appender& out) { append_weights(out, pronunciation); });
}

}  // namespace akshara
