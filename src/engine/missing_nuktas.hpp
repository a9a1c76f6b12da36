#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "learn/network.hpp"
#include "phonology/segment.hpp"

namespace akshara {

/// Finds the letters that were probably typed without their nukta, as in काफी and लडका. Model files
/// depend on every detail of its features.
class MissingNuktas {
 public:
  struct Guess {
    /// The form with the sounds that the nuktas would give.
    Segments meant;
    float chance = 0;
  };

  struct Spelling {
    Segments form;
    std::size_t uses = 0;
  };

  /// The bytes of a model, from the underlying forms of words that are mostly spelt with care.
  static std::string train(std::span<const Spelling> words, std::uint64_t seed);

  /// The bytes must outlive it. Throws if they are not such a model.
  explicit MissingNuktas(std::string_view bytes);

  /// Nothing unless some letter is likelier to lack a nukta than not.
  std::optional<Guess> find(std::span<const Segment> typed) const;

 private:
  learn::Network network_;
};

}  // namespace akshara
