#include "phonology/trace.hpp"

#include <functional>

#include "base/strings.hpp"
#include "phonology/notation.hpp"

namespace akshara {
namespace {

std::string sounds(const Pronunciation& word, std::size_t syllable) {
  return join(ipa().phones_of(word, syllable), "");
}

std::string each_syllable(const Pronunciation& word, std::string_view separator,
                          const std::function<std::string(std::size_t)>& show) {
  std::string out = show(0);
  for (std::size_t syllable = 1; syllable < word.syllables.size(); ++syllable) {
    out.append(separator).append(show(syllable));
  }
  return out;
}

}  // namespace

void Trace::add(std::string_view stage, const Segments& segments, std::string_view rule) {
  std::string form;
  for (std::size_t at = 0; at < segments.size(); ++at) {
    Segment segment = segments[at];
    if (segment.boundary != Boundary::none) form += '+';
    if (segment.choice == Choice::drop || segment.choice == Choice::vowel) continue;
    const Segment next = at + 1 < segments.size() ? segments[at + 1] : Segment{};
    if (next.choice == Choice::vowel) segment.nasal = true;
    if (segment.choice == Choice::consonant) segment.phone = phones()[next.phone].nasal;
    form += ipa().phone(segment);
  }
  add(stage, form, rule);
}

void Trace::add_prosody(const Pronunciation& word) {
  add("syllables", each_syllable(word, ".", [&](std::size_t at) { return sounds(word, at); }),
      "V.CV and VC.CV");
  add("weight", weights(word), "L has one mora, H two, S three or more");
  bool extrametrical = false;
  bool clash = false;
  const std::string bracketed = each_syllable(word, ".", [&](std::size_t at) {
    const Label label = word.vowel(at).label;
    clash = clash || (word.syllables[at].weight == Weight::heavy &&
                      (label == Label::weak || label == Label::trailing));
    if (label != Label::extrametrical) return sounds(word, at);
    extrametrical = true;
    return "<" + sounds(word, at) + ">";
  });
  if (extrametrical)
    add("extrametricality", bracketed, "a final H, or a kept final schwa, is not counted");
  add("feet", prosody(word),
      std::string(clash ? "clash: H is weak before a strong syllable; " : "") +
          "from the right, S and H are strong, and a weak syllable joins the one before it");
}

}  // namespace akshara
