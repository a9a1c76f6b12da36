#include <cstdlib>
#include <cstring>

#include "akshara/akshara.h"
#include "akshara/akshara.hpp"
#include "base/error.hpp"
#include "jobs/prompts/prompts.hpp"

struct AksharaEngine {
  akshara::Engine engine;
};

namespace {

thread_local std::string messages;

/// No exception may reach a C caller.
template <class Result, class Job>
Result guarded(Result on_failure, Job job) {
  try {
    messages.clear();
    return job();
  } catch (const std::exception& error) {
    messages = error.what();
  }
  return on_failure;
}

template <class Value>
const Value* required(const Value* argument) {
  if (!argument) throw akshara::Error("a required argument is NULL");
  return argument;
}

int status_of(const std::vector<akshara::Diagnostic>& diagnostics) {
  using akshara::Severity;
  int status = 0;
  for (const akshara::Diagnostic& found : diagnostics) {
    messages += akshara::to_string({found.is_error ? Severity::error : Severity::warning,
                                    {found.file, found.line, found.column},
                                    found.message}) +
                '\n';
    if (found.is_error) status = 1;
  }
  return status;
}

}  // namespace

AksharaEngine* akshara_open(const char* store) {
  return guarded<AksharaEngine*>(
      nullptr, [&] { return new AksharaEngine{akshara::Engine(store ? store : "")}; });
}

void akshara_close(AksharaEngine* engine) { delete engine; }

char* akshara_pronounce(const AksharaEngine* engine, const char* word, const char* pos) {
  return guarded<char*>(nullptr, [&] {
    std::string lines;
    for (const akshara::SpokenForm& form :
         required(engine)->engine.pronounce(required(word), pos ? pos : ""))
      lines += form.ipa + '\t' + form.variant + '\t' + form.role + '\n';
    return strdup(lines.c_str());
  });
}

char* akshara_say_prompts(const AksharaEngine* engine, const char* path, const char* profile) {
  return guarded<char*>(nullptr, [&] {
    std::string lines;
    for (const akshara::SpokenPrompt& prompt :
         required(engine)->engine.say_prompts(required(path), profile ? profile : "w3c")) {
      akshara::SaidPrompt said{.id = prompt.id,
                               .written = prompt.written,
                               .spoken = prompt.spoken,
                               .phones = prompt.ipa,
                               .ssml = prompt.ssml};
      for (const akshara::DoubtfulText& doubt : prompt.doubts)
        said.doubts.push_back({doubt.text, doubt.said, static_cast<float>(doubt.confidence),
                               doubt.alternatives, doubt.reason});
      lines += akshara::json_line(said);
    }
    return strdup(lines.c_str());
  });
}

void akshara_free(char* text) { std::free(text); }

int akshara_write_lexicon(const AksharaEngine* engine, const char* headwords, const char* output,
                          const char* profile) {
  return guarded(2, [&] {
    return status_of(
        required(engine)
            ->engine.write_lexicon(required(headwords), required(output), profile ? profile : "w3c")
            .diagnostics);
  });
}

int akshara_validate(const char* path, const char* profile) {
  return guarded(2, [&] {
    return status_of(akshara::validate_lexicon(required(path), profile ? profile : "w3c"));
  });
}

const char* akshara_messages() { return messages.c_str(); }
