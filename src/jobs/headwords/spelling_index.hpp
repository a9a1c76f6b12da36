#pragma once

#include <absl/container/inlined_vector.h>

#include <cstdint>
#include <memory>
#include <string_view>

namespace akshara {

/// Finds places in a list by the hash of their spelling. It keeps no text, so that a million words
/// take 20 MB, and the caller must compare the spellings at the places that it gives.
class SpellingIndex {
 public:
  struct Key {
    explicit Key(std::string_view text);
    std::string_view spelling;
    std::uint32_t hash;
  };
  using Places = absl::InlinedVector<std::uint32_t, 4>;

  SpellingIndex();
  SpellingIndex(const SpellingIndex&) = delete;
  SpellingIndex& operator=(const SpellingIndex&) = delete;
  ~SpellingIndex();

  /// Returns whether some place had the hash already.
  bool add(const Key& key, std::uint32_t place);
  /// In the order of adding.
  Places candidates(const Key& key) const;
  void clear();

 private:
  /// Abseil's hash tables are slow to compile, so only one file includes them.
  struct Tables;
  std::unique_ptr<Tables> tables_;
};

}  // namespace akshara
