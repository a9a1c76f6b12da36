#pragma once

#include <cstdint>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "engine/language.hpp"
#include "engine/methods/methods.hpp"
#include "engine/training/reference.hpp"

namespace akshara {

struct TrainedModel {
  /// The parts of a model file.
  std::map<std::string, std::string> parts;
  /// The words that were learnt from. Each of the others was reported.
  std::size_t words = 0;
};

/// Repaired spellings with no pronunciations.
struct Vocabulary {
  /// With how often each is used. They show where the parts of a compound meet.
  std::map<std::string, std::size_t> known;
  /// They are for measuring, so no example may be made up for one.
  std::set<std::string> excluded;
};

TrainedModel train_hindi(const std::vector<Reference>& references, const Vocabulary& vocabulary,
                         std::uint64_t seed, const Reporter& report);

/// For any other language. The references have a space between phones.
TrainedModel train_letters(const Language& language, const std::vector<Reference>& references,
                           std::uint64_t seed, const Reporter& report);

/// Runs `learn` on each reference, and reports those on which it throws.
void for_each_reference(const std::vector<Reference>& references, const Reporter& report,
                        const std::function<void(const Reference&)>& learn);

}  // namespace akshara
