#include <fmt/core.h>

#include "formats/formatters.hpp"
#include "formats/json_text.hpp"
#include "formats/respelled.hpp"

namespace akshara {
namespace {

constexpr std::string_view json_separator = ",\n";

class SarvamFormatter : public Formatter {
 public:
  explicit SarvamFormatter(const Style& style) : style_(style) {}

  std::string opening() const override {
    return fmt::format("{{\"pronunciations\": {{{}: {{\n", json_string(style_.language));
  }
  std::string closing() const override { return "\n}}}\n"; }
  std::string_view separator() const override { return json_separator; }
  std::size_t most_entries() const override { return 100; }

  std::size_t append(std::string& out, const Record& record) override {
    const std::string respelling = respelling_of(record);
    std::size_t entries = 0;
    // Its room is too small for spellings that were not typed.
    for (const std::string& grapheme : record.graphemes.first(record.typed)) {
      if (respelling.empty() || respelling == grapheme) continue;
      out +=
          fmt::format("{}  {}: {}", json_separator, json_string(grapheme), json_string(respelling));
      ++entries;
    }
    return entries;
  }

 private:
  const Style& style_;
};

class GoogleFormatter : public Formatter {
 public:
  explicit GoogleFormatter(const Style& style) : style_(style) {}

  std::string opening() const override {
    return "{\"customPronunciations\": {\"pronunciations\": [\n";
  }
  std::string closing() const override { return "\n]}}\n"; }
  std::string_view separator() const override { return json_separator; }

  std::size_t append(std::string& out, const Record& record) override {
    const std::string phones =
        record.phones(record.senses.front().readings.front(), style_.notation);
    for (const std::string& grapheme : record.graphemes)
      out += fmt::format("{}  {}", json_separator,
                         google_pronunciation(grapheme, phones, style_.alphabet));
    return record.graphemes.size();
  }

 private:
  const Style& style_;
};

}  // namespace

std::string google_pronunciation(std::string_view phrase, std::string_view phones,
                                 Alphabet alphabet) {
  return fmt::format(
      R"({{"phrase":{},"phoneticEncoding":"PHONETIC_ENCODING_{}","pronunciation":{}}})",
      json_string(phrase), alphabet == Alphabet::ipa ? "IPA" : "X_SAMPA", json_string(phones));
}

std::unique_ptr<Formatter> make_sarvam_formatter(const Style& style) {
  return std::make_unique<SarvamFormatter>(style);
}
std::unique_ptr<Formatter> make_google_formatter(const Style& style) {
  return std::make_unique<GoogleFormatter>(style);
}

}  // namespace akshara
