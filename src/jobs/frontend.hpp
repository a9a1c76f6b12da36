#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "engine/methods/methods.hpp"
#include "engine/pronouncer.hpp"
#include "store/store.hpp"

namespace akshara {

/// What decides how words are pronounced, as the user names it. Empty means the usual.
struct FrontendOptions {
  std::string engine = "default";
  std::string language;
  std::string model;
  std::vector<std::string> variants;
  std::string prefer;
  /// "restored" or "written"; the engine's own way if empty.
  std::string nuktas;
  bool alternatives = false;
  /// Without it the pronunciations are the same, and come sooner. Alternatives always have it.
  bool needs_confidence = true;
  std::string store;
  bool store_may_be_missing = false;
  /// Whether $AKSHARA_STORE or akshara.db serves when no store is named.
  bool finds_store = true;
};

/// A transcriber with the model, method and exceptions that it needs.
class Frontend {
 public:
  explicit Frontend(const FrontendOptions& options);
  Frontend(const Frontend&) = delete;
  Frontend& operator=(const Frontend&) = delete;
  ~Frontend() = default;

  const Transcriber& transcriber() const { return *transcriber_; }
  /// For an output that takes one pronunciation a word. It puts the broadcast variant first, unless
  /// the options name variants.
  const Transcriber& for_one_reading() const { return broadcast_ ? *broadcast_ : *transcriber_; }
  /// Throws if the language is another.
  const Pronouncer& hindi() const;

  /// For Hindi.
  const Method& method() const { return *method_; }
  const Exceptions& exceptions() const { return exceptions_; }

  /// Only Hindi has a store.
  const std::optional<StoreLocation>& store() const { return store_; }
  std::size_t store_entries() const { return store_entries_; }

 private:
  std::optional<StoreLocation> store_;
  std::size_t store_entries_ = 0;
  std::unique_ptr<Method> method_;
  Exceptions exceptions_;
  std::unique_ptr<Transcriber> transcriber_;
  std::unique_ptr<Transcriber> broadcast_;
};

}  // namespace akshara
