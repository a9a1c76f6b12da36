#include "pls/profile_checks.hpp"

#include <fmt/core.h>

#include "base/unicode.hpp"

namespace akshara::pls {

ProfileChecks::ProfileChecks(const Profile& profile, const std::string& phone_map,
                             Findings& findings)
    : profile_(profile), findings_(findings), has_own_map_(!phone_map.empty()) {
  for (const PhoneMap::Row& row : PhoneMap::load(profile, phone_map).rows) {
    ipa_phones_[to_utf32(row.ipa)] = 1;
    x_sampa_phones_[to_utf32(row.x_sampa)] = 1;
    if (!row.ours.empty() && row.ours != row.ipa) nearest_[to_utf32(row.ours)] = row.ipa;
  }
  for (const DataRow& row : data_table("lexicon/hindi/ipa-spellings.tsv")) {
    const std::string* theirs = nearest_.find(to_utf32(row[1]));
    if (!nearest_.find(to_utf32(row[0])))
      nearest_[to_utf32(row[0])] = std::string(theirs ? *theirs : row[1]);
  }
  ipa_phones_[U" "] = x_sampa_phones_[U" "] = 1;
}

void ProfileChecks::check(const Header& header) {
  if (profile_.lacks_language(header.language)) {
    findings_.error(rule("language"), header.position,
                    fmt::format("{} has no voice for {}; use another service", profile_.title,
                                quote(header.language)));
  } else if (profile_.has(ServiceRule::full_locale) && !contains(header.language, '-')) {
    findings_.error(rule("language"), header.position,
                    fmt::format("{} needs a country after {}; write it as in hi-IN", profile_.title,
                                quote(header.language)));
  }
  // A built-in map has the phones of our languages only.
  checks_phones_ =
      has_own_map_ || (profile_.has(ServiceRule::published_phones) &&
                       contains(profile_.languages, ascii_lower(split(header.language, '-')[0])));
}

std::string ProfileChecks::rule(std::string_view topic) const {
  return fmt::format("{}-{}", profile_.name, topic);
}

void ProfileChecks::check(Tag tag, const XmlElement& element) {
  const Position position = element.position;
  if (const XmlAttribute* schema = tag == Tag::lexicon
                                       ? find_attribute(element, xsi_namespace, "schemaLocation")
                                       : nullptr) {
    cites_draft_schema_ = schema->value.find("/2007/") != std::string_view::npos;
  }
  const auto names_element = [&](std::string_view markup) {
    return markup.starts_with('<') && markup.substr(1, markup.size() - 2) == tag_names[tag];
  };
  if (std::ranges::any_of(profile_.refused, names_element)) {
    findings_.error(rule("element"), position,
                    fmt::format("{} takes no <{}>; remove it", profile_.title, tag_names[tag]));
    return;
  }
  if (std::ranges::any_of(profile_.doubtful, names_element))
    findings_.warning(rule("element"), position,
                      fmt::format("{} may refuse <{}>; remove it", profile_.title, tag_names[tag]));
  for (const XmlAttribute& attribute : element.attributes)
    check_attribute(tag, attribute, position);
}

void ProfileChecks::check_attribute(Tag tag, const XmlAttribute& attribute, Position position) {
  const XmlName& name = attribute.name;
  const std::string markup = "@" + std::string(name.local);
  if (tag != Tag::lexicon && contains(profile_.refused, "@*")) {
    findings_.error(rule("attribute"), position,
                    fmt::format("{} takes no attribute on <{}>; remove {}", profile_.title,
                                tag_names[tag], quote(name.written())));
  } else if (!name.uri.empty() && name.uri != xsi_namespace) {
    check_foreign(tag, attribute, position);
  } else if (name.local == "alphabet") {
    check_alphabet(attribute.value, position);
  } else if (contains(profile_.refused, markup)) {
    findings_.error(rule("attribute"), position,
                    fmt::format("{} takes no {}; remove it", profile_.title, quote(name.local)));
  } else if (contains(profile_.doubtful, markup)) {
    findings_.warning(
        rule("attribute"), position,
        fmt::format(
            "{} may ignore or refuse {}; remove it, and put the pronunciation you want first",
            profile_.title, quote(name.local)));
  }
}

void ProfileChecks::check_foreign(Tag tag, const XmlAttribute& attribute, Position position) {
  const XmlName& name = attribute.name;
  const bool is_declared = tag == Tag::lexicon ? name.local == "lang" || name.local == "base"
                                               : tag == Tag::lexeme && name.local == "id";
  if (name.uri == xml_namespace && is_declared) return;
  if (contains(profile_.refused, "@foreign")) {
    findings_.error("foreign-attribute", position,
                    fmt::format("{} refuses {}; remove it", profile_.title, quote(name.written())));
  } else if (contains(profile_.doubtful, "@foreign")) {
    findings_.warning(
        rule("attribute"), position,
        fmt::format("{} may refuse {}; remove it", profile_.title, quote(name.written())));
  } else if (std::exchange(cites_draft_schema_, false)) {
    findings_.warning("draft-schema", position,
                      fmt::format("the file cites the 2007 draft schema, which refuses attributes "
                                  "such as {}; remove xsi:schemaLocation from <lexicon>",
                                  quote(name.written())));
  }
}

void ProfileChecks::check_alphabet(std::string_view alphabet, Position position) {
  if (profile_.alphabets.empty() || contains(profile_.alphabets, alphabet)) return;
  findings_.error(rule("alphabet"), position,
                  fmt::format("{} does not take the alphabet {}; transcribe the words in {}",
                              profile_.title, quote(alphabet), join(profile_.alphabets, " or ")));
}

void ProfileChecks::check(const Lexeme& lexeme) {
  has_lexeme_ = true;
  if (!profile_.has(ServiceRule::one_reading)) return;
  for (const std::string& grapheme : lexeme.graphemes) {
    const auto [first, is_new] =
        grapheme_lines_.try_emplace(std::hash<std::string>()(grapheme), lexeme.position.line);
    if (is_new || std::ranges::count(lexeme.graphemes, grapheme) > 1) continue;
    const bool is_fatal =
        profile_.has(ServiceRule::strict_lexemes) || profile_.has(ServiceRule::one_value);
    findings_.add({is_fatal ? Severity::error : Severity::warning, "shadowed-grapheme",
                   lexeme.position,
                   fmt::format("{} already has a lexeme on line {}, and the service uses only "
                               "one; remove the one you do not want",
                               quote(grapheme), first->second)});
  }
  check_counts(lexeme);
  check_phoneme_lexeme(lexeme);
  for (const Spoken& spoken : lexeme.spoken) {
    if (checks_phones_ && !spoken.is_alias) check_phones(spoken);
    if (profile_.most_in_value > 0 && count_characters(spoken.text) > profile_.most_in_value) {
      findings_.error(
          rule("length"), spoken.position,
          fmt::format("{} takes {} characters in a pronunciation, and this has {}; "
                      "give each word a lexeme of its own",
                      profile_.title, profile_.most_in_value, count_characters(spoken.text)));
    }
  }
}

void ProfileChecks::check_counts(const Lexeme& lexeme) {
  const bool takes_one_value = profile_.has(ServiceRule::one_value);
  if (lexeme.graphemes.size() > 1 && profile_.has(ServiceRule::first_grapheme)) {
    findings_.add({takes_one_value ? Severity::error : Severity::warning, rule("graphemes"),
                   lexeme.position,
                   fmt::format("{} reads one <grapheme> in a lexeme; give {} a lexeme of its own, "
                               "as akshara export --profile {} does",
                               profile_.title, quote(lexeme.graphemes[1]), profile_.name)});
  }
  if (lexeme.spoken.size() > 1 && takes_one_value)
    findings_.error(
        rule("pronunciations"), lexeme.position,
        fmt::format("{} ignores a lexeme with several pronunciations; keep one", profile_.title));
  for (const std::string& grapheme : lexeme.graphemes) {
    if (profile_.has(ServiceRule::no_phrases) && contains(grapheme, ' '))
      findings_.error(rule("phrase"), lexeme.position,
                      fmt::format("{} never matches the phrase {}; list its words one by one",
                                  profile_.title, quote(grapheme)));
  }
  for (const Spoken& spoken : lexeme.spoken) {
    if (spoken.text.empty() && profile_.has(ServiceRule::strict_lexemes))
      findings_.error(
          rule("empty"), spoken.position,
          fmt::format("{} takes no empty pronunciation; fill it in or remove it", profile_.title));
  }
}

void ProfileChecks::check_phoneme_lexeme(const Lexeme& lexeme) {
  const auto aliases =
      static_cast<std::size_t>(std::ranges::count(lexeme.spoken, true, &Spoken::is_alias));
  if (aliases == lexeme.spoken.size()) return;
  if (aliases > 0 && profile_.has(ServiceRule::alias_or_phoneme))
    findings_.error(
        rule("alias-and-phoneme"), lexeme.position,
        fmt::format("{} takes an <alias> or a <phoneme> in a lexeme, not both; remove one",
                    profile_.title));
  for (const std::string& grapheme : lexeme.graphemes) {
    if (!profile_.has(ServiceRule::single_words) || !contains(grapheme, ' ')) continue;
    findings_.error(
        rule("phrase"), lexeme.position,
        fmt::format("{} gives no phoneme to the phrase {}; give it the alias {}, "
                    "and give that word the phoneme in a lexeme of its own",
                    profile_.title, quote(grapheme), quote(replace_all(grapheme, " ", ""))));
  }
  for (const Spoken& spoken : lexeme.spoken) {
    if (!spoken.is_alias && spoken.alphabet == "ipa") check_ipa_form(spoken);
  }
}

void ProfileChecks::check_ipa_form(const Spoken& spoken) {
  const std::string& text = spoken.text;
  if (profile_.has(ServiceRule::single_words) && contains(text, ' '))
    findings_.error(rule("space"), spoken.position,
                    fmt::format("{} takes no space in IPA; in {}, remove each, or put a dot "
                                "where it parts syllables",
                                profile_.title, quote(text)));
  for (const std::string_view markup : profile_.refused) {
    const std::string_view symbol = markup.substr(1, markup.size() - 2);
    if (markup.starts_with('/') && text.find(symbol) != std::string::npos)
      findings_.error(rule("symbol"), spoken.position,
                      fmt::format("{} takes no {} in IPA; remove it from {}", profile_.title,
                                  quote(symbol), quote(text)));
  }
  if (profile_.has(ServiceRule::decomposed) && decomposed_ipa(text) != text)
    findings_.error(
        rule("composed"), spoken.position,
        fmt::format("{} needs each accent as a character of its own; replace the text with {}",
                    profile_.title, quote(decomposed_ipa(text))));
  const std::size_t stress = text.find("ˈ", 1);
  if (profile_.has(ServiceRule::marked_syllables) && stress != std::string::npos &&
      text[stress - 1] != '.' && text[stress - 1] != ' ') {
    findings_.warning(rule("syllables"), spoken.position,
                      fmt::format("{} places stress rightly only when all syllables are "
                                  "marked; put a dot between those of {}",
                                  profile_.title, quote(text)));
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
      fmt::format(
          "the service has no phone with {} as in {}; {}, as akshara export --profile {} does",
          describe_character(text[furthest]), quote(spoken.text),
          advise_on_phone(spoken.alphabet, text, furthest), profile_.name));
}

/// The character at fault may be the first of its phone, or a mark inside it.
std::string ProfileChecks::advise_on_phone(std::string_view alphabet, std::u32string_view text,
                                           std::size_t fault) const {
  for (std::size_t start = fault - std::min<std::size_t>(fault, 2);
       alphabet == "ipa" && start <= fault; ++start) {
    const auto match = nearest_.longest(text.substr(start));
    if (match.value && start + match.length > fault)
      return fmt::format("write {}, its nearest, for {}", quote(*match.value),
                         quote(to_utf8(text.substr(start, match.length))));
  }
  return "use the nearest one of its table";
}

void ProfileChecks::check(const XmlTotals& totals) {
  if (!has_lexeme_ && totals.complete && profile_.has(ServiceRule::strict_lexemes))
    findings_.error(rule("empty"), {},
                    fmt::format("{} takes no lexicon without a lexeme; add one", profile_.title));
  const std::size_t size = profile_.counts_characters ? totals.characters : totals.bytes;
  if (profile_.most_in_file == 0 || size <= profile_.most_in_file) return;
  const std::string_view unit = profile_.counts_characters ? "character" : "byte";
  findings_.error(
      rule("size"), {},
      fmt::format("{} takes {} in a lexicon, and this has {}; split it into several files",
                  profile_.title, counted(profile_.most_in_file, unit), counted(size, unit)));
}

}  // namespace akshara::pls
