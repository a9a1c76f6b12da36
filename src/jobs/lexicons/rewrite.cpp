#include "jobs/lexicons/rewrite.hpp"

#include <fmt/core.h>

#include "base/unicode.hpp"
#include "phonology/x_sampa.hpp"
#include "pls/edit/document.hpp"
#include "pls/pronunciation_checks.hpp"

namespace akshara {
namespace {

/// A value that cannot be converted keeps its own alphabet.
void convert_alphabet(const pls::Document& document, Alphabet alphabet, const Reporter& report) {
  for (const pugi::xml_node lexeme : document.children(document.root(), pls::Tag::lexeme)) {
    for (pugi::xml_node phoneme : document.children(lexeme, pls::Tag::phoneme)) {
      const std::string own(document.alphabet(phoneme));
      if (own == alphabet_names[alphabet]) continue;
      try {
        pls::set_text(phoneme, in_alphabet(pls::text_of(phoneme), own, alphabet));
        phoneme.remove_attribute("alphabet");
      } catch (const Error& error) {
        pls::set_attribute(phoneme, "alphabet", own);
        report({Severity::warning,
                {document.name(), document.line(phoneme)},
                error.cause() + "; it stays as it is"});
      }
    }
  }
  pls::set_attribute(document.root(), "alphabet", alphabet_names[alphabet]);
}

void remove_foreign_attributes(const pls::Document& document, const Reporter& report) {
  std::map<std::string, std::size_t> removed;
  const auto strip = [&](pugi::xml_node element) {
    const pls::Tag tag = document.tag(element);
    for (const pugi::xml_attribute attribute :
         std::vector(element.attributes_begin(), element.attributes_end())) {
      const std::string name = attribute.name();
      const bool is_standard = tag == pls::Tag::lexicon
                                   ? name == "xml:lang" || name == "xml:base"
                                   : tag == pls::Tag::lexeme && name == "xml:id";
      if (!contains(name, ':') || is_standard || name.starts_with("xmlns:") ||
          name.starts_with("xsi:"))
        continue;
      ++removed[name];
      element.remove_attribute(attribute);
    }
  };
  strip(document.root());
  for (const pugi::xml_node child : document.root()) {
    strip(child);
    if (document.tag(child) == pls::Tag::lexeme)
      std::ranges::for_each(pls::all_children(child), strip);
  }
  for (const auto& [name, count] : removed)
    report({Severity::warning,
            {document.name()},
            fmt::format("left out {}, {}", name, counted(count, "time"))});
}

}  // namespace

std::string in_alphabet(const std::string& text, std::string_view from, Alphabet to) {
  if (from == alphabet_names[to]) return text;
  if (!alphabet_names.find(from))
    throw Error(fmt::format("{} is in the alphabet {}, which cannot be converted", quote(text),
                            quote(from)));
  if (to == Alphabet::ipa) {
    std::string converted = x_sampa_to_ipa(text);
    if (!pls::plain_ipa(converted)) throw Error(fmt::format("{} is not X-SAMPA", quote(text)));
    return converted;
  }
  std::optional<std::string> converted = ipa_to_x_sampa(text);
  if (!converted) throw Error(fmt::format("X-SAMPA cannot spell {} exactly", quote(text)));
  return *std::move(converted);
}

WriteTotals rewrite_lexicon(InputFile file, const ExportOptions& options,
                            const Documents::Writer& writer, const Reporter& report) {
  const pls::Document document(std::move(file));
  const Style style(options.format, std::string(document.language()));
  if (options.sets_alphabet) convert_alphabet(document, style.alphabet, report);
  if (!style.service.takes_attribute("@foreign")) remove_foreign_attributes(document, report);
  pls::set_attribute(document.root(), "xml:lang", style.language);
  const std::vector<pugi::xml_node> lexemes = document.children(document.root(), pls::Tag::lexeme);
  writer(0, document.text());
  return {.entries = lexemes.size(), .words = lexemes.size()};
}

}  // namespace akshara
