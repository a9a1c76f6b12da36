#include <fmt/core.h>

#include "base/unicode.hpp"
#include "formats/formatters.hpp"
#include "formats/respelled.hpp"
#include "pls/writer.hpp"

namespace akshara {
namespace {

Notation escaped_for_xml(Notation notation) {
  const auto escape = [](Symbol& symbol) { symbol = Symbol(pls::escaped(symbol.view())); };
  for (auto& spellings : notation.spellings) std::ranges::for_each(spellings, escape);
  for (Symbol* mark :
       {&notation.primary, &notation.secondary, &notation.syllable_break, &notation.word_break})
    escape(*mark);
  return notation;
}

class PlsFormatter : public Formatter {
 public:
  explicit PlsFormatter(const Style& style)
      : style_(style),
        notation_(escaped_for_xml(style.notation)),
        writes_prosody_(style.has_prosody && style.service.takes_attribute("@foreign")),
        writes_roles_(style.service.takes_attribute("@role")),
        writes_preference_(style.service.takes_attribute("@prefer")) {}

  std::string opening() const override {
    pls::Header header{style_.language, std::string(alphabet_names[style_.alphabet])};
    if (writes_prosody_) header.namespaces.emplace_back("ak", pls::extension_namespace);
    if (writes_roles_) header.namespaces.emplace_back("pos", pls::pos_namespace);
    return pls::opening(header);
  }

  std::string closing() const override { return std::string(pls::closing); }

  std::size_t append(std::string& out, const Record& record) override {
    if (style_.service.has(pls::ServiceRule::one_reading)) return append_one_reading(out, record);
    for (const Sense& sense : record.senses)
      append_lexeme(out, record.graphemes, sense.role, sense.alias, sense.readings);
    return record.senses.size();
  }

 private:
  void append_lexeme(std::string& out, std::span<const std::string> graphemes,
                     std::string_view role, std::string_view alias,
                     std::span<const Reading> readings) {
    pls::LexemeWriter lexeme(out, writes_roles_ ? role : "");
    for (const std::string& grapheme : graphemes) lexeme.grapheme(grapheme);
    if (!alias.empty()) lexeme.alias(alias);
    for (const Reading& reading : alias.empty() ? readings : readings.first(0)) {
      const bool prefer = writes_preference_ && &reading == readings.data();
      phones_.clear();
      notation_.append(phones_, reading.sound);
      if (writes_prosody_) {
        lexeme.phoneme(phones_, {prefer, std::string(variant_names[reading.variant]),
                                 prosody(reading.sound), weights(reading.sound)});
      } else {
        lexeme.phoneme(phones_, {prefer});
      }
    }
    lexeme.close();
  }

  std::size_t append_one_reading(std::string& out, const Record& record) const {
    const pls::Profile& service = style_.service;
    const Sense& sense = record.senses.front();
    const std::string alias = style_.respells() ? respelling_of(record) : sense.alias;
    if (style_.respells() && alias.empty()) return 0;
    const std::string phones =
        alias.empty() ? record.phones(sense.readings.front(), style_.notation) : "";
    if (service.most_in_value > 0 && count_characters(alias + phones) > service.most_in_value) {
      throw Error(
          fmt::format("its pronunciation is over {}'s {} characters; list its words one by one",
                      service.title, service.most_in_value));
    }
    if (service.has(pls::ServiceRule::no_phrases) && contains(record.graphemes.front(), ' '))
      throw Error(fmt::format("{} matches no phrase; list its words one by one", service.title));
    if (record.phrase_token.empty() || !alias.empty())
      return append_value(out, record.graphemes, alias, phones);
    const std::size_t aliases = append_value(out, record.graphemes, record.phrase_token, {});
    return aliases + append_value(out, std::array{std::string(record.phrase_token)}, {}, phones);
  }

  /// Returns the number of lexemes.
  std::size_t append_value(std::string& out, std::span<const std::string> graphemes,
                           std::string_view alias, std::string_view phones) const {
    const std::size_t together =
        style_.service.has(pls::ServiceRule::first_grapheme) ? 1 : graphemes.size();
    for (std::size_t at = 0; at < graphemes.size(); at += together) {
      pls::LexemeWriter lexeme(out, {});
      for (const std::string& grapheme : graphemes.subspan(at, together)) lexeme.grapheme(grapheme);
      alias.empty() ? lexeme.phoneme(pls::escaped(phones), {}) : lexeme.alias(alias);
      lexeme.close();
    }
    return graphemes.size() / together;
  }

  const Style& style_;
  Notation notation_;
  bool writes_prosody_;
  bool writes_roles_;
  bool writes_preference_;
  std::string phones_;
};

}  // namespace

std::unique_ptr<Formatter> make_pls_formatter(const Style& style) {
  return std::make_unique<PlsFormatter>(style);
}

}  // namespace akshara
