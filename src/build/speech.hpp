#pragma once

#include <memory>
#include <string>
#include <vector>

#include "engine/pronouncer.hpp"
#include "store/store.hpp"

namespace akshara {

/// What decides how words are pronounced, as the user names it.
struct SpeechOptions {
  std::string engine = "default";
  std::vector<std::string> variants{"formal", "informal"};
  /// Empty leaves it to the entries, and else to the first variant.
  std::string prefer;
  /// Empty for the usual store.
  std::string store;
};

/// A pronouncer with the method and the exceptions that it needs.
class Speech {
 public:
  explicit Speech(const SpeechOptions& options);

  const Pronouncer& pronouncer() const { return pronouncer_; }

  const StoreLocation& store() const { return store_; }
  std::size_t store_entries() const { return store_entries_; }

 private:
  StoreLocation store_;
  std::size_t store_entries_ = 0;
  std::unique_ptr<Method> method_;
  Exceptions exceptions_;
  Pronouncer pronouncer_;
};

}  // namespace akshara
