#include "jobs/lexicons/export.hpp"

#include <fmt/core.h>

#include <set>

#include "base/unicode.hpp"
#include "engine/entries/entry_value.hpp"
#include "engine/needed.hpp"
#include "formats/keyed_lines.hpp"
#include "formats/respelled.hpp"
#include "jobs/lexicons/rewrite.hpp"
#include "phonology/ipa_reader.hpp"
#include "pls/edit/document.hpp"
#include "pls/lookup.hpp"
#include "pls/pronunciation_checks.hpp"
#include "pls/reader.hpp"

namespace akshara {
namespace {

/// Names the kinds of markup that only PLS with no service's limits can hold.
void report_lost_markup(InputFile file, std::size_t comments, const Reporter& report) {
  std::map<std::string, std::size_t> counts;
  if (comments > 0) counts["comment"] = comments;
  pls::Visitor visitor;
  visitor.element = [&](pls::Tag tag, const XmlElement& element) {
    if (tag == pls::Tag::meta || tag == pls::Tag::metadata || tag == pls::Tag::example)
      ++counts[fmt::format("<{}> element", pls::tag_names[tag])];
    for (const XmlAttribute& attribute : element.attributes) {
      if (tag != pls::Tag::lexicon && !attribute.name.uri.empty() &&
          attribute.name.uri != pls::extension_namespace)
        ++counts[attribute.name.written() + " attribute"];
    }
  };
  pls::Findings ignored([](const Finding&) {});
  pls::scan_lexicon(file, visitor, ignored, false);
  std::vector<std::string> kinds;
  kinds.reserve(counts.size());
  for (const auto& [kind, count] : counts) kinds.push_back(counted(count, kind));
  if (!kinds.empty())
    report({Severity::warning,
            {file.name()},
            "left out what this output has no place for: " + join(kinds, ", ")});
}

/// Turns each lexeme into a record for a formatter.
class Exporter {
 public:
  Exporter(const pls::Lexicon& lexicon, const Style& style, const Frontend& frontend,
           const Documents::Writer& writer, const Reporter& report)
      : lexicon_(lexicon),
        style_(style),
        frontend_(frontend),
        report_(report),
        formatter_(make_formatter(style)),
        documents_(*formatter_, style.service, writer) {}

  WriteTotals run() {
    const std::vector<pls::Lexeme>& lexemes = lexicon_.lexemes();
    for (std::size_t at = 0; at < lexemes.size(); ++at) {
      // Of a word's entries Festival takes the last, and a PLS processor the first.
      const pls::Lexeme& lexeme =
          lexemes[style_.format == Format::festival ? lexemes.size() - 1 - at : at];
      try {
        write(lexeme);
      } catch (const Error& error) {
        ++totals_.skipped;
        report_(
            {Severity::error, place_of(lexeme.position),
             fmt::format("skipped {}: {}", quote(join(lexeme.graphemes, ", ")), error.cause())});
      }
    }
    if (KeyedLines::serves(style_.format)) {
      documents_.write(keyed_.text(), {}, {});
      totals_.entries = keyed_.size();
    }
    documents_.finish();
    totals_.past_limit = documents_.left_out();
    totals_.entries -= totals_.past_limit;
    return totals_;
  }

 private:
  Place place_of(Position position) const {
    return {lexicon_.name(), position.line, position.column};
  }

  /// Whether the output needs the phones one by one, and not only their text.
  bool needs_sounds() const {
    return style_.has_prosody && (style_.format == Format::festival || style_.respells() ||
                                  !style_.service.phone_map.empty() ||
                                  (style_.is_for_engine() && style_.format != Format::google));
  }

  /// Only Hindi's phones can be respelt.
  bool takes_only_aliases() const { return style_.respells() && !style_.has_prosody; }

  void leave_out(const pls::Spoken& spoken, const std::string& word) {
    ++totals_.unreachable_readings;
    report_({Severity::warning, place_of(spoken.position),
             fmt::format("left out {} for {}: this output says a word in one way only",
                         quote(spoken.text), quote(word))});
  }

  /// Those for which the lexeme is the one that a synthesiser says, if the output has no roles.
  std::vector<std::string> graphemes_of(const pls::Lexeme& lexeme) {
    std::vector<std::string> kept;
    for (const std::string& grapheme : lexeme.graphemes) {
      const pls::Candidate chosen = pls::choose(lexicon_.candidates(grapheme));
      if (!style_.has_no_roles() || chosen.lexeme == &lexeme) {
        if (!contains(kept, grapheme)) kept.push_back(grapheme);
        continue;
      }
      for (const pls::Spoken& spoken : lexeme.spoken) {
        if (spoken.text != chosen.spoken->text) leave_out(spoken, grapheme);
      }
    }
    return kept;
  }

  void write(const pls::Lexeme& lexeme) {
    if (lexeme.graphemes.empty()) throw Error("the lexeme has no grapheme");
    const std::vector<std::string> graphemes = graphemes_of(lexeme);
    if (graphemes.empty()) return;
    std::vector<const pls::Spoken*> spoken;
    spoken.reserve(lexeme.spoken.size());
    for (const pls::Spoken& one : lexeme.spoken) spoken.push_back(&one);
    std::ranges::stable_partition(spoken, &pls::Spoken::prefer);
    if (takes_only_aliases()) std::ranges::stable_partition(spoken, &pls::Spoken::is_alias);
    for (; style_.takes_one_reading() && spoken.size() > 1; spoken.pop_back())
      leave_out(*spoken.back(), graphemes.front());
    std::array<Sense, 1> senses{
        Sense{.role = lexeme.roles.empty() ? std::string_view() : lexeme.roles.front().local}};
    std::vector<std::string> values;
    for (const pls::Spoken* one : spoken) {
      if (one->text.empty()) throw Error("its pronunciation is empty");
      one->is_alias ? add_alias(*one, senses[0], values) : add_phoneme(*one, senses[0], values);
    }
    ++totals_.words;
    if (Headword word; style_.needed_only && !word.read(graphemes.front()) &&
                       !senses[0].readings.empty() && !is_needed(word, senses[0])) {
      ++totals_.unneeded;
      return;
    }
    const std::string token = phrase_token(graphemes, senses[0]);
    std::string text;
    const Record record{graphemes, graphemes.size(), senses, token, values};
    totals_.entries += formatter_->append(text, record);
    if (std::string loss = style_.respells() ? warning_of_lost_schwa(record) : ""; !loss.empty())
      report_({Severity::warning, place_of(lexeme.position), std::move(loss)});
    if (KeyedLines::serves(style_.format)) {
      keyed_.add(text, graphemes.front(), place_of(lexeme.position));
      return;
    }
    if (style_.format == Format::kaldi) drop_repeated_lines(text);
    documents_.write(text, std::array{text.size()},
                     std::array{Documents::Links{graphemes, senses[0].alias}});
  }

  void drop_repeated_lines(std::string& text) {
    const std::string all = std::exchange(text, {});
    for (const std::string_view line : split(all, '\n')) {
      if (line.empty()) continue;
      if (taken_.emplace(line).second) {
        text.append(line) += '\n';
      } else {
        --totals_.entries;
      }
    }
  }

  std::string phrase_token(const std::vector<std::string>& graphemes, const Sense& sense) {
    const auto phrase = std::ranges::find_if(
        graphemes, [](const std::string& grapheme) { return contains(grapheme, ' '); });
    if (!style_.service.has(pls::ServiceRule::single_words) || phrase == graphemes.end() ||
        !sense.alias.empty())
      return {};
    std::string token = replace_all(*phrase, " ", "");
    while (lexicon_.index().contains(token) || !taken_.insert(token).second)
      token += style_.has_prosody ? "ऽ" : "x";
    return token;
  }

  void add_phoneme(const pls::Spoken& spoken, Sense& sense,
                   std::vector<std::string>& values) const {
    if (takes_only_aliases())
      throw Error("this output takes no phonemes, and only Hindi's are respelt; give it an alias");
    Reading& reading = sense.readings.emplace_back(
        Reading{variant_names.find(spoken.variant).value_or(Variant::formal)});
    try {
      if (style_.has_prosody) reading.sound = read_phones(spoken.text, spoken.alphabet);
    } catch (const Error&) {
      if (needs_sounds()) throw;
    }
    values.push_back(style_.has_prosody && !style_.service.phone_map.empty()
                         ? mapped(spoken, reading.sound)
                         : converted(spoken));
  }

  /// In the service's phones, with no stress or syllable marks that the user did not give.
  std::string mapped(const pls::Spoken& spoken, Pronunciation sound) const {
    const std::string ipa = lexicon_ipa(spoken.text, spoken.alphabet);
    if (ipa.find("ˈ") != std::string::npos || contains(ipa, '\'')) return style_.notation(sound);
    for (Segment& segment : sound.segments) segment.stress = Stress::none;
    const std::string text = style_.notation(sound);
    return contains(ipa, '.') ? text : replace_all(text, style_.notation.syllable_break.view(), "");
  }

  std::string converted(const pls::Spoken& spoken) const {
    const std::string own =
        spoken.alphabet == "ipa" ? pls::plain_ipa(spoken.text).value_or(spoken.text) : spoken.text;
    std::string text = in_alphabet(own, spoken.alphabet, style_.alphabet);
    if (style_.service.has(pls::ServiceRule::one_reading) && style_.alphabet == Alphabet::ipa &&
        !pls::plain_ipa(text))
      throw Error(fmt::format("{} is not IPA", quote(text)));
    if (!style_.service.has(pls::ServiceRule::decomposed)) return text;
    return pls::decomposed_ipa(
        replace_all(replace_all(replace_all(text, " ", ""), "-", "."), "ᵊ", "ə"));
  }

  /// An output with no aliases needs the sounds of the alias's words.
  void add_alias(const pls::Spoken& alias, Sense& sense, std::vector<std::string>& values) const {
    if (sense.readings.empty()) sense.alias = alias.text;
    if (takes_only_aliases() || (style_.format == Format::pls && !style_.respells())) return;
    Sense words;
    std::vector<std::string> texts;
    try {
      for (const pls::Stretch& stretch : pls::alias_words(lexicon_, alias)) {
        if (!stretch.chosen.empty()) add_phoneme(*stretch.chosen.front().spoken, words, texts);
        if (stretch.chosen.empty() && stretch.is_word) add_by_engine(stretch.text, words, texts);
      }
    } catch (const Error&) {
      // The engine that takes a respelling can read the alias itself.
      if (style_.respells()) return;
      throw;
    }
    if (texts.empty()) throw Error("its alias has no word");
    Pronunciation& sound = sense.readings.emplace_back().sound;
    for (const Reading& word : words.readings) {
      if (!word.sound.segments.empty()) sound.append(word.sound, Boundary::word);
    }
    values.push_back(join(texts, " "));
  }

  void add_by_engine(const std::string& word, Sense& words, std::vector<std::string>& texts) const {
    if (!style_.has_prosody)
      throw Error(fmt::format("this output has no aliases, and the lexicon has no phoneme for {}",
                              quote(word)));
    const Transcriber& hindi =
        style_.prefers_broadcast() ? frontend_.for_one_reading() : frontend_.transcriber();
    const std::optional<Expansion> said =
        read_as_words(word, verbalize_options(hindi, LatinMode::say));
    words.readings.push_back(hindi.pronounce(hindi.parse(said ? said->words : word), {}, nullptr)
                                 .front()
                                 .readings.front());
    texts.push_back(style_.notation(words.readings.back().sound));
  }

  const pls::Lexicon& lexicon_;
  const Style& style_;
  const Frontend& frontend_;
  const Reporter& report_;
  std::unique_ptr<Formatter> formatter_;
  Documents documents_;
  KeyedLines keyed_{style_.format, report_};
  /// Phrase tokens, or Kaldi's lines.
  std::set<std::string> taken_;
  WriteTotals totals_;
};

}  // namespace

WriteTotals export_lexicon(InputFile file, const ExportOptions& options, const Frontend& frontend,
                           const Documents::Writer& writer, const Reporter& report) {
  if (options.format.format == Format::pls &&
      !pls::profile_named(options.format.profile).has(pls::ServiceRule::one_reading)) {
    if (options.format.needed_only)
      throw Error("--needed is for an engine; name one with --profile or --format");
    return rewrite_lexicon(std::move(file), options, writer, report);
  }
  const std::string bytes = file.read_all(pls::max_edited_bytes);
  const pls::Lexicon lexicon(InputFile(file.name(), bytes), report);
  const Style style(options.format, lexicon.header().language);
  report_lost_markup(InputFile(file.name(), bytes), count_occurrences(bytes, "<!--"), report);
  return Exporter(lexicon, style, frontend, writer, report).run();
}

}  // namespace akshara
