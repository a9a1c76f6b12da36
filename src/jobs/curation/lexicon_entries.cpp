#include "jobs/curation/lexicon_entries.hpp"

#include <fmt/core.h>

#include <map>

#include "base/unicode.hpp"
#include "engine/entries/entry_value.hpp"
#include "jobs/verbalizing.hpp"
#include "phonology/ipa_reader.hpp"
#include "pls/reader.hpp"
#include "script/repair.hpp"

namespace akshara {
namespace {

/// The synthesiser's choice goes first. A phoneme with no ak:variant fills the first free variant.
void convert(const std::string& word, const std::string& pos, std::vector<pls::Spoken>& all,
             const std::string& file, std::vector<PlacedEntry>& out, const Reporter& report) {
  const auto preferred = std::ranges::find(all, true, &pls::Spoken::prefer);
  if (preferred != all.end()) std::rotate(all.begin(), preferred, preferred + 1);
  std::vector<Variant> taken;
  std::vector<std::string_view> seen;
  for (const pls::Spoken& spoken : all) {
    if (contains(seen, spoken.text)) continue;
    seen.emplace_back(spoken.text);
    const Place place{file, spoken.position.line, spoken.position.column};
    const bool is_first = &spoken == all.data();
    try {
      const Variant free = contains(taken, Variant::formal) ? Variant::informal : Variant::formal;
      const Variant variant = spoken.variant.empty() ? free : parse_variant(spoken.variant);
      if (!is_first && (spoken.is_alias || all.front().is_alias || contains(taken, variant))) {
        report({Severity::warning, place,
                fmt::format("left out {} for {}: the store holds one alias, or one pronunciation "
                            "for each variant",
                            quote(spoken.text), quote(word))});
        continue;
      }
      taken.push_back(variant);
      const std::string alias = spoken.is_alias ? alias_in_hindi(spoken.text) : "";
      if (spoken.is_alias && alias != spoken.text)
        report({Severity::note, place,
                fmt::format("the alias {} is kept as {}", quote(spoken.text), quote(alias))});
      out.push_back(
          {checked(spoken.is_alias ? Entry{EntryKind::alias, word, alias, pos}
                                   : Entry{EntryKind::pronunciation, word,
                                           lexicon_ipa(spoken.text, spoken.alphabet), pos, variant,
                                           is_first && variant != Variant::formal}),
           place, true});
    } catch (const Error& error) {
      report({Severity::error, place, error.cause()});
    }
  }
}

}  // namespace

std::vector<PlacedEntry> read_lexicon_entries(InputFile file, const Reporter& report) {
  const std::string name = file.name();
  std::map<std::pair<std::string, std::string>, std::vector<pls::Spoken>> words;
  const auto take = [&](const pls::Lexeme& lexeme) {
    if (lexeme.graphemes.empty() || lexeme.spoken.empty()) {
      report({Severity::error,
              {name, lexeme.position.line, lexeme.position.column},
              "this lexeme lacks a grapheme or a pronunciation; complete it or remove it"});
      return;
    }
    for (const std::string& grapheme : lexeme.graphemes) {
      for (const pls::Role& role :
           lexeme.roles.empty() ? std::vector<pls::Role>(1) : lexeme.roles) {
        std::ranges::copy(lexeme.spoken, std::back_inserter(words[{repair(grapheme), role.local}]));
      }
    }
  };
  pls::read_lexicon(std::move(file), take, report);
  std::vector<PlacedEntry> entries;
  for (auto& [key, spoken] : words) convert(key.first, key.second, spoken, name, entries, report);
  return entries;
}

}  // namespace akshara
