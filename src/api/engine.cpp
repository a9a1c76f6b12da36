#include "akshara/akshara.hpp"
#include "jobs/explain.hpp"
#include "jobs/generate/generate.hpp"
#include "jobs/prompts/prompts.hpp"
#include "pls/validator.hpp"

namespace akshara {
namespace {

Diagnostic diagnostic_of(const Message& message) {
  return {message.severity == Severity::error, message.place.file, message.place.line,
          message.place.column, message.text};
}

}  // namespace

struct Engine::Parts {
  explicit Parts(const std::string& store)
      : options{.needs_confidence = false, .store = store, .finds_store = false},
        frontend(options) {}

  FrontendOptions options;
  Frontend frontend;

  /// Doubts need confidences, which would slow the other jobs.
  Frontend doubting{[this] {
    FrontendOptions with_confidence = options;
    with_confidence.needs_confidence = true;
    return with_confidence;
  }()};
};

Engine::Engine(const std::string& store) : parts_(std::make_shared<Parts>(store)) {}

std::vector<SpokenForm> Engine::pronounce(const std::string& word, const std::string& pos) const {
  const Pronouncer& hindi = parts_->frontend.hindi();
  const std::string_view tag = parse_pos(pos);
  Headword headword;
  if (const auto refusal = hindi.read(headword, word, tag, nullptr))
    read_as_alias(hindi, word, *refusal, headword);
  std::vector<SpokenForm> forms;
  for (const Sense& sense : hindi.pronounce(headword, tag, nullptr)) {
    for (const Reading& reading : sense.readings)
      forms.push_back({ipa()(reading.sound), std::string(variant_names[reading.variant]),
                       std::string(sense.role)});
  }
  return forms;
}

WrittenLexicon Engine::write_lexicon(const std::string& headwords, const std::string& output,
                                     const std::string& profile) const {
  GenerateOptions options{
      .output = output, .frontend = parts_->options, .format = {.profile = profile}};
  options.input.files = {headwords};
  WrittenLexicon written;
  written.files = generate(options, parts_->frontend, [&](const Message& message) {
                    written.diagnostics.push_back(diagnostic_of(message));
                  }).files;
  return written;
}

std::vector<SpokenPrompt> Engine::say_prompts(const std::string& path,
                                              const std::string& profile) const {
  std::vector<SpokenPrompt> all;
  const auto take = [&](const SaidPrompt& said) {
    SpokenPrompt& prompt =
        all.emplace_back(SpokenPrompt{said.id, said.written, said.spoken, said.phones, said.ssml});
    for (const PromptDoubt& doubt : said.doubts)
      prompt.doubts.push_back(
          {doubt.text, doubt.said, doubt.confidence, doubt.others, doubt.reason});
  };
  akshara::say_prompts({.input = {.files = {path}}, .format = {.profile = profile}},
                       parts_->doubting, take, [](const Message&) {});
  return all;
}

std::vector<Diagnostic> validate_lexicon(const std::string& path, const std::string& profile) {
  std::vector<Diagnostic> found;
  pls::validate(InputFile(path), {.profile = profile},
                [&](const Finding& finding) { found.push_back(diagnostic_of(finding.in(path))); });
  return found;
}

}  // namespace akshara
