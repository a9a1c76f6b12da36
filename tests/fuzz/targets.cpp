#include "fuzz/targets.hpp"

#include <map>

#include "base/unicode.hpp"
#include "jobs/explain.hpp"
#include "jobs/frontend.hpp"
#include "jobs/headwords/headword_input.hpp"
#include "jobs/prompts/prompts.hpp"
#include "learn/boosted_trees.hpp"
#include "learn/count_table.hpp"
#include "learn/forest.hpp"
#include "learn/network.hpp"
#include "phonology/ipa_reader.hpp"
#include "pls/edit/fix.hpp"
#include "pls/edit/merge.hpp"
#include "script/fonts/font_identifier.hpp"
#include "script/it3.hpp"
#include "store/entry_table.hpp"

namespace akshara::test {
namespace {

const Pronouncer& hindi() {
  static const Frontend speech(
      {.variants = {"formal", "informal", "frozen"}, .alternatives = true, .finds_store = false});
  return speech.hindi();
}

void ignore(const Message& /*message*/) {}

void aksharas(const std::string& bytes) {
  const std::string spelling = repair(bytes);
  if (repair(spelling) != spelling) throw std::logic_error("repairing twice changed the text");
  explain(hindi(), bytes, {});
}

void tables(const std::string& bytes) {
  HeadwordList list(hindi(), ignore);
  InputOptions options;
  options.open = [&](const std::string& name) { return InputFile(name, bytes); };
  read_headwords(options, list, ignore);
  Headword headword;
  for (const HeadwordList::Item& item : list.items()) list.pronounce(item, item.pos(), headword);
  read_entry_table(InputFile("entries.csv", bytes), {}, ignore);
}

void phonetic_text(const std::string& bytes) {
  const Pronunciation sound = read_ipa(bytes);
  read_ipa(ipa()(sound));
  prosody(sound);
}

void fonts(const std::string& bytes) {
  FontIdentifier(Font::built_in(), bytes).identify(bytes);
  from_it3(bytes);
  Font("mine", "mine", {}, parse_data_table("mine.tsv", bytes)).convert(bytes);
}

void numbers(const std::string& bytes) {
  normalize(bytes, verbalize_options(hindi(), LatinMode::say));
}

/// The first byte picks the file's ending, and so its reader.
void prompts(const std::string& bytes) {
  static const Frontend frontend({.finds_store = false});
  constexpr std::array endings{".txt", ".csv", ".json", ".properties", ".po", ".srt", ".xml"};
  if (bytes.empty()) return;
  PromptsOptions options;
  options.input.files = {std::string("prompts") +
                         endings.at(static_cast<unsigned char>(bytes[0]) % endings.size())};
  options.input.open = [&](const std::string& name) { return InputFile(name, bytes.substr(1)); };
  say_prompts(options, frontend, json_line, ignore);
}

/// What fix() writes must need no second mending, and must merge with itself.
void lexicons(const std::string& bytes) {
  const pls::FixOptions options{"hi-IN", "ipa"};
  const pls::Fixed once = pls::fix(InputFile("in", bytes), options);
  if (!once.errors.empty()) return;
  if (pls::fix(InputFile("once", once.bytes), options).bytes != once.bytes)
    throw std::logic_error("fixing twice changed it");
  pls::Merger merger(InputFile("once", once.bytes), ignore);
  merger.add(InputFile("again", once.bytes), pls::OnConflict::stop);
  if (merger.bytes() != once.bytes) throw std::logic_error("merging with itself changed it");
}

/// A checksum would stop nearly every input, so the first byte can pick a part's own reader.
void models(const std::string& bytes) {
  if (bytes.starts_with('N')) {
    const learn::Network network(std::string_view(bytes).substr(1));
    const std::array last{static_cast<learn::Output>(network.outputs() - 1)};
    std::array<float, 1> scores{};
    const std::array extremes{0U, UINT32_MAX};
    learn::Features features;
    for (const std::uint32_t feature : extremes) {
      features.wide.push_back(feature);
      features.deep.push_back(feature);
    }
    network.score(features, last, scores);
    network.lead_of_first(extremes);
  } else if (bytes.starts_with('F')) {
    learn::Forest(std::string_view(bytes).substr(1), 3).vote(0, {1, 2});
  } else if (bytes.starts_with('B')) {
    learn::Measures measures{};
    measures.fill(learn::measure_limit - 1);
    learn::BoostedTrees(std::string_view(bytes).substr(1)).log_odds(measures);
  } else if (bytes.starts_with('T')) {
    const learn::CountTable tallies(std::string_view(bytes).substr(1));
    for (std::uint64_t hash = 0; hash < 100; ++hash) tallies.find(tallies.place_of(hash));
  } else {
    learn::ModelFile::parse("model", bytes).part("language");
  }
}

}  // namespace

bool run_fuzz_target(std::string_view name, const std::string& bytes) {
  static const std::map<std::string_view, void (*)(const std::string&)> targets{
      {"aksharas", aksharas}, {"tables", tables}, {"ipa", phonetic_text}, {"fonts", fonts},
      {"numbers", numbers},   {"models", models}, {"prompts", prompts},   {"lexicons", lexicons}};
  try {
    targets.at(name)(bytes);
    return true;
  } catch (const Error&) {
    return false;
  }
}

}  // namespace akshara::test
