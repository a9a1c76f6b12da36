#include "pls/profile_checks.hpp"

#include <fmt/core.h>

#include "base/unicode.hpp"

namespace akshara::pls {

ProfileChecks::ProfileChecks(Profile profile, const std::string& phone_map, Findings& findings)
    : profile_(profile), findings_(findings), has_own_map_(!phone_map.empty()) {
  for (const PhoneMap::Row& row : PhoneMap::load(profile, phone_map).rows) {
    ipa_phones_[to_utf32(row.ipa)] = 1;
    x_sampa_phones_[to_utf32(row.x_sampa)] = 1;
  }
  ipa_phones_[U" "] = x_sampa_phones_[U" "] = 1;
}

void ProfileChecks::check(const Header& header) {
  // Only Polly publishes its Hindi phones, and we hold no table for another language.
  checks_phones_ = has_own_map_ || (profile_ == Profile::polly &&
                                    ascii_lower(split(header.language, '-')[0]) == "hi");
}

void ProfileChecks::check(Tag tag, const XmlElement& element) {
  const Position position = element.position;
  if (const XmlAttribute* schema = tag == Tag::lexicon
                                       ? find_attribute(element, xsi_namespace, "schemaLocation")
                                       : nullptr) {
    cites_draft_schema_ = schema->value.find("/2007/") != std::string_view::npos;
  }
  if (profile_ == Profile::azure &&
      (tag == Tag::meta || tag == Tag::metadata || tag == Tag::example)) {
    findings_.error("azure-element", position,
                    fmt::format("Azure takes no <{}>; remove it", tag_names[tag]));
    return;
  }
  for (const XmlAttribute& attribute : element.attributes) {
    const XmlName& name = attribute.name;
    if (profile_ == Profile::azure && tag != Tag::lexicon) {
      findings_.error("azure-attribute", position,
                      fmt::format("Azure takes no attribute on <{}>; remove {}", tag_names[tag],
                                  quote(name.written())));
    } else if (!name.uri.empty() && name.uri != xsi_namespace) {
      check_foreign(tag, attribute, position);
    } else if (profile_ == Profile::polly && name.local == "alphabet") {
      check_polly_alphabet(attribute.value, position);
    } else if (profile_ == Profile::polly && (name.local == "role" || name.local == "prefer")) {
      findings_.warning(
          "polly-attribute", position,
          fmt::format(
              "Polly may ignore or refuse {}; remove it, and put the pronunciation you want first",
              quote(name.local)));
    }
  }
}

void ProfileChecks::check_foreign(Tag tag, const XmlAttribute& attribute, Position position) {
  const XmlName& name = attribute.name;
  const bool is_declared = tag == Tag::lexicon ? name.local == "lang" || name.local == "base"
                                               : tag == Tag::lexeme && name.local == "id";
  if (name.uri == xml_namespace && is_declared) return;
  if (profile_ == Profile::plain) {
    findings_.error(
        "foreign-attribute", position,
        fmt::format("processors on the 2007 schema refuse {}; remove it", quote(name.written())));
  } else if (profile_ == Profile::polly) {
    findings_.warning("polly-attribute", position,
                      fmt::format("Polly may refuse {}; remove it", quote(name.written())));
  } else if (std::exchange(cites_draft_schema_, false)) {
    findings_.warning("draft-schema", position,
                      fmt::format("the file cites the 2007 draft schema, which refuses attributes "
                                  "such as {}; remove xsi:schemaLocation from <lexicon>",
                                  quote(name.written())));
  }
}

void ProfileChecks::check_polly_alphabet(std::string_view alphabet, Position position) {
  if (alphabet == "ipa" || alphabet == "x-sampa") return;
  findings_.error(
      "polly-alphabet", position,
      fmt::format(
          "Polly takes the alphabets ipa and x-sampa, not {}; transcribe the words in one of them",
          quote(alphabet)));
}

void ProfileChecks::check(const Lexeme& lexeme) {
  if (!is_service(profile_)) return;
  for (const std::string& grapheme : lexeme.graphemes) {
    const auto [first, is_new] =
        grapheme_lines_.try_emplace(std::hash<std::string>()(grapheme), lexeme.position.line);
    if (is_new || std::ranges::count(lexeme.graphemes, grapheme) > 1) continue;
    findings_.warning("shadowed-grapheme", lexeme.position,
                      fmt::format("{} already has a lexeme on line {}, and the service uses only "
                                  "one; remove the one you do not want",
                                  quote(grapheme), first->second));
  }
  if (profile_ == Profile::azure) check_azure(lexeme);
  for (const Spoken& spoken : lexeme.spoken) {
    if (checks_phones_ && !spoken.is_alias) check_phones(spoken);
    if (profile_ == Profile::polly &&
        count_characters(spoken.text) > polly_pronunciation_characters) {
      findings_.error("polly-length", spoken.position,
                      fmt::format("Polly takes {} characters in a pronunciation, and this has {}; "
                                  "give each word a lexeme of its own",
                                  polly_pronunciation_characters, count_characters(spoken.text)));
    }
  }
}

void ProfileChecks::check_azure(const Lexeme& lexeme) {
  const auto aliases =
      static_cast<std::size_t>(std::ranges::count(lexeme.spoken, true, &Spoken::is_alias));
  if (aliases == lexeme.spoken.size()) return;
  if (aliases > 0)
    findings_.error("azure-alias-and-phoneme", lexeme.position,
                    "Azure takes an <alias> or a <phoneme> in a lexeme, not both; remove one");
  for (const std::string& grapheme : lexeme.graphemes) {
    if (!contains(grapheme, ' ')) continue;
    findings_.error("azure-phrase", lexeme.position,
                    fmt::format("Azure gives no phoneme to the phrase {}; give it the alias {}, "
                                "and give that word the phoneme in a lexeme of its own",
                                quote(grapheme), quote(replace_all(grapheme, " ", ""))));
  }
  for (const Spoken& spoken : lexeme.spoken) {
    const std::string& text = spoken.text;
    if (spoken.is_alias || spoken.alphabet != "ipa") continue;
    if (contains(text, ' '))
      findings_.error("azure-space", spoken.position,
                      fmt::format("Azure takes no space in IPA; in {}, remove each, or put a dot "
                                  "where it parts syllables",
                                  quote(text)));
    if (nfd(text) != text)
      findings_.error(
          "azure-composed", spoken.position,
          fmt::format("Azure needs each accent as a character of its own; replace the text with {}",
                      quote(nfd(text))));
    const std::size_t stress = text.find("ˈ", 1);
    if (stress != std::string::npos && text[stress - 1] != '.' && text[stress - 1] != ' ') {
      findings_.warning("azure-syllables", spoken.position,
                        fmt::format("Azure places stress rightly only when all syllables are "
                                    "marked; put a dot between those of {}",
                                    quote(text)));
    }
  }
}

void ProfileChecks::check_phones(const Spoken& spoken) {
  if (spoken.alphabet != "ipa" && spoken.alphabet != "x-sampa") return;
  const Trie<char>& known = spoken.alphabet == "ipa" ? ipa_phones_ : x_sampa_phones_;
  const std::u32string text = to_utf32(nfd(spoken.text));
  // The longest phone is not always the right one, so every way of cutting is tried.
  std::vector<bool> reached(text.size() + 1);
  reached[0] = true;
  std::size_t furthest = 0;
  for (std::size_t at = 0; at <= text.size(); ++at) {
    if (!reached[at]) continue;
    furthest = at;
    known.for_each_match(std::u32string_view(text).substr(at),
                         [&](std::size_t length, char) { reached[at + length] = true; });
  }
  if (furthest == text.size()) return;
  findings_.error(
      "unknown-phone", spoken.position,
      fmt::format("the service has no phone with {} as in {}; use the nearest one of its table, as "
                  "akshara generate --profile {} does",
                  describe_character(text[furthest]), quote(spoken.text), profile_names[profile_]));
}

void ProfileChecks::check(const XmlTotals& totals) {
  if (profile_ == Profile::polly && totals.characters > polly_file_characters) {
    findings_.error(
        "polly-size", {},
        fmt::format("Polly takes {} in a lexicon, and this has {}; split it into several files",
                    counted(polly_file_characters, "character"),
                    counted(totals.characters, "character")));
  }
  if (profile_ == Profile::azure && totals.bytes > azure_file_bytes) {
    findings_.error(
        "azure-size", {},
        fmt::format("Azure takes 100 KB in a lexicon, and this has {}; split it into several files",
                    counted(totals.bytes, "byte")));
  }
}

}  // namespace akshara::pls
