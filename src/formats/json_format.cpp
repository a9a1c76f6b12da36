#include <cmath>
#include <nlohmann/json.hpp>

#include "formats/formatters.hpp"

namespace akshara {
namespace {

using Json = nlohmann::ordered_json;

class JsonFormatter : public Formatter {
 public:
  explicit JsonFormatter(const Style& style) : style_(style) {}

  std::size_t append(std::string& out, const Record& record) override {
    const auto or_null = [](std::string_view text) { return text.empty() ? Json() : Json(text); };
    for (const Sense& sense : record.senses) {
      Json object{
          {"word", record.graphemes.front()},
          {"graphemes", record.graphemes},
          {"pos", or_null(sense.role)},
          {"alias", or_null(sense.alias)},
          {"source", record.values.empty() ? source_of(sense, style_.has_prosody) : "lexicon"},
          {"confidence", std::round(double{sense.confidence} * 1000) / 1000}};
      for (const Reading& reading : sense.readings) {
        Json& spoken = object["pronunciations"].emplace_back(
            Json{{alphabet_names[style_.alphabet], record.phones(reading, style_.notation)},
                 {"prefer", &reading == &sense.readings.front()}});
        if (style_.has_prosody) {
          spoken.update({{"variant", variant_names[reading.variant]},
                         {"prosody", prosody(reading.sound)},
                         {"syllables", syllables(reading.sound)}});
        } else {
          for (const Segment& segment : reading.sound.segments)
            spoken["phones"].push_back(style_.notation.phone(segment));
        }
      }
      out.append(object.dump()).append("\n");
    }
    return record.senses.size();
  }

 private:
  Json syllables(const Pronunciation& sound) const {
    constexpr Names<Stress, 3> stress_names{{"none", "secondary", "primary"}};
    Json all;
    for (std::size_t at = 0; at < sound.syllables.size(); ++at) {
      all.push_back({{"phones", style_.notation.phones_of(sound, at)},
                     {"weight", std::string(1, letter_of(sound.syllables[at].weight))},
                     {"stress", stress_names[sound.vowel(at).stress]}});
    }
    return all;
  }

  const Style& style_;
};

}  // namespace

std::unique_ptr<Formatter> make_json_formatter(const Style& style) {
  return std::make_unique<JsonFormatter>(style);
}

}  // namespace akshara
