#include "pls/pronunciation_checks.hpp"

#include <fmt/core.h>

#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "phonology/x_sampa.hpp"

namespace akshara::pls {
namespace {

bool is_ipa(char32_t c) {
  if (c < 0x80) return (c >= U'a' && c <= U'z') || c == U' ' || c == U'.' || c == U'-' || c == U'|';
  if ((c >= 0x0250 && c <= 0x036F) || (c >= 0x1D00 && c <= 0x1DFF) ||
      contains(std::u32string_view(U"æðøħŋœβθχǀǁǂǃⁿⱱ‖‿↗↘↑↓ꜛꜜ"), c))
    return true;
  // A letter with its accent composed, such as ã.
  const std::u32string parts = to_utf32(nfd(to_utf8({&c, 1})));
  return parts.size() > 1 && (parts[0] >= U'a' && parts[0] <= U'z');
}

bool is_enclosed(std::string_view text) {
  return text.size() > 1 && ((text.front() == '/' && text.back() == '/') ||
                             (text.front() == '[' && text.back() == ']'));
}

/// After a consonant and before no other, an apostrophe may as well mark an ejective (k'a) or a
/// soft consonant. At the end of a word it marks no syllable.
bool has_doubtful_apostrophe(std::string_view text) {
  const std::string plain = replace_all(std::string(text), "’", "'");
  for (std::size_t at = plain.find('\''); at != std::string::npos; at = plain.find('\'', at + 1)) {
    const std::string_view after = std::string_view(plain).substr(at + 1);
    if (after.empty() || after.starts_with(' ') || after.starts_with('.')) return true;
    std::u32string before = to_utf32(plain.substr(0, at));
    std::erase_if(before, [](char32_t c) { return c == U':' || (c >= 0x02B0 && c <= 0x036F); });
    if (!before.empty() && !contains(std::u32string_view(U" .-|"), before.back()) &&
        !starts_with_vowel(to_utf8(before.substr(before.size() - 1))) && starts_with_vowel(after))
      return true;
  }
  return false;
}

std::string with_ipa_marks(std::string_view text) {
  std::string out = replace_all(std::string(text), ":", "ː");
  if (has_doubtful_apostrophe(text)) return out;
  return replace_all(replace_all(out, "'", "ˈ"), "’", "ˈ");
}

void check_ipa(const Spoken& spoken, Severity severity, Findings& findings) {
  const auto add = [&](std::string_view rule, std::string message) {
    findings.add({severity, std::string(rule), spoken.position, std::move(message)});
  };
  std::string_view text = spoken.text;
  if (is_enclosed(text)) {
    add("ipa-slashes",
        fmt::format("{} has slashes or brackets around it, which are not IPA; remove them",
                    quote(text)));
    text = text.substr(1, text.size() - 2);
  }
  bool told_ascii = false;
  for (std::size_t at = 0; at < text.size();) {
    const char32_t character = next_character(text, at);
    if (is_ipa(character)) continue;
    if (!contains(std::u32string_view(U"':’"), character)) {
      add("not-ipa", fmt::format("{} in {} is not IPA; correct it, name the right alphabet, or use "
                                 "<alias> for a respelling",
                                 describe_character(character), quote(text)));
      return;
    }
    if (std::exchange(told_ascii, true)) continue;
    add("ipa-ascii",
        has_doubtful_apostrophe(text)
            ? fmt::format("{} has a keyboard ', which is not IPA; write ˈ before a stressed "
                          "syllable, ʼ after an ejective, or ʲ after a soft consonant",
                          quote(text))
            : fmt::format("{} has a keyboard ' or : where IPA has ˈ or ː; write {}", quote(text),
                          quote(with_ipa_marks(text))));
  }
}

/// Some IPA letters are left out, because languages spell with them.
bool looks_like_ipa(std::string_view text) {
  const auto is_only_ipa = [](char32_t c) {
    return (c >= 0x0250 && c <= 0x02AF && !contains(std::u32string_view(U"əɛɔɓɗɲɨɣ"), c)) ||
           c == U'ˈ' || c == U'ˌ' || c == U'ː';
  };
  return std::ranges::any_of(to_utf32(text), is_only_ipa);
}

/// The number of labels, or 0 if they are not in our notation.
std::size_t count_labels(std::string_view prosody) {
  std::size_t count = 0;
  for (;;) {
    const std::size_t length = prosody.starts_with('(') ? prosody.find(')') + 1 : 1;
    const std::string_view unit = prosody.substr(0, length);
    if (unit != "w" && unit != "x" && unit != "(s)" && unit != "(s w)") return 0;
    count += unit == "(s w)" ? 2 : 1;
    if (prosody.size() == length) return count;
    if (prosody[length] != ' ') return 0;
    prosody.remove_prefix(length + 1);
  }
}

std::size_t count_weights(std::string_view weights) {
  for (std::size_t at = 0; at < weights.size(); ++at) {
    if (!contains(std::string_view(at % 2 == 0 ? "LHS" : " "), weights[at])) return 0;
  }
  return (weights.size() + 1) / 2;
}

void check_extension(const Spoken& spoken, Findings& findings) {
  if (!spoken.variant.empty() &&
      !contains(std::array{"formal", "informal", "frozen", "broadcast"}, spoken.variant)) {
    findings.error("ak-variant", spoken.position,
                   fmt::format("{} is not a variant; write formal, informal, frozen or broadcast",
                               quote(spoken.variant)));
  }
  const std::size_t syllables =
      1 + std::ranges::count_if(spoken.text, [](char c) { return c == '.' || c == ' '; });
  const auto check = [&](std::string_view rule, const std::string& value, std::size_t count,
                         std::string_view example) {
    if (value.empty()) return;
    const std::string_view name = rule.substr(3);
    if (count == 0) {
      findings.error(rule, spoken.position,
                     fmt::format("ak:{} cannot be {}; write it as in \"{}\", or remove it", name,
                                 quote(value), example));
    } else if (count != syllables) {
      findings.error("ak-syllables", spoken.position,
                     fmt::format("ak:{} describes {}, but {} has {}; correct it or remove it", name,
                                 counted(count, "syllable"), quote(spoken.text), syllables));
    }
  };
  check("ak-prosody", spoken.prosody, count_labels(spoken.prosody), "(s w) x");
  check("ak-weight", spoken.weight, count_weights(spoken.weight), "L H S");
}

}  // namespace

bool starts_with_vowel(std::string_view ipa) {
  const std::u32string letters = to_utf32(nfd(ipa));
  return !letters.empty() &&
         contains(std::u32string_view(U"aeiouyæøœɐɑɒɔəɘɚɛɜɝɞɤɨɪɯɵɶʉʊʌʏ"), letters.front());
}

std::optional<std::string> mended_ipa(std::string_view text) {
  while (is_enclosed(text)) text = trim(text.substr(1, text.size() - 2));
  const std::string mended = with_ipa_marks(text);
  const auto may_stay = [](char32_t c) { return is_ipa(c) || c == U'\'' || c == U'’'; };
  return std::ranges::all_of(to_utf32(mended), may_stay) ? std::optional(mended) : std::nullopt;
}

std::optional<std::string> plain_ipa(std::string_view text) {
  const std::optional<std::string> mended = mended_ipa(text);
  return mended && std::ranges::all_of(to_utf32(*mended), is_ipa) ? mended : std::nullopt;
}

std::string comparable_phones(std::string_view text, std::string_view alphabet) {
  if (alphabet == "ipa") return "ipa " + comparable_ipa(text);
  if (alphabet == "x-sampa") return "ipa " + comparable_ipa(x_sampa_to_ipa(text));
  return fmt::format("{} {}", alphabet, nfc(text));
}

void check_pronunciation(const Spoken& spoken, Severity severity, Findings& findings) {
  if (spoken.text.empty()) {
    findings.warning("empty-pronunciation", spoken.position,
                     fmt::format("this <{}> is empty, so the word is silenced or the entry "
                                 "ignored; fill it in or remove it",
                                 spoken.is_alias ? "alias" : "phoneme"));
  } else if (!spoken.is_alias) {
    if (spoken.alphabet == "ipa") check_ipa(spoken, severity, findings);
    check_extension(spoken, findings);
  } else if (looks_like_ipa(spoken.text)) {
    findings.warning("alias-is-ipa", spoken.position,
                     fmt::format("the alias {} looks like IPA, but an alias is read as ordinary "
                                 "words; change <alias> to <phoneme>",
                                 quote(spoken.text)));
  }
}

}  // namespace akshara::pls
