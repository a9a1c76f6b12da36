#include <fmt/core.h>

#include "formats/formatters.hpp"
#include "pls/writer.hpp"
#include "base/unicode.hpp"

namespace akshara {
namespace {

using pls::Profile;

Notation escaped_for_xml(Notation notation) {
  const auto escape = [](Snippet& snippet) { snippet = Snippet(pls::escaped(snippet.view())); };
  for (auto& spellings : notation.spellings) std::ranges::for_each(spellings, escape);
  for (Snippet* mark :
       {&notation.primary, &notation.secondary, &notation.syllable_break, &notation.word_break})
    escape(*mark);
  return notation;
}

class PlsFormatter : public Formatter {
 public:
  explicit PlsFormatter(const Style& style)
      : style_(style),
        profile_(style.profile == Profile::w3c && !style.has_prosody ? Profile::plain
                                                                     : style.profile),
        notation_(escaped_for_xml(style.notation)) {}

  std::string opening() const override {
    pls::Header header{style_.language, std::string(alphabet_names[style_.alphabet])};
    if (profile_ == Profile::w3c) header.namespaces.emplace_back("ak", pls::extension_namespace);
    if (!pls::is_service(profile_)) header.namespaces.emplace_back("pos", pls::pos_namespace);
    return pls::opening(header);
  }
  std::string closing() const override { return std::string(pls::closing); }

  std::size_t append(std::string& text, const Record& record) override {
    Appender out(text);
    if (pls::is_service(profile_)) return append_for_service(out, record);
    for (const Sense& sense : record.senses)
      append_lexeme(out, record.graphemes, sense.role, sense.alias, sense.readings);
    return record.senses.size();
  }

 private:
  void append_lexeme(Appender& out, std::span<const std::string> graphemes, std::string_view role,
                     std::string_view alias, std::span<const Reading> readings) const {
    pls::LexemeWriter lexeme(out, role);
    for (const std::string& grapheme : graphemes) lexeme.grapheme(grapheme);
    if (!alias.empty()) lexeme.alias(alias);
    for (const Reading& reading : alias.empty() ? readings : readings.first(0)) {
      lexeme.open_phoneme(&reading == readings.data() && !pls::is_service(profile_));
      if (profile_ == Profile::w3c) {
        lexeme.describe_phoneme([&] { out << variant_names[reading.variant]; },
                                [&] { append_prosody(out, reading.sound); },
                                [&] { append_weights(out, reading.sound); });
      }
      lexeme.close_phoneme([&] { notation_.append(out, reading.sound); });
    }
    lexeme.close();
  }

  /// A service takes no role or preference and says one pronunciation, so only that is written.
  std::size_t append_for_service(Appender& out, const Record& record) const {
    const Sense& sense = record.senses.front();
    const std::span<const Reading> preferred(sense.readings.data(), 1);
    if (profile_ == Profile::polly &&
        count_characters(sense.alias.empty() ? style_.notation(preferred[0].sound) : sense.alias) >
            pls::polly_pronunciation_characters) {
      throw Error(
          fmt::format("its pronunciation is over Polly's {} characters; list its words one by one",
                      pls::polly_pronunciation_characters));
    }
    if (record.phrase_token.empty() || !sense.alias.empty()) {
      append_lexeme(out, record.graphemes, {}, sense.alias, preferred);
      return 1;
    }
    append_lexeme(out, record.graphemes, {}, record.phrase_token, {});
    append_lexeme(out, std::array{std::string(record.phrase_token)}, {}, {}, preferred);
    return 2;
  }

  const Style& style_;
  Profile profile_;
  Notation notation_;
};

}  // namespace

std::unique_ptr<Formatter> make_pls_formatter(const Style& style) {
  return std::make_unique<PlsFormatter>(style);
}

}  // namespace akshara
