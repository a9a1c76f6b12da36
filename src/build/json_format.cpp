#include <nlohmann/json.hpp>

#include "build/formatters.hpp"

namespace akshara {
namespace {

using Json = nlohmann::ordered_json;

class JsonFormatter : public Formatter {
 public:
  JsonFormatter(Alphabet alphabet, const Notation& notation)
      : alphabet_(alphabet), notation_(notation) {}

  std::size_t append(std::string& out, const Record& record) override {
    const auto or_null = [](std::string_view text) { return text.empty() ? Json() : Json(text); };
    for (const Sense& sense : record.senses) {
      Json object{{"word", record.graphemes.front()},
                  {"graphemes", record.graphemes},
                  {"pos", or_null(sense.role)},
                  {"alias", or_null(sense.alias)},
                  {"source", source_of(sense)}};
      for (const Reading& reading : sense.readings) {
        object["pronunciations"].push_back({{alphabet_names[alphabet_], notation_(reading.sound)},
                                            {"variant", variant_names[reading.variant]},
                                            {"prefer", &reading == &sense.readings.front()},
                                            {"prosody", prosody(reading.sound)},
                                            {"syllables", syllables(reading.sound)}});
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
      all.push_back({{"phones", notation_.phones_of(sound, at)},
                     {"weight", std::string(1, letter_of(sound.syllables[at].weight))},
                     {"stress", stress_names[sound.vowel(at).stress]}});
    }
    return all;
  }

  Alphabet alphabet_;
  const Notation& notation_;
};

}  // namespace

std::unique_ptr<Formatter> make_json_formatter(const FormatOptions& options,
                                               const Notation& notation) {
  return std::make_unique<JsonFormatter>(options.alphabet, notation);
}

}  // namespace akshara
