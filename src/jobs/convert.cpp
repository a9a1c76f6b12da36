#include "jobs/convert.hpp"

#include <fmt/core.h>
#include <unicode/translit.h>

#include <set>

#include "base/data_table.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "io/output_file.hpp"
#include "script/brahmi.hpp"
#include "script/it3.hpp"

namespace akshara {
namespace {

/// Null for nothing named. IT3 and ISCII pass through Devanagari.
const Script* script_for(const std::string& name) {
  if (name.empty()) return nullptr;
  if (name == "it3" || name == "iscii") return &scripts().front();
  if (const Script* script = script_named(name)) return script;
  std::vector<std::string> names;
  for (const Script& script : scripts()) names.push_back(ascii_lower(script.name));
  throw Error(fmt::format("{} is not a script; use it3, iscii, {}, or --font for a legacy font",
                          quote(name), join(names, ", ")));
}

std::u32string first_half_of_double(const std::u32string& letters) {
  if (letters.empty() || letter_kind(letters[0]) != LetterKind::consonant) return {};
  static const std::vector<DataRow> aspirates = data_table("lexicon/devanagari/aspirates.tsv");
  for (const DataRow& row : aspirates) {
    if (letters.starts_with(to_utf32(row[0]))) return to_utf32(row[1]) + letter::virama;
  }
  return {letters[0], letter::virama};
}

/// Rewrites, in a script's plain letters, those that ICU would drop or pass over.
std::u32string spell_out(std::u32string_view text, const Script& script, const Script& to) {
  constexpr char32_t addak = U'\u0A71';
  const bool lacks_sign_ri = !to.has_letter(to.first + (U'ृ' - letter::first));
  std::u32string out;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (!script.has_letter(text[at])) {
      out += text[at];
      continue;
    }
    std::u32string twins = common_letters(to_utf8(text.substr(at, 1)));
    if (text[at] == addak)
      twins = first_half_of_double(common_letters(to_utf8(text.substr(at + 1, 1))));
    if (twins == U"ृ" && lacks_sign_ri) twins = to_utf32(named_words("sign-ri").front());
    for (const char32_t twin : twins)
      out += static_cast<char32_t>(twin - letter::first + script.first);
  }
  return out;
}

/// ICU knows what to write for a letter that the other script lacks.
class ScriptChanger {
 public:
  std::string change(std::string_view line, const Script* from, const Script& to) {
    std::set<const Script*> present;
    for (const char32_t character : to_utf32(line)) {
      const Script* script = script_of(character);
      if (script && script != &to && (!from || script == from) && character != U'।' &&
          character != U'॥')
        present.insert(script);
    }
    std::u32string letters = to_utf32(line);
    for (const Script* script : present) letters = spell_out(letters, *script, to);
    icu::UnicodeString text = icu::UnicodeString::fromUTF8(to_utf8(letters));
    for (const Script* script : present) {
      std::unique_ptr<icu::Transliterator>& changer = changers_[script];
      UErrorCode status = U_ZERO_ERROR;
      if (!changer)
        changer.reset(icu::Transliterator::createInstance(
            fmt::format("{}-{}", script->name, to.name).c_str(), UTRANS_FORWARD, status));
      if (!changer) throw Error(fmt::format("ICU cannot convert {} to {}", script->name, to.name));
      changer->transliterate(text);
    }
    std::string out;
    return text.toUTF8String(out);
  }

 private:
  std::map<const Script*, std::unique_ptr<icu::Transliterator>> changers_;
};

}  // namespace

ConvertSummary convert(const ConvertOptions& options, const Reporter& report) {
  const std::string from_name = ascii_lower(options.from);
  const std::string to_name = ascii_lower(options.to);
  const Script* from = script_for(from_name);
  const Script* to = script_for(to_name.empty() && from ? "devanagari" : to_name);
  TextOptions text = options.text;
  if (from_name == "iscii") text.encoding = "iscii";
  if (from_name == "it3" && text.encoding.empty()) text.encoding = "unicode";
  refuse_same_file(options.input, options.output);
  TextSource source(InputFile(options.input), text, report);
  OutputFile output(options.output);
  ScriptChanger changer;
  ConvertSummary summary;
  std::size_t nuktas_lost = 0;
  while (const auto line = source.next_decoded()) {
    std::string out = from_name == "it3" ? from_it3(*line) : std::string(*line);
    if (to) out = changer.change(out, from, *to);
    if (to_name == "it3") out = to_it3(out, nuktas_lost);
    if (to_name == "iscii")
      out = encode(out, "iscii", [&](char32_t character) {
        return Error({source.name(), source.line()},
                     fmt::format("ISCII has no {}; remove it or write it another way",
                                 describe_character(character)));
      });
    if (source.font()) ++summary.lines_by_font[source.font()->title()];
    if (options.names_fonts) output.write((source.font() ? source.font()->name() : "none") + "\t");
    output.write(out + '\n');
    ++summary.lines;
  }
  output.commit();
  if (nuktas_lost > 0)
    report({Severity::warning,
            {source.name()},
            fmt::format("IT3 has no nukta, so {} left out", counted(nuktas_lost, "was", "were"))});
  return summary;
}

}  // namespace akshara
