#pragma once

#include <memory>
#include <string>
#include <vector>

#include "engine/pronouncer.hpp"

namespace akshara {

/// What decides how words are pronounced, as the user names it.
struct SpeechOptions {
  std::string engine = "default";
  std::vector<std::string> variants{"formal", "informal"};
  /// Empty leaves it to the entries, and else to the first variant.
  std::string prefer;
};

/// A pronouncer with the method and the exceptions that it needs.
class Speech {
 public:
  explicit Speech(const SpeechOptions& options);

  const Pronouncer& pronouncer() const { return pronouncer_; }

 private:
  std::unique_ptr<Method> method_;
  Exceptions exceptions_;
  Pronouncer pronouncer_;
};

}  // namespace akshara
