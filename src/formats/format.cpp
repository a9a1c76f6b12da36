#include "formats/format.hpp"

#include <fmt/core.h>

#include "base/error.hpp"
#include "base/unicode.hpp"
#include "formats/formatters.hpp"
#include "pls/language_tag.hpp"

namespace akshara {
namespace {

Notation service_notation(const pls::PhoneMap& map, Alphabet alphabet) {
  const auto theirs = [&](const Symbol& symbol) {
    const std::string_view ours = symbol.view();
    const auto row = std::ranges::find(map.rows, ours, &pls::PhoneMap::Row::ours);
    std::string spelling;
    if (row != map.rows.end()) spelling = alphabet == Alphabet::ipa ? row->ipa : row->x_sampa;
    if (spelling.empty()) {
      throw Error({map.name},
                  fmt::format("the phone map has no {} for {}; add it",
                              alphabet == Alphabet::ipa ? "IPA" : "X-SAMPA", quote(ours)));
    }
    return Symbol(spelling);
  };
  Notation notation = ipa();
  for (std::size_t row = 0; row < phones().size(); ++row) {
    const auto phone = static_cast<Phone>(row);
    if (is_vowel(phone) || is_consonant(phone))
      notation.spellings.at(row)[0] = theirs(ipa().spellings.at(row)[0]);
    if (is_vowel(phone)) notation.spellings.at(row)[1] = theirs(ipa().spellings.at(row)[1]);
  }
  notation.primary = theirs(ipa().primary);
  notation.secondary = theirs(ipa().secondary);
  notation.syllable_break = theirs(ipa().syllable_break);
  return notation;
}

Notation hindi_notation(const FormatOptions& options, const pls::Profile& service) {
  const pls::PhoneMap map = pls::PhoneMap::load(service, options.phone_map);
  if (options.profile != pls::standard_profile && options.format != Format::pls) {
    throw Error("a profile is a kind of PLS; leave out --profile or --format");
  }
  if (!service.alphabets.empty() &&
      !contains(service.alphabets, alphabet_names[options.alphabet])) {
    throw Error(fmt::format("the {} profile takes only {}; leave out --alphabet", service.name,
                            join(service.alphabets, " and ")));
  }
  if (service.phone_map.empty()) return options.alphabet == Alphabet::ipa ? ipa() : x_sampa();
  Notation notation = service_notation(map, options.alphabet);
  if (service.has(pls::ServiceRule::single_words)) notation.word_break = notation.syllable_break;
  return notation;
}

}  // namespace

Style::Style(const FormatOptions& options, const Transcriber& transcriber)
    : FormatOptions(options),
      service(pls::profile_named(profile)),
      notation(hindi_notation(options, service)),
      language(transcriber.language().tag),
      has_prosody(transcriber.supports(Capability::prosody)) {
  if (!service.languages.empty() && !contains(service.languages, transcriber.language().code)) {
    throw Error(fmt::format("the {} profile is for --lang {} only; leave out --profile", profile,
                            join(service.languages, " or ")));
  }
  check_language();
  if (has_prosody) return;
  if (alphabet != Alphabet::ipa) throw Error("X-SAMPA is for Hindi only; leave that option out");
  notation = transcriber.notation();
}

Style::Style(const FormatOptions& options, const std::string& tag)
    : FormatOptions(options),
      service(pls::profile_named(profile)),
      notation(hindi_notation(options, service)),
      language(tag),
      has_prosody(ascii_lower(tag + '-').starts_with("hi-")) {
  // Services name a language by its country too.
  if (ascii_lower(tag) == "hi" && (!service.phone_map.empty() || is_for_engine()))
    language = "hi-IN";
  check_language();
}

void Style::check_language() {
  if (!has_prosody &&
      (format == Format::festival || needed_only || (is_for_engine() && format != Format::google)))
    throw Error(
        "Festival, espeak-ng, Sarvam and --needed are for Hindi only; leave that option out");
  if (service.lacks_language(language))
    throw Error(fmt::format("{} has no voice for {}", service.title, quote(language)));
  if (!language_tag.empty()) {
    pls::Findings findings([](const Finding& finding) {
      if (finding.severity == Severity::error) throw Error(finding.message);
    });
    pls::check_language_tag(language = language_tag, {}, findings);
    findings.flush();
  }
  if (service.has(pls::ServiceRule::full_locale) && !contains(language, '-'))
    throw Error(fmt::format("{} needs a country after {}; name both with --xml-lang, as in hi-IN",
                            service.title, quote(language)));
}

std::string_view Style::entry_noun() const {
  if (format == Format::pls) return "lexeme";
  return is_for_engine() ? "word" : "line";
}

std::unique_ptr<Formatter> make_formatter(const Style& style) {
  switch (style.format) {
    case Format::pls: return make_pls_formatter(style);
    case Format::tsv: return make_tsv_formatter(style);
    case Format::json: return make_json_formatter(style);
    case Format::festival: return make_festival_formatter(style);
    case Format::espeak: return make_espeak_formatter();
    case Format::festival_nsk: return make_nsk_formatter();
    case Format::sarvam: return make_sarvam_formatter(style);
    case Format::google: return make_google_formatter(style);
    default: return make_kaldi_formatter(style);
  }
}

std::string source_of(const Sense& sense, bool has_prosody) {
  if (!has_prosody) return "model";
  if (sense.entries.empty()) return "rules";
  std::vector<std::string> names;
  for (const Entry* entry : sense.entries) {
    std::string name =
        std::string(entry->built_in ? "built-in:" : "store:").append(entry_kind_names[entry->kind]);
    if (!contains(names, name)) names.push_back(std::move(name));
  }
  return join(names, ",");
}

}  // namespace akshara
