#include "phonology/notation.hpp"

#include "text/unicode.hpp"

namespace akshara {
namespace {

/// The nasal mark goes on the first letter, before any length mark.
Notation make_notation(std::string_view PhoneInfo::* column, std::string_view nasal_mark,
                       std::string primary, std::string secondary) {
  Notation notation{{}, std::move(primary), std::move(secondary)};
  notation.spellings.resize(phones().size());
  for (std::size_t row = 0; row < phones().size(); ++row) {
    const std::string_view oral = phones()[static_cast<Phone>(row)].*column;
    std::size_t first_letter = 0;
    if (!oral.empty()) next_character(oral, first_letter);
    notation.spellings.at(row) = {std::string(oral),
                                  std::string(oral).insert(first_letter, nasal_mark)};
  }
  return notation;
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

void Notation::append(std::string& out, const Pronunciation& pronunciation) const {
  for (std::size_t at = 0; at < pronunciation.syllables.size(); ++at) {
    if (at > 0)
      out += pronunciation.boundary_before(at) == Boundary::word ? word_break : syllable_break;
    const Stress stress = pronunciation.marked_stress(at);
    if (stress != Stress::none) out += stress == Stress::primary ? primary : secondary;
    const Syllable& syllable = pronunciation.syllables[at];
    for (std::size_t segment = syllable.begin; segment < syllable.end; ++segment) {
      out += phone(pronunciation.segments[segment]);
    }
  }
}

std::string Notation::operator()(const Pronunciation& pronunciation) const {
  std::string out;
  append(out, pronunciation);
  return out;
}

void append_prosody(std::string& out, const Pronunciation& pronunciation) {
  const std::size_t count = pronunciation.syllables.size();
  for (std::size_t at = 0; at < count; ++at) {
    const Label label = pronunciation.vowel(at).label;
    const bool foot_goes_on =
        at + 1 < count && pronunciation.vowel(at + 1).label == Label::trailing;
    if (at > 0) out += ' ';
    if (label == Label::strong) out += '(';
    out += letter_of(label);
    if ((label == Label::strong || label == Label::trailing) && !foot_goes_on) out += ')';
  }
}

std::string prosody(const Pronunciation& pronunciation) {
  std::string out;
  append_prosody(out, pronunciation);
  return out;
}

void append_weights(std::string& out, const Pronunciation& pronunciation) {
  for (std::size_t at = 0; at < pronunciation.syllables.size(); ++at) {
    if (at > 0) out += ' ';
    out += letter_of(pronunciation.syllables[at].weight);
  }
}

std::string weights(const Pronunciation& pronunciation) {
  std::string out;
  append_weights(out, pronunciation);
  return out;
}

}  // namespace akshara
