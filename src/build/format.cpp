#include "build/format.hpp"

#include "phonology/notation.hpp"
#include "pls/writer.hpp"

namespace akshara {
namespace {

class PlsFormatter : public Formatter {
 public:
  std::string opening() const override { return pls::opening({"hi-IN"}); }
  std::string closing() const override { return std::string(pls::closing); }

  void append(std::string& out, const Record& record) override {
    lexeme_.graphemes = record.graphemes;
    for (const Sense& sense : record.senses) {
      lexeme_.role.assign(sense.role.empty() ? "" : "pos:").append(sense.role);
      lexeme_.spoken.clear();
      if (!sense.alias.empty()) {
        lexeme_.spoken.push_back({true, false, std::string(sense.alias), {}, {}, {}});
      } else {
        for (const Reading& reading : sense.readings) {
          lexeme_.spoken.push_back({false, lexeme_.spoken.empty(), ipa()(reading.sound),
                                    std::string(variant_names[reading.variant]),
                                    prosody(reading.sound), weights(reading.sound)});
        }
      }
      writer_.append(out, lexeme_);
    }
  }

 private:
  pls::Lexeme lexeme_;
  pls::LexemeWriter writer_;
};

/// "rules", or the entries that had a say: "built-in:compound,store:bindu".
std::string source_of(const Sense& sense) {
  std::vector<std::string> names;
  for (const Entry* entry : sense.entries) {
    std::string name =
        std::string(entry->built_in ? "built-in:" : "store:").append(entry_kind_names[entry->kind]);
    if (!contains(names, name)) names.push_back(std::move(name));
  }
  return names.empty() ? "rules" : join(names, ",");
}

class TsvFormatter : public Formatter {
 public:
  void append(std::string& out, const Record& record) override {
    for (std::size_t typed = 0; typed < record.typed; ++typed) {
      for (const Sense& sense : record.senses) {
        for (const Reading& reading : sense.readings) {
          out.append(record.graphemes[typed]).append("\t");
          ipa().append(out, reading.sound);
          out.append("\t")
              .append(variant_names[reading.variant])
              .append("\t")
              .append(sense.role)
              .append("\t");
          append_prosody(out, reading.sound);
          out.append("\t").append(source_of(sense)).append("\n");
        }
      }
    }
  }
};

}  // namespace

std::unique_ptr<Formatter> make_formatter(const FormatOptions& options) {
  if (options.format == Format::tsv) return std::make_unique<TsvFormatter>();
  return std::make_unique<PlsFormatter>();
}

}  // namespace akshara
