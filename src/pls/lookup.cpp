#include "pls/lookup.hpp"

#include <fmt/core.h>
#include <unicode/uchar.h>

#include <pugixml.hpp>
#include <sstream>

#include "base/strings.hpp"
#include "base/unicode.hpp"

namespace akshara::pls {
namespace {

constexpr std::size_t max_alias_readings = 64;

bool is_mark(char32_t c) {
  return (U_GET_GC_MASK(c) & U_GC_M_MASK) != 0 || is_joiner(c) ||
         u_hasBinaryProperty(static_cast<UChar32>(c), UCHAR_EMOJI_MODIFIER);
}

bool is_letter_or_digit(char32_t c) {
  return (U_GET_GC_MASK(c) & (U_GC_L_MASK | U_GC_N_MASK)) != 0;
}

/// Chinese, Japanese and Thai put no spaces between words, so each letter there is a token.
bool runs_on(char32_t c) {
  const int breaking = u_getIntPropertyValue(static_cast<UChar32>(c), UCHAR_LINE_BREAK);
  return is_letter_or_digit(c) && breaking != U_LB_IDEOGRAPHIC &&
         breaking != U_LB_COMPLEX_CONTEXT && breaking != U_LB_CONDITIONAL_JAPANESE_STARTER;
}

std::size_t token_end(std::string_view text, std::size_t at) {
  const bool is_word = runs_on(next_character(text, at));
  for (std::size_t next = at; next < text.size(); at = next) {
    const char32_t c = next_character(text, next);
    if (!is_mark(c) && !(is_word && runs_on(c))) break;
  }
  return at;
}

std::vector<Stretch> match(const Lexicon& lexicon, std::string_view raw,
                           const LookupOptions& options, bool phonemes_only) {
  const std::string collapsed = collapse_spaces(raw);
  std::vector<Stretch> stretches;
  for (std::string_view rest = collapsed; !rest.empty();
       rest.remove_prefix(stretches.back().text.size())) {
    std::size_t first = 0;
    Stretch best{std::string(rest.substr(0, token_end(rest, 0))),
                 is_letter_or_digit(next_character(rest, first)),
                 {},
                 0};
    for (std::size_t end = 0; end < rest.size();) {
      end = token_end(rest, end);
      const std::string_view run = rest.substr(0, end);
      const auto next = lexicon.index().lower_bound(run);
      if (next == lexicon.index().end() || !next->first.starts_with(run)) break;
      std::vector<Candidate> found = lexicon.candidates(run, options.role);
      if (phonemes_only)
        std::erase_if(found, [](const Candidate& candidate) { return candidate.spoken->is_alias; });
      if (!found.empty())
        best = {std::string(run), true, options.for_recogniser ? found : std::vector{choose(found)},
                found.size()};
    }
    stretches.push_back(std::move(best));
  }
  return stretches;
}

/// Azure's phrases are aliased to a made-up word, which means nothing outside the lexicon.
const Spoken& past_phrase_token(const Lexicon& lexicon, const Stretch& stretch) {
  const Spoken& spoken = *stretch.chosen.front().spoken;
  if (!spoken.is_alias || !contains(stretch.text, ' ') ||
      !spoken.text.starts_with(replace_all(stretch.text, " ", "")))
    return spoken;
  const std::vector<Candidate> token = lexicon.candidates(spoken.text);
  return token.empty() || choose(token).spoken->is_alias ? spoken : *choose(token).spoken;
}

void append_ssml(pugi::xml_node holder, const std::string& text, const Spoken* spoken) {
  if (spoken) {
    holder = holder.append_child(spoken->is_alias ? "sub" : "phoneme");
    if (!spoken->is_alias) holder.append_attribute("alphabet") = spoken->alphabet.c_str();
    holder.append_attribute(spoken->is_alias ? "alias" : "ph") = spoken->text.c_str();
  }
  holder.append_child(pugi::node_pcdata).set_value(text.c_str());
}

}  // namespace

std::vector<Stretch> look_up(const Lexicon& lexicon, std::string_view text,
                             const LookupOptions& options) {
  for (const char32_t c : to_utf32(text)) {
    if (c == replacement_character)
      throw Error("the text is not UTF-8; save it with that encoding");
    if (!is_xml_character(c)) {
      throw Error(
          fmt::format("the text has the control character {}; remove it", describe_character(c)));
    }
  }
  return match(lexicon, text, options, false);
}

std::vector<Stretch> alias_words(const Lexicon& lexicon, const Spoken& alias) {
  return match(lexicon, alias.text, {}, true);
}

std::vector<std::string> resolve_alias(const Lexicon& lexicon, const Spoken& alias,
                                       bool for_recogniser) {
  std::vector<std::string> readings{""};
  for (const Stretch& stretch : match(lexicon, alias.text, {{}, for_recogniser}, true)) {
    std::vector<std::string> longer;
    for (const std::string& start : readings) {
      if (stretch.chosen.empty()) longer.push_back(start + stretch.text);
      for (const Candidate& candidate : stretch.chosen)
        longer.push_back(fmt::format("{}/{}/", start, candidate.spoken->text));
    }
    readings = std::move(longer);
    if (readings.size() > max_alias_readings) {
      readings.resize(max_alias_readings);
      readings.back() = "… and more, such as " + readings.back();
    }
  }
  return readings;
}

std::string to_ssml(const Lexicon& lexicon, const std::vector<Stretch>& stretches,
                    const std::string& voice) {
  pugi::xml_document document;
  pugi::xml_node speak = document.append_child("speak");
  speak.append_attribute("version") = "1.0";
  speak.append_attribute("xmlns") = "http://www.w3.org/2001/10/synthesis";
  speak.append_attribute("xml:lang") = lexicon.header().language.c_str();
  if (!voice.empty()) {
    speak = speak.append_child("voice");
    speak.append_attribute("name") = voice.c_str();
  }
  for (const Stretch& stretch : stretches) {
    const Spoken* spoken = stretch.chosen.empty() ? nullptr : &past_phrase_token(lexicon, stretch);
    // SSML allows no phoneme inside a sub, so an alias's words with phonemes stand in its place.
    const std::vector<Stretch> words =
        spoken && spoken->is_alias ? alias_words(lexicon, *spoken) : std::vector<Stretch>();
    if (std::ranges::all_of(words, [](const Stretch& word) { return word.chosen.empty(); })) {
      append_ssml(speak, stretch.text, spoken);
      continue;
    }
    for (const Stretch& word : words)
      append_ssml(speak, word.text, word.chosen.empty() ? nullptr : word.chosen.front().spoken);
  }
  std::ostringstream out;
  document.save(out, "", pugi::format_raw | pugi::format_no_declaration);
  return out.str() + '\n';
}

}  // namespace akshara::pls
