#include <fmt/core.h>

#include "build/formatters.hpp"
#include "pls/writer.hpp"
#include "text/unicode.hpp"

namespace akshara {
namespace {

using pls::Profile;

class PlsFormatter : public Formatter {
 public:
  explicit PlsFormatter(const Style& style)
      : style_(style),
        profile_(style.profile == Profile::w3c && !style.has_prosody ? Profile::plain
                                                                     : style.profile) {}

  std::string opening() const override {
    pls::Header header{style_.language, std::string(alphabet_names[style_.alphabet])};
    if (profile_ == Profile::w3c) header.namespaces.emplace_back("ak", pls::extension_namespace);
    if (!pls::is_service(profile_)) header.namespaces.emplace_back("pos", pls::pos_namespace);
    return pls::opening(header);
  }
  std::string closing() const override { return std::string(pls::closing); }

  std::size_t append(std::string& out, const Record& record) override {
    lexeme_.graphemes = record.graphemes;
    if (pls::is_service(profile_)) return append_for_service(out, record);
    for (const Sense& sense : record.senses) {
      lexeme_.role.assign(sense.role.empty() ? "" : "pos:").append(sense.role);
      if (sense.alias.empty()) {
        set_phonemes(sense);
      } else {
        lexeme_.spoken = {{.is_alias = true, .text = std::string(sense.alias)}};
      }
      writer_.append(out, lexeme_);
    }
    return record.senses.size();
  }

 private:
  /// The strings are filled in place, since this runs for every word.
  void set_phonemes(const Sense& sense) {
    lexeme_.spoken.resize(sense.readings.size());
    for (std::size_t at = 0; at < sense.readings.size(); ++at) {
      const Reading& reading = sense.readings[at];
      pls::Spoken& spoken = lexeme_.spoken[at];
      spoken.is_alias = false;
      spoken.prefer = at == 0;
      spoken.text.clear();
      style_.notation.append(spoken.text, reading.sound);
      if (profile_ != Profile::w3c) continue;
      spoken.variant = variant_names[reading.variant];
      spoken.prosody.clear();
      append_prosody(spoken.prosody, reading.sound);
      spoken.weight.clear();
      append_weights(spoken.weight, reading.sound);
    }
  }

  /// A service takes no role or preference and says one pronunciation, so only that is written.
  std::size_t append_for_service(std::string& out, const Record& record) {
    const Sense& sense = record.senses.front();
    const pls::Spoken spoken{.is_alias = !sense.alias.empty(),
                             .text = sense.alias.empty()
                                         ? style_.notation(sense.readings.front().sound)
                                         : std::string(sense.alias)};
    if (profile_ == Profile::polly &&
        count_characters(spoken.text) > pls::polly_pronunciation_characters) {
      throw Error(
          fmt::format("its pronunciation is over Polly's {} characters; list its words one by one",
                      pls::polly_pronunciation_characters));
    }
    const bool needs_token = !record.phrase_token.empty() && !spoken.is_alias;
    if (needs_token) {
      lexeme_.spoken = {{.is_alias = true, .text = std::string(record.phrase_token)}};
      writer_.append(out, lexeme_);
      lexeme_.graphemes = {std::string(record.phrase_token)};
    }
    lexeme_.spoken = {spoken};
    writer_.append(out, lexeme_);
    return needs_token ? 2 : 1;
  }

  const Style& style_;
  Profile profile_;
  pls::Lexeme lexeme_;
  pls::LexemeWriter writer_;
};

}  // namespace

std::unique_ptr<Formatter> make_pls_formatter(const Style& style) {
  return std::make_unique<PlsFormatter>(style);
}

}  // namespace akshara
