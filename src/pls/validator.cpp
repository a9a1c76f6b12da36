#include "pls/validator.hpp"

#include <fmt/core.h>

#include "base/unicode.hpp"
#include "pls/profile_checks.hpp"
#include "pls/pronunciation_checks.hpp"
#include "pls/reader.hpp"

namespace akshara::pls {
namespace {

/// Words are kept as hashes, so that a million lexemes take some tens of megabytes.
class Repeats {
 public:
  explicit Repeats(bool finds_conflicts) : finds_conflicts_(finds_conflicts) {}

  void check(const Lexeme& lexeme, Findings& findings) {
    if (lexeme.graphemes.empty()) return;
    key_ = lexeme.role;
    for (const std::string& grapheme : lexeme.graphemes) key_.append("\n").append(grapheme);
    for (const Spoken& spoken : lexeme.spoken)
      key_.append(spoken.is_alias ? "\r" : "\t").append(spoken.text);
    const auto [first, is_new] = lines_.try_emplace(
        std::hash<std::string>()(key_), static_cast<std::uint32_t>(lexeme.position.line));
    if (is_new) {
      check_conflicts(lexeme, findings);
      return;
    }
    findings.warning("repeated-lexeme", lexeme.position,
                     fmt::format("the lexeme for {} repeats the one on line {}; remove it",
                                 quote(lexeme.graphemes[0]), first->second));
  }

 private:
  struct FirstReading {
    std::uint32_t line;
    /// Where it starts in sounds_.
    std::uint32_t sound;
  };

  /// An alphabet, or nothing for an alias; then a tab, the text and a line end. They are converted
  /// only when they differ, since that is slow.
  bool is_same_sound(std::size_t one, std::size_t other) const {
    const auto at = [&](std::size_t start) {
      return std::string_view(sounds_).substr(start, sounds_.find('\n', start) - start);
    };
    const auto comparable = [](std::string_view sound) {
      const std::size_t tab = sound.find('\t');
      return comparable_phones(sound.substr(tab + 1), sound.substr(0, tab));
    };
    return at(one) == at(other) || comparable(at(one)) == comparable(at(other));
  }

  void check_conflicts(const Lexeme& lexeme, Findings& findings) {
    if (lexeme.spoken.empty() || !finds_conflicts_) return;
    const auto preferred = std::ranges::find(lexeme.spoken, true, &Spoken::prefer);
    const Spoken& said = preferred == lexeme.spoken.end() ? lexeme.spoken.front() : *preferred;
    const FirstReading reading{static_cast<std::uint32_t>(lexeme.position.line),
                               static_cast<std::uint32_t>(sounds_.size())};
    if (!said.is_alias) sounds_ += said.alphabet;
    sounds_.append("\t").append(said.text) += '\n';
    static const std::vector<Role> no_role(1);
    for (const std::string& grapheme : lexeme.graphemes) {
      bool has_warned = false;
      for (const Role& role : lexeme.roles.empty() ? no_role : lexeme.roles) {
        key_.assign(role.uri).append(" ").append(role.local).append("\n").append(nfc(grapheme));
        const FirstReading first =
            readings_.try_emplace(std::hash<std::string>()(key_), reading).first->second;
        if (is_same_sound(first.sound, reading.sound) || std::exchange(has_warned, true)) continue;
        findings.warning("conflicting-readings", lexeme.position,
                         fmt::format("{} is said otherwise on line {}, and a synthesiser uses only "
                                     "one; remove one, or give them different roles",
                                     quote(grapheme), first.line));
      }
    }
  }

  bool finds_conflicts_;
  tsl::robin_map<std::size_t, FirstReading> readings_;
  std::string sounds_;
  std::string key_;
  tsl::robin_map<std::size_t, std::uint32_t> lines_;
};

void check_preferences(const Lexeme& lexeme, Findings& findings) {
  bool seen = false;
  for (const Spoken& spoken : lexeme.spoken) {
    if (!spoken.prefer || !std::exchange(seen, true)) continue;
    findings.warning("two-preferred", spoken.position,
                     "an earlier pronunciation of this lexeme is preferred too, and wins; keep "
                     "prefer=\"true\" on only one");
  }
}

}  // namespace

Verdict validate(InputFile file, const ValidateOptions& options, const FindingSink& sink) {
  Findings findings(sink);
  const Profile& rules = profile_named(options.profile);
  ProfileChecks profile(rules, options.phone_map, findings);
  // A service has a rule of its own for a second lexeme.
  Repeats repeats(!rules.has(ServiceRule::one_reading));
  std::size_t lexemes = 0;
  const Severity bad_ipa =
      rules.has(ServiceRule::one_reading) ? Severity::error : Severity::warning;
  Visitor visitor;
  visitor.header = [&](const Header& header) { profile.check(header); };
  visitor.element = [&](Tag tag, const XmlElement& element) { profile.check(tag, element); };
  visitor.lexeme = [&](const Lexeme& lexeme) {
    ++lexemes;
    for (const Spoken& spoken : lexeme.spoken) check_pronunciation(spoken, bad_ipa, findings);
    check_preferences(lexeme, findings);
    repeats.check(lexeme, findings);
    profile.check(lexeme);
  };
  const XmlTotals totals = scan_lexicon(file, visitor, findings, true);
  profile.check(totals);
  findings.flush();
  return {findings.errors(), findings.warnings(), lexemes, totals.complete};
}

}  // namespace akshara::pls
